namespace MmnG.Commands;

[Cmdlet(VerbsData.Merge, "MmnGPatience")]
[OutputType(typeof(PatienceEstimate))]
public sealed class MergePatienceCommand : MmnGCommand
{
    private readonly List<PatienceEstimate> parts = [];

    [Parameter(Position = 0, ValueFromPipeline = true), Alias("InputObject")]
    public PSObject? Patience { get; set; }

    [Parameter]
    public SwitchParameter AcrossQueues { get; set; }

    [Parameter, ValidateSet("Window", "Ratio")]
    public string? G0Method { get; set; }

    [Parameter, Duration]
    public double? Window { get; set; }

    [Parameter, Share]
    public double? Confidence { get; set; }

    [Parameter, ValidateSet("EventsFirst", "Split")]
    public string? Ties { get; set; }

    private protected override void Process()
    {
        foreach (Patience patience in PatienceValues.Many(PlainValues.Of(Patience)))
        {
            if (patience is not PatienceEstimate estimate)
            {
                throw Problem.InvalidPatience.Error(
                    $"'{patience}' was stated rather than estimated from a log, and has no calls to merge. Pipe "
                        + $"in results of Get-PatienceFromSurvival."
                );
            }

            parts.Add(estimate);
        }
    }

    private protected override void End()
    {
        if (parts.Count == 0)
        {
            throw Problem.NoInput.Error(
                $"No estimate came in. Pipe in results of Get-PatienceFromSurvival or Import-MmnGPatience."
            );
        }

        WriteObject(PatienceMerger.Merge(parts, AcrossQueues, WithGivenOptions), enumerateCollection: true);
    }

    private EstimateOptions WithGivenOptions(EstimateOptions stored) =>
        new(
            Choice.NamedOrNull<G0Method>(G0Method) ?? stored.G0Method,
            Window ?? stored.Window,
            Confidence ?? stored.Confidence,
            Choice.NamedOrNull<TieRule>(Ties) ?? stored.Ties
        );
}
