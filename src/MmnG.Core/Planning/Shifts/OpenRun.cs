namespace MmnG;

/// <summary>Intervals of one queue that follow each other without a gap. A shift lies within one run.</summary>
/// <param name="Needs">In order of time.</param>
/// <param name="IsRing">Whether it is a typical day or week that never closes, so that its end joins its start.</param>
internal sealed record OpenRun(Need[] Needs, bool IsRing)
{
    public long Ticks => Needs.Sum(need => need.Ticks);

    public static List<OpenRun> Of(IEnumerable<Need> queue)
    {
        List<List<Need>> runs = SplitAtGaps(queue);
        if (!WrapsRound(runs[^1][^1], runs[0][0]))
            return [.. runs.Select(run => new OpenRun([.. run], IsRing: false))];
        if (runs.Count == 1)
            return [new([.. runs[0]], IsRing: true)];

        runs[^1].AddRange(runs[0]);
        return [.. runs.Skip(1).Select(run => new OpenRun([.. run], IsRing: false))];
    }

    /// <summary>What the clock shows at the end of so many intervals.</summary>
    public DateTime ClockAfter(int intervals)
    {
        if (intervals < Needs.Length || IsRing)
            return Needs[intervals % Needs.Length].Time.Clock;
        return Needs[^1].Time.Clock.AddTicks(Needs[^1].Ticks);
    }

    private static List<List<Need>> SplitAtGaps(IEnumerable<Need> queue)
    {
        List<List<Need>> runs = [];
        Need? previous = null;
        foreach (Need need in queue.OrderBy(need => need.Time.Instant))
        {
            if (previous is not null && need.Time.Instant < previous.EndInstant)
                throw Overlap(need, previous);
            if (previous is null || need.Time.Instant > previous.EndInstant)
                runs.Add([]);
            runs[^1].Add(need);
            previous = need;
        }
        return runs;
    }

    // A typical day or week repeats, so a centre that is open at its end runs on into its start.
    private static bool WrapsRound(Need last, Need first)
    {
        if (first.Time.Kind == TimeKind.Dated)
            return false;
        long nextStart = first.Time.Instant + first.Time.CycleTicks;
        if (last.EndInstant > nextStart)
            throw Overlap(first, last);
        return last.EndInstant == nextStart;
    }

    private static MmnGException Overlap(Need need, Need previous) =>
        Problem.InvalidSchedule.Error(
            $"{need.Place} overlaps {previous.Place}, which lasts {ShiftKind.Describe(previous.Ticks)}. "
                + $"Give each queue one row for each time, and check the interval's length. "
                + $"Where the clocks go back, keep the column UtcOffset."
        );
}
