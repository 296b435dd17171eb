namespace MmnG.Commands;

[Cmdlet(VerbsDiagnostic.Measure, "MmnGInterval")]
[OutputType(typeof(IntervalSummary), typeof(TypicalInterval))]
public sealed class MeasureIntervalCommand : LogCommand
{
    private IntervalTallies? tallies;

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
        tallies = new(new(Interval, Within, IdleGap, byQueue));
        return tallies;
    }

    private protected override void Complete(LogReader reader)
    {
        reader.RequireCalls();
        var report = new IntervalReport(tallies!, reader.Zone, this, reader.Selection);
        IEnumerable<ObservedInterval> rows = AverageBy is null
            ? report.Intervals()
            : report.Typical(Choice.Named<AverageBy>(AverageBy));
        foreach (ObservedInterval row in rows)
        {
            (row as IntervalSummary)?.Zone = TimeZone;
            WriteObject(row);
        }
    }
}
