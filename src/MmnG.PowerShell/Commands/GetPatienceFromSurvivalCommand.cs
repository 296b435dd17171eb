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

    private protected override ICallSink CreateSink()
    {
        // Refused now, rather than after a long read.
        options = new EstimateOptions(Choice.Named<G0Method>(G0Method), Window, Confidence).Checked();
        tallies = new(GroupBy is not null);
        return tallies;
    }

    private protected override void Complete(LogReader reader)
    {
        reader.RequireCalls();
        foreach ((string? queue, WaitTally tally) in tallies!.Groups.InOrder())
        {
            PatienceEstimate estimate;
            try
            {
                estimate = PatienceEstimate.From(tally, queue, reader.SkippedRows, options!);
            }
            catch (MmnGException error) when (queue is not null)
            {
                WriteError(error, queue);
                continue;
            }
            if (estimate.Warning is { } warning)
                WriteWarning(warning);
            WriteObject(estimate);
        }
    }
}
