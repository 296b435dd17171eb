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

    /// <summary>The text of the file. A cmdlet whose file is not text overrides <see cref="Writer"/> instead.</summary>
    private protected virtual string Content() => throw new NotSupportedException();

    private protected virtual Action<Stream> Writer() => Files.WriterOf(Content());

    private protected sealed override void End()
    {
        string file = Paths.Literal(SessionState, Path);
        Action<Stream> write = Writer();
        if (!ShouldProcess(file))
            return;
        Files.WriteAtomically(file, write, overwrite: !NoClobber);
        if (PassThru)
            WriteObject(new FileInfo(file));
    }
}
