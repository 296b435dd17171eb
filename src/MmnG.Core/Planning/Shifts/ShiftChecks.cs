namespace MmnG;

/// <summary>Refuses shifts that do not fit the intervals, and names the cure.</summary>
internal static class ShiftChecks
{
    public static void RequireWholeIntervals(IEnumerable<Need> queue, ShiftRules rules)
    {
        // A change of the clocks may leave one interval shorter or longer than the others.
        long interval = queue.GroupBy(need => need.Slot.Ticks).OrderByDescending(same => same.Count()).First().Key;
        foreach (ShiftKind kind in rules.Kinds)
            RequireMultiple("-ShiftLength", kind.Ticks, interval);
        if (rules.StartEvery is { } step && interval % step != 0)
            RequireMultiple("-StartEvery", step, interval);
    }

    public static void RequireStartsOnBorders(IReadOnlyList<Need> needs, ShiftRules rules, IRunObserver observer)
    {
        foreach (TimeSpan time in rules.StartTimes ?? [])
        {
            if (needs.Any(need => need.Slot.Start.Clock.TimeOfDay == time))
                continue;
            if (needs.FirstOrDefault(need => Holds(need, time)) is { } around)
            {
                throw Problem.InvalidValue.Error(
                    $"-StartTime {time:hh\\:mm} lies in the middle of {around.Place}. "
                        + $"Give a time at which an interval starts, or use shorter intervals."
                );
            }
            observer.Warn(Invariant($"No shift starts at -StartTime {time:hh\\:mm}, because no row has that time."));
        }
    }

    public static void RequireReach(Run<Need> run, List<ShiftOption> options, ShiftRules rules)
    {
        long[] oneEach = [.. options.Select(_ => 1L)];
        long[] reach = ShiftOption.Cover(run.Rows.Length, options, oneEach);
        if (run.Rows.Where((need, at) => need.People > 0 && reach[at] == 0).FirstOrDefault() is not { } missed)
            return;

        string opening = ShiftKind.Describe(run.Ticks);
        long shortest = rules.Kinds.Min(kind => kind.Ticks);
        if (shortest > run.Ticks)
        {
            throw Problem.InvalidSchedule.Error(
                $"The shortest shift, {ShiftKind.Describe(shortest)}, is longer than the opening of {opening} that "
                    + $"begins with {run.Rows[0].Place}. Add a -ShiftLength of at most {opening}. If the centre is "
                    + $"open longer, keep the rows of its quiet intervals, since a missing row counts as closed."
            );
        }

        throw Problem.InvalidSchedule.Error(
            $"{missed.Place} needs people, but no allowed shift reaches it. A shift must lie within the opening, "
                + $"which begins at {run.Rows[0].Slot.Start.Clock:HH:mm} and lasts {opening}. "
                + $"Allow more starts with -StartTime or -StartEvery, or add another -ShiftLength."
        );
    }

    private static bool Holds(Need need, TimeSpan time)
    {
        long sinceStart = (time - need.Slot.Start.Clock.TimeOfDay).Ticks;
        return (sinceStart + TimeSpan.TicksPerDay) % TimeSpan.TicksPerDay < need.Slot.Ticks;
    }

    private static void RequireMultiple(string parameter, long ticks, long interval)
    {
        if (ticks % interval == 0)
            return;
        long longer = (ticks / interval + 1) * interval;
        throw Problem.InvalidValue.Error(
            $"{parameter} {ShiftKind.Describe(ticks)} is no multiple of the interval, which is "
                + $"{ShiftKind.Describe(interval)}. Give a multiple, such as {ShiftKind.Describe(longer)}, "
                + $"or use shorter intervals. A number without a unit is seconds, so write 8 hours as 8h."
        );
    }
}
