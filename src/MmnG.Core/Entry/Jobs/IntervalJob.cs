namespace MmnG;

/// <summary>From the calls of a log to rows of intervals, for a cmdlet or a program.</summary>
internal sealed class IntervalJob(IntervalOptions options, IRunObserver observer)
{
    private readonly IntervalTallies tallies = new(options);

    public ICallSink Sink => tallies;

    public IEnumerable<IntervalSummary> Dated(LogReader reader, TimeZoneInfo? zone)
    {
        foreach (IntervalSummary row in IntervalsOf(reader).Intervals())
        {
            row.Zone = zone;
            yield return row;
        }
    }

    public IEnumerable<TypicalInterval> Typical(LogReader reader, AverageBy by) => IntervalsOf(reader).Typical(by);

    private LogIntervals IntervalsOf(LogReader reader)
    {
        reader.RequireCalls();
        return new(tallies, reader.Zone, observer, reader.Selection);
    }
}
