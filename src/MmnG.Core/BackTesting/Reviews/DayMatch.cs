namespace MmnG;

/// <summary>
/// Lays one queue's actual intervals of a day over its planned ones. People work by the wall clock, so that is what
/// must agree, and offsets only tell apart the two of a repeated hour.
/// </summary>
internal sealed class DayMatch
{
    private readonly PromisedInterval[] plan;
    private readonly long usualTicks;

    /// <param name="planned">At least one interval.</param>
    /// <param name="actual">At least one interval, in order of time.</param>
    public DayMatch(IEnumerable<PromisedInterval> planned, IReadOnlyList<ActualInterval> actual)
    {
        plan = [.. planned.OrderBy(row => row.Slot.Instant)];
        usualTicks = actual.GroupBy(row => row.Slot.Ticks).OrderByDescending(same => same.Count()).First().Key;
        ILookup<PromisedInterval?, ActualInterval> within = actual.ToLookup(IntervalOf);
        PromisedInterval usual = Usual();

        List<ComparedInterval> compared = [];
        foreach (PromisedInterval row in plan)
        {
            ActualInterval[] parts = [.. within[row]];
            if (!Cover(parts, row))
            {
                IsPartial |= row.Calls > 0 || parts.Any(part => part.Calls > 0);
                continue;
            }
            RequireSameClock(row, parts);
            compared.Add(new(WithHandleTime(row, usual), ActualInterval.InTurn(parts)));
        }

        ActualInterval[] unplanned = [.. within[null].Where(row => row.Calls > 0)];
        HasUnplannedCalls = unplanned.Length > 0;
        compared.AddRange(unplanned.Select(row => new ComparedInterval(Unplanned(row, usual.Traffic), row)));
        Intervals = [.. compared.OrderBy(interval => interval.Actual.Slot.Instant)];
    }

    public ComparedInterval[] Intervals { get; }

    /// <summary>Whether some planned intervals were left out, since the actual ones do not fill them.</summary>
    public bool IsPartial { get; }

    public bool HasUnplannedCalls { get; }

    /// <summary>An interval that the plan lacks expected no calls, and had no agents.</summary>
    public static PromisedInterval Unplanned(ActualInterval row, Traffic usual) =>
        new(row.Place, row.Queue, row.Slot, usual with { ArrivalRate = 0, RateDeviation = 0, Calls = 0 }, Agents: 0);

    private static PromisedInterval WithHandleTime(PromisedInterval row, PromisedInterval usual) =>
        row.Traffic.HandleTime > 0
            ? row
            : row with
            {
                Traffic = row.Traffic with { HandleTime = usual.Traffic.HandleTime },
            };

    private static bool HasOffset(TimeSlot slot) => slot.Start.Offset != Stamp.NoOffset;

    private static TimeSlot OnWallClock(TimeSlot slot) => TimeSlot.At(slot.Start.Clock, slot.Ticks);

    private static bool Holds(TimeSlot slot, TimeSlot other) =>
        slot.Start.Ticks <= other.Start.Ticks && OnWallClock(slot).Overlaps(OnWallClock(other));

    private static void RequireSameClock(PromisedInterval row, ActualInterval[] parts)
    {
        short offset = row.Slot.Start.Offset;
        if (!HasOffset(row.Slot) || parts.Any(part => !HasOffset(part.Slot) || part.Slot.Start.Offset == offset))
            return;
        throw Problem.MismatchedActual.Error(
            $"In -Actual, {parts[0].Place} is on the clock of {Stamp.OffsetText(parts[0].Slot.Start.Offset)}, and "
                + $"the plan on that of {Stamp.OffsetText(offset)}. Count both with the same -TimeZone."
        );
    }

    private static MmnGException Misfit(ActualInterval actual, PromisedInterval row) =>
        Problem.MismatchedActual.Error(
            $"In -Actual, {actual.Place} lasts {actual.Slot.Seconds / 60:0.##} minutes, and does not fit into the "
                + $"plan's interval of {row.Slot.Seconds / 60:0.##} minutes from {row.Slot.Start.Clock:HH:mm}. "
                + $"Count both with the same -Interval, and keep the column IntervalSeconds."
        );

    // The busiest interval's settings, with the day's mean handle time.
    private PromisedInterval Usual()
    {
        PromisedInterval busiest = plan.OrderByDescending(row => row.Calls).First();
        double? handleTime = CallWeights.Mean(plan.Select(row => (row.Calls, row.Traffic.HandleTime)));
        return busiest with { Traffic = busiest.Traffic with { HandleTime = handleTime } };
    }

    // Without offsets, nothing tells which of a repeated hour the calls belong to.
    private bool Cover(ActualInterval[] parts, PromisedInterval row)
    {
        bool isRepeated = plan.Count(other => other.Slot.Start.Ticks == row.Slot.Start.Ticks) > 1;
        if (parts.Length == 0 || (isRepeated && !HasOffset(parts[0].Slot)))
            return false;
        TimeSlot filled = row.Slot with { Ticks = parts.Sum(part => part.Slot.Ticks) };
        return filled.Ticks > row.Slot.Ticks || filled.IsSameAs(row.Slot);
    }

    private PromisedInterval? IntervalOf(ActualInterval actual)
    {
        // An interval in which the clocks go back lasts longer than the wall clock shows.
        TimeSlot slot = actual.Slot;
        TimeSlot shown = HasOffset(slot) ? slot with { Ticks = Math.Min(slot.Ticks, usualTicks) } : slot;
        PromisedInterval? row = plan.Where(one => Holds(one.Slot, slot))
            .OrderByDescending(one => one.Slot.Start.Offset == slot.Start.Offset)
            .ThenByDescending(one => one.Slot.Start.Ticks)
            .FirstOrDefault();
        if (row is null)
            return Array.Find(plan, one => Holds(shown, one.Slot)) is { } later ? throw Misfit(actual, later) : null;

        bool runsOver = OnWallClock(shown).Overlaps(OnWallClock(row.Slot).Later(row.Slot.Ticks));
        return runsOver ? throw Misfit(actual, row) : row;
    }
}
