namespace MmnG.Commands;

[Cmdlet(VerbsData.Export, "MmnGPatience", SupportsShouldProcess = true)]
[OutputType(typeof(FileInfo))]
public sealed class ExportPatienceCommand : ExportCommand
{
    private readonly List<Patience> members = [];

    [Parameter(ValueFromPipeline = true), Alias("InputObject")]
    public PSObject? Patience { get; set; }

    private protected override void Process() => members.AddRange(PatienceValues.Many(PlainValues.Of(Patience)));

    private protected override string Content()
    {
        if (members.Count == 0)
        {
            throw Problem.NoInput.Error(
                $"No patience came in, so nothing was written. Pipe in an estimate, or give -Patience."
            );
        }

        return PatienceJson.Write(members, indented: true) + "\n";
    }
}
