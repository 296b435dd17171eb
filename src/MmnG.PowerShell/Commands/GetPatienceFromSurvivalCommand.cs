namespace MmnG.Commands;

[Cmdlet(VerbsCommon.Get, "PatienceFromSurvival")]
[OutputType(typeof(PatienceEstimate))]
public sealed class GetPatienceFromSurvivalCommand : LogCommand
{
    private PatienceTallies? tallies;
    private EstimateOptions? options;

    [Parameter, ValidateSet("Window", "Ratio")]
    public string G0Method { get; set; } = "Window";

    [Parameter, Duration]
    public double Window { get; set; } = 10;

    [Parameter, Share]
    public double Confidence { get; set; } = 0.95;

    [Parameter, ValidateSet("Queue")]
    public string? GroupBy { get; set; }

    [Parameter]
    public SwitchParameter Pool { get; set; }

    [Parameter, ValidateSet("EventsFirst", "Split")]
    public string Ties { get; set; } = "EventsFirst";

    private protected override ICallSink CreateSink()
    {
        var given = new EstimateOptions(
            Choice.Named<G0Method>(G0Method),
            Window,
            Confidence,
            Choice.Named<TieRule>(Ties)
        );

        // Refused now, rather than after a long read.
        options = given.Checked();
        tallies = new(byQueue: GroupBy is not null || Pool);
        return tallies;
    }

    private protected override void Complete(LogReader reader)
    {
        reader.RequireCalls();
        if (Pool)
            PatiencePool.Estimate(tallies!.Groups, reader.SkippedRows, options!).ForEach(WriteEstimate);
        else
            WriteEachGroup(reader.SkippedRows);
    }

    private void WriteEachGroup(long skippedRows)
    {
        foreach ((string? queue, WaitTally tally) in tallies!.Groups.InOrder())
        {
            PatienceEstimate estimate;
            try
            {
                estimate = PatienceEstimate.From(tally, queue, skippedRows, options!);
            }
            catch (MmnGException error) when (queue is not null)
            {
                WriteError(error, queue);
                continue;
            }
            WriteEstimate(estimate);
        }
    }

    private void WriteEstimate(PatienceEstimate estimate)
    {
        if (estimate.Warning is { } warning)
            WriteWarning(warning);
        WriteObject(estimate);
    }
}
