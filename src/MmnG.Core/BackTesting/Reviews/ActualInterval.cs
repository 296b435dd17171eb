namespace MmnG;

/// <summary>What happened in one interval of one queue. Null is what the rows do not tell.</summary>
internal sealed record ActualInterval(string Place, string? Queue, TimeSlot Slot, double Calls) : ITimedRow
{
    public double? HandleTime { get; init; }

    public double? Agents { get; init; }

    /// <summary>The share of all calls that were answered within <see cref="Within"/>.</summary>
    public double? ServiceLevel { get; init; }

    public double? Within { get; init; }

    public static ActualInterval Of(IntervalSummary row)
    {
        var written = new WrittenTime(row.Start, UtcOffset: row.UtcOffset);
        IntervalTime start = written.Read(DateOrder.Unknown) ?? TimeSlot.At(row.Start, 0).Start;
        return new(start.ToString(), row.Queue, TimeSlot.OfSeconds(start, row.IntervalSeconds), row.Calls)
        {
            HandleTime = row.HandleTimeSeconds,
            Agents = row.Agents,
            ServiceLevel = row.ObservedServiceLevel,
            Within = row.WithinSeconds,
        };
    }

    /// <summary>One queue's intervals as one, which lasts as long as they do together.</summary>
    public static ActualInterval InTurn(IReadOnlyList<ActualInterval> rows)
    {
        TimeSlot slot = rows[0].Slot with { Ticks = rows.Sum(row => row.Slot.Ticks) };
        double? agents = CallWeights.Mean(rows.Select(row => (row.Slot.Seconds, row.Agents)));
        return Sum(rows) with { Slot = slot, Agents = agents };
    }

    /// <summary>One interval's queues as one. Their agents are not added, since each may be in several queues.</summary>
    public static ActualInterval Together(IReadOnlyList<ActualInterval> rows, double? agents) =>
        Sum(rows) with
        {
            Queue = null,
            Agents = agents,
        };

    // Where nobody was answered there is no handle time, and the other calls stand in.
    private static ActualInterval Sum(IReadOnlyList<ActualInterval> rows) =>
        rows[0] with
        {
            Calls = rows.Sum(row => row.Calls),
            HandleTime = CallWeights.Mean(
                rows.Where(row => row.HandleTime > 0).Select(row => (row.Calls, row.HandleTime))
            ),
            ServiceLevel = CallWeights.Mean(rows.Select(row => (row.Calls, row.ServiceLevel))),
        };
}
