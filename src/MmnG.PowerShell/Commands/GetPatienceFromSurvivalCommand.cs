namespace MmnG.Commands;

[Cmdlet(VerbsCommon.Get, "PatienceFromSurvival")]
[OutputType(typeof(PatienceEstimate))]
public sealed class GetPatienceFromSurvivalCommand : LogCommand
{
    private PatienceJob? job;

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
        job = new(given, byQueue: GroupBy is not null || Pool, this);
        return job.Sink;
    }

    private protected override void Complete(LogReader reader)
    {
        foreach (PatienceEstimate estimate in Pool ? job!.Pooled(reader) : job!.Separate(reader, WriteError))
            WriteObject(estimate);
    }
}
