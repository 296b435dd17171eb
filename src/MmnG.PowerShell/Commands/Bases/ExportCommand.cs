namespace MmnG.Commands;

/// <summary>Writes one file, atomically, after all input has come.</summary>
public abstract class ExportCommand : MmnGCommand
{
    private protected ExportCommand() { }

    [Parameter(Position = 0, Mandatory = true), Alias("LiteralPath")]
    public string Path { get; set; } = "";

    [Parameter]
    public SwitchParameter NoClobber { get; set; }

    [Parameter]
    public SwitchParameter PassThru { get; set; }

    private protected abstract string Content();

    private protected sealed override void End()
    {
        string file = Paths.Literal(SessionState, Path);
        string content = Content();
        if (!ShouldProcess(file))
            return;
        Files.WriteAtomically(file, content, overwrite: !NoClobber);
        if (PassThru)
            WriteObject(new FileInfo(file));
    }
}
