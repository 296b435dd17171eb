using System.Collections;

namespace MmnG;

/// <summary>A queue's values on one slot of time.</summary>
internal interface ITimedRow
{
    /// <summary>Its name in messages.</summary>
    string Place { get; }

    string? Queue { get; }

    TimeSlot Slot { get; }
}

/// <summary>Rows that follow each other without a break.</summary>
/// <param name="Rows">In order of time.</param>
/// <param name="IsRing">Whether it is a typical day or week that never closes, so that its end joins its start.</param>
internal sealed record Run<T>(T[] Rows, bool IsRing)
    where T : ITimedRow
{
    public long Ticks => Rows.Sum(row => row.Slot.Ticks);

    /// <summary>What the clock shows at the end of so many intervals.</summary>
    public DateTime ClockAfter(int intervals)
    {
        if (intervals < Rows.Length || IsRing)
            return Rows[intervals % Rows.Length].Slot.Start.Clock;

        TimeSlot last = Rows[^1].Slot;
        return last.Start.Clock.AddTicks(last.Ticks);
    }
}

/// <summary>The rows of one queue, in order of time. No two of them overlap.</summary>
internal sealed class Timeline<T> : IReadOnlyList<T>
    where T : ITimedRow
{
    private readonly T[] rows;
    private Dictionary<long, T>? byInstant;
    private long[]? instants;

    /// <param name="queue">At least one row, in any order.</param>
    /// <param name="overlap">The id of the error for rows that overlap.</param>
    public Timeline(IEnumerable<T> queue, Problem overlap = Problem.InvalidSchedule)
    {
        rows = [.. queue.OrderBy(row => row.Slot.Instant)];
        foreach ((T before, T after) in Steps())
        {
            if (before.Slot.Overlaps(after.Slot))
                throw Timeline.Overlap(overlap, before, after);
        }
    }

    public string? Queue => rows[0].Queue;

    public int Count => rows.Length;

    public T this[int index] => rows[index];

    /// <summary>Each row with the one after it.</summary>
    public IEnumerable<(T Before, T After)> Steps() => Timeline.StepsOf(rows);

    /// <summary>Splits the rows at each gap in time, and at each closed row, which is left out.</summary>
    public List<Run<T>> Runs(Func<T, bool>? isClosed = null)
    {
        List<List<T>> runs = [];
        foreach (T row in rows.Where(row => isClosed?.Invoke(row) != true))
        {
            if (runs.Count == 0 || !runs[^1][^1].Slot.Meets(row.Slot))
                runs.Add([]);
            runs[^1].Add(row);
        }

        bool wraps = runs.Count > 0 && WrapsRound(runs[^1][^1], runs[0][0]);
        bool isRing = wraps && runs.Count == 1;
        if (wraps && !isRing)
        {
            runs[^1].AddRange(runs[0]);
            runs.RemoveAt(0);
        }

        return runs.ConvertAll(run => new Run<T>([.. run], isRing));
    }

    /// <summary>The slots that are missing within a day, between two rows of one length.</summary>
    public IEnumerable<(TimeSlot Slot, T Before, T After)> Gaps()
    {
        foreach ((T before, T after) in Steps())
        {
            if (before.Slot.Day != after.Slot.Day || before.Slot.Ticks != after.Slot.Ticks)
                continue;

            foreach (TimeSlot slot in before.Slot.Until(after.Slot))
                yield return (slot, before, after);
        }
    }

    public IEnumerable<IGrouping<DateTime, T>> Days() => rows.GroupBy(row => row.Slot.Day);

    /// <summary>The row that begins together with the slot, if there is one. This is how timelines are joined.</summary>
    public T? At(TimeSlot slot)
    {
        byInstant ??= rows.ToDictionary(row => row.Slot.Instant);
        return byInstant.TryGetValue(slot.Instant, out T? row) ? row : default;
    }

    /// <summary>Whether any row shares some time with the slot.</summary>
    public bool Overlaps(TimeSlot slot)
    {
        instants ??= [.. rows.Select(row => row.Slot.Instant)];
        int found = Array.BinarySearch(instants, slot.Instant);
        int next = found >= 0 ? found : ~found;
        return (next > 0 && rows[next - 1].Slot.Overlaps(slot)) || (next < Count && slot.Overlaps(rows[next].Slot));
    }

    public IEnumerator<T> GetEnumerator() => rows.AsEnumerable().GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    // A typical day or week repeats, so a centre that is open at its end runs on into its start.
    private static bool WrapsRound(T last, T first)
    {
        if (first.Slot.Start.Kind == TimeKind.Dated || last.Slot.Start.Kind != first.Slot.Start.Kind)
            return false;

        if (last.Slot.Overlaps(first.Slot.NextCycle))
            throw Timeline.Overlap(Problem.InvalidSchedule, last, first);

        return last.Slot.Meets(first.Slot.NextCycle);
    }
}

internal static class Timeline
{
    /// <summary>A timeline for each queue, in the order in which the queues first come.</summary>
    public static List<Timeline<T>> ByQueue<T>(IEnumerable<T> rows, Problem overlap = Problem.InvalidSchedule)
        where T : ITimedRow => [.. Queues(rows).Select(queue => new Timeline<T>(queue, overlap))];

    /// <summary>The rows of each queue as they came, for those who need no order in time.</summary>
    public static IEnumerable<IGrouping<QueueName, T>> Queues<T>(IEnumerable<T> rows)
        where T : ITimedRow => rows.GroupBy(row => new QueueName(row.Queue));

    public static IEnumerable<(T Before, T After)> StepsOf<T>(IReadOnlyList<T> ordered)
    {
        for (int i = 1; i < ordered.Count; i++)
            yield return (ordered[i - 1], ordered[i]);
    }

    /// <summary>Whether the rows could be one timeline.</summary>
    public static bool AreApart<T>(IEnumerable<T> rows)
        where T : ITimedRow
    {
        TimeSlot[] slots = [.. rows.Select(row => row.Slot).OrderBy(slot => slot.Instant)];
        return !StepsOf(slots).Any(step => step.Before.Overlaps(step.After));
    }

    /// <summary>Refuses a mix of dates, weekdays and bare times of day.</summary>
    public static void RequireOneKind<T>(IReadOnlyList<T> rows)
        where T : ITimedRow
    {
        foreach (T other in rows.Where(row => row.Slot.Start.Kind != rows[0].Slot.Start.Kind))
        {
            throw Problem.InvalidSchedule.Error(
                $"{rows[0].Place} and {other.Place} tell their time in different ways. "
                    + $"Give every row a date, or every row a weekday, or every row only a time of day."
            );
        }
    }

    public static MmnGException Overlap(Problem problem, ITimedRow before, ITimedRow after)
    {
        string length =
            before.Slot.Ticks > 0 ? Invariant($", which lasts {before.Slot.Seconds / 60:0.##} minutes") : "";
        return problem.Error(
            $"{after.Place} overlaps {before.Place}{length}. Give each queue one row for each time, and check the "
                + $"interval's length. A Queue column tells queues, sites or what-ifs apart. Where the clocks go back, "
                + $"keep the column UtcOffset, which Measure-MmnGInterval -TimeZone gives."
        );
    }
}
