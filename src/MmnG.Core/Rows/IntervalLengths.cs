namespace MmnG;

/// <summary>Gives intervals their lengths, and refuses those that overlap.</summary>
internal sealed class IntervalLengths(double? given, TableContext context)
{
    private const double Hour = 3600;
    private const double Day = 24 * Hour;

    // One wide step may be a gap.
    private const int FewestStepsOfAHabit = 2;

    /// <summary>The seconds from the start of an interval to its end.</summary>
    /// <param name="start">As written.</param>
    /// <param name="end">Without a date, it is the next time that the clock shows this.</param>
    /// <param name="endsDay">Whether the end was written as 24:00.</param>
    public static double Between(Stamp start, Stamp end, bool endsDay)
    {
        const long Minute = TimeSpan.TicksPerMinute;
        long ticks = end.TimeOfDay - start.TimeOfDay + (endsDay ? TimeSpan.TicksPerDay : 0);
        if (end.HasOffset && start.HasOffset)
            ticks -= (end.Offset - start.Offset) * Minute;
        if (end.HasDate && start.HasDate)
            ticks += end.Day - start.Day;
        else if (ticks < 0)
            ticks += TimeSpan.TicksPerDay;

        // Reports end an interval one step before the next begins: 08:29, 08:29:59 or 08:29:59.999.
        if ((ticks + Minute) % (5 * Minute) == 0)
            ticks += Minute;
        else if (Minute - ticks % Minute is (TimeSpan.TicksPerSecond or TimeSpan.TicksPerMillisecond) and var step)
            ticks += step;
        return (double)ticks / TimeSpan.TicksPerSecond;
    }

    /// <summary>The warning for a row whose own length gives way to that on the command line.</summary>
    public static RunWarning Overridden(string place, double own, double given) =>
        new(
            "Interval",
            Invariant(
                $"{place} states a length of {own} s, but -Interval {given}s overrides it, "
                    + $"which changes the calls per hour. Leave out -Interval to use the row's."
            )
        );

    /// <summary>The least step between the starts of one queue; null if that is no length.</summary>
    public static double? Spacing(IEnumerable<TableInterval> rows)
    {
        double? least = Steps(rows).Where(step => step.Seconds > 0).Min(step => (double?)step.Seconds);

        // One row a day at 08:00 is a part of that day.
        return least >= Day && !rows.All(StartsAtMidnight) ? null : least;
    }

    public static void RefuseOverlaps(IEnumerable<TableInterval> rows)
    {
        foreach (Step step in Steps(rows))
        {
            if (!step.Overlaps || IsNearClockChange(step.From))
                continue;
            throw Problem.InvalidSchedule.Error(
                $"Two intervals overlap: {step.From.Time} ({step.From.Place}) and {step.To.Time} ({step.To.Place}). "
                    + $"If they are of different queues or days, name that column with -QueueColumn or "
                    + $"-StartColumn. Otherwise remove one."
            );
        }
    }

    /// <param name="source">The table's name.</param>
    /// <param name="rows">Its intervals, with the lengths that they state.</param>
    /// <param name="spacing">The spacing of their starts.</param>
    public void Settle(string source, List<TableInterval> rows, double? spacing)
    {
        MendClockChanges(rows, spacing);
        WarnOfRepeatedHour(rows);
        if (given is { } length)
        {
            Impose(source, rows, length, spacing);
            return;
        }

        if (rows.Find(row => row.IntervalSeconds <= 0) is { } empty)
        {
            throw Problem.InvalidSchedule.Error(
                $"{empty.Place}: the interval does not end after its start. Correct it, or give -Interval."
            );
        }

        if (spacing is { } least && rows.Exists(row => row.IntervalSeconds is null))
            WarnOfDoubtfulSpacing(source, rows, least);
        foreach (TableInterval row in rows)
            row.IntervalSeconds ??= spacing;
    }

    private static bool StartsAtMidnight(TableInterval row) => row.Time?.Clock.TimeOfDay == TimeSpan.Zero;

    // Nearly everywhere, clocks change early on a Sunday in spring or autumn. An offset leaves no doubt.
    private static bool IsNearClockChange(TableInterval row) =>
        row.UtcOffset is null
        && row.Start is { DayOfWeek: DayOfWeek.Sunday, Hour: >= 1 and <= 3, Month: 3 or 4 or 9 or 10 or 11 };

    private static IEnumerable<Step> Steps(IEnumerable<TableInterval> rows)
    {
        var timed = rows.Where(row => row.Time is not null);
        foreach (var queue in timed.GroupBy(row => new QueueName(row.Queue)))
        {
            TableInterval[] ordered = [.. queue.OrderBy(row => row.Time!.Value.Instant)];
            foreach ((TableInterval from, TableInterval to) in Timeline.StepsOf(ordered))
                yield return new(from, to);
        }
    }

    // On the wall clock, the interval in which the clocks change seems an hour longer or shorter.
    private static void MendClockChanges(List<TableInterval> rows, double? spacing)
    {
        foreach (TableInterval row in rows.Where(IsNearClockChange))
        {
            double? excess = row.IntervalSeconds - spacing;
            if (excess is Hour or (-Hour) or (Day - Hour))
                row.IntervalSeconds = spacing;
        }
    }

    private void WarnOfRepeatedHour(List<TableInterval> rows)
    {
        if (Steps(rows.Where(IsNearClockChange)).FirstOrDefault(step => step.Seconds == 0) is { } repeat)
        {
            context.WarnOnce(
                "RepeatedHour",
                $"{repeat.To.Place}: {repeat.To.Time} comes twice, as when the clocks go back, and both rows were "
                    + "kept. To tell them apart, add a UtcOffset column."
            );
        }
    }

    private void Impose(string source, List<TableInterval> rows, double length, double? spacing)
    {
        if (length > spacing)
        {
            throw Problem.InvalidSchedule.Error(
                $"-Interval is {length / 60:0.##} minutes, but the rows of {source} start {spacing / 60:0.##} minutes "
                    + $"apart, so they would overlap. Leave out -Interval."
            );
        }

        if (rows.Find(row => row.IntervalSeconds > 0 && row.IntervalSeconds != length) is { } other)
        {
            (string kind, string message) = Overridden(other.Place, other.IntervalSeconds ?? 0, length);
            context.WarnOnce(kind, message);
        }
        rows.ForEach(row => row.IntervalSeconds = length);
    }

    private void WarnOfDoubtfulSpacing(string source, List<TableInterval> rows, double spacing)
    {
        if (spacing > Day)
        {
            string apart = Invariant(
                $"The rows of {source} start at least {spacing / Day:0.#} days apart, and each was taken to last that "
                    + $"long, day and night. Give -Interval with the open hours that one row covers."
            );
            context.WarnOnce("WholeDays", apart);
            return;
        }

        if (spacing == Day)
        {
            context.WarnOnce(
                "WholeDays",
                $"The rows of {source} are whole days, so their calls count as spread evenly over day and night. "
                    + "Staffing from them misses the peaks. Give the hours that you are open, as in -Interval 10h."
            );
            return;
        }

        // A gap is a rare multiple of the spacing. Anything else suggests intervals of several lengths.
        Step[] steps = [.. Steps(rows).Where(step => step.Seconds > 0 && step.IsWithinADay)];
        if ((Array.Find(steps, step => step.Seconds % spacing != 0) ?? HabitOtherThan(spacing, steps)) is { } odd)
        {
            string message = Invariant(
                $"The starts in {source} are unevenly spaced. Every interval was taken to last {spacing / 60:0.##} "
                    + $"minutes, but the one at {odd.From.Time} is followed after {odd.Seconds / 60:0.##}. "
                    + $"If their lengths differ, add an End column; if not, give -Interval."
            );
            context.WarnOnce("UnevenStarts", message);
        }
    }

    private static Step? HabitOtherThan(double spacing, Step[] steps)
    {
        int run = 0;
        for (int i = 0; i < steps.Length; i++)
        {
            bool repeats = i > 0 && steps[i].From == steps[i - 1].To && steps[i].Seconds == steps[i - 1].Seconds;
            run = repeats ? run + 1 : 1;
            if (run == FewestStepsOfAHabit && steps[i].Seconds != spacing)
                return steps[i];
        }
        return null;
    }

    private sealed record Step(TableInterval From, TableInterval To)
    {
        public bool IsWithinADay => From.Time?.Clock.Date == To.Time?.Clock.Date;

        public double Seconds => (double)(SlotOf(To).Instant - SlotOf(From).Instant) / TimeSpan.TicksPerSecond;

        public bool Overlaps => SlotOf(From).Overlaps(SlotOf(To));

        // A day is a day, also when the clocks change.
        private TimeSlot SlotOf(TableInterval row)
        {
            IntervalTime start = row.Time!.Value;
            bool areDays = StartsAtMidnight(From) && StartsAtMidnight(To) && !IsWithinADay;
            return TimeSlot.OfSeconds(areDays ? start with { Offset = Stamp.NoOffset } : start, row.IntervalSeconds);
        }
    }
}
