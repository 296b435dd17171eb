namespace MmnG.Commands;

[Cmdlet(VerbsDiagnostic.Measure, "MmnGInterval")]
[OutputType(typeof(IntervalSummary), typeof(TypicalInterval))]
public sealed class MeasureIntervalCommand : LogCommand
{
    private IntervalJob? job;

    [Parameter, Duration(IsInterval = true), Alias("IntervalSeconds")]
    public double Interval { get; set; } = 1800;

    [Parameter, Duration, Alias("WithinSeconds")]
    public double Within { get; set; } = 20;

    [Parameter, ValidateSet("Queue")]
    public string? GroupBy { get; set; }

    [Parameter, Duration]
    public double IdleGap { get; set; } = 600;

    [Parameter, ValidateSet("DayOfWeek", "TimeOfDay")]
    public string? AverageBy { get; set; }

    private protected override ICallSink CreateSink()
    {
        bool byQueue = GroupBy is not null;
        job = new(new(Interval, Within, IdleGap, byQueue), this);
        return job.Sink;
    }

    private protected override void Complete(LogReader reader)
    {
        IEnumerable<ObservedInterval> rows = AverageBy is null
            ? job!.Dated(reader, TimeZone)
            : job!.Typical(reader, Choice.Named<AverageBy>(AverageBy));
        foreach (ObservedInterval row in rows)
            WriteObject(row);
    }
}
