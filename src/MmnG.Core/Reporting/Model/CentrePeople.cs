namespace MmnG;

/// <summary>The people of the whole centre during a stretch of one day.</summary>
/// <param name="Slot">The stretch.</param>
/// <param name="People">Null if nothing was staffed then.</param>
/// <param name="IsPartial">Whether a queue or a team was not staffed then.</param>
internal readonly record struct CentreStretch(TimeSlot Slot, double? People, bool IsPartial = false);

/// <summary>The people of all queues and teams, added up at each time.</summary>
/// <param name="Stretches">In order of time. Every day is cut at the same times.</param>
/// <param name="AreOnShift">Whether they are the people on shift, since no staffing came.</param>
internal sealed record CentrePeople(CentreStretch[] Stretches, bool AreOnShift)
{
    /// <summary>Null if there are no people at known times, or if the rows are alternatives that must not be added.</summary>
    public static CentrePeople? Of(ReportModel model)
    {
        bool hasStaffing = model.Queues.Length + model.Teams.Teams.Length > 0;
        CentreStretch[] parts = [.. hasStaffing ? ToSchedule(model) : OnShift(model)];
        if (parts.Length == 0 || !ShareClock(parts))
            return null;

        long[] cuts = [.. parts.SelectMany(BordersOf).Append(TimeSpan.TicksPerDay).Distinct().OrderBy(cut => cut)];
        var together = parts.SelectMany(part => Cut(part, cuts)).GroupBy(piece => piece.Slot.Instant);
        return new([.. together.OrderBy(same => same.Key).Select(Sum)], AreOnShift: !hasStaffing);
    }

    private static IEnumerable<CentreStretch> ToSchedule(ReportModel model)
    {
        QueueStaffing[] staffings = [.. model.Teams.Teams.Select(team => team.Staffing), .. model.Queues];
        if (!staffings.All(one => one.IsTimed) || HasAlternatives(model))
            return [];
        var staffed = staffings.SelectMany(one => one.Totals.Rows, (_, row) => new CentreStretch(row.Slot, row.People));
        var missing = staffings.SelectMany(one => one.Missing, (_, gap) => new CentreStretch(gap.Slot, null, true));
        return staffed.Concat(missing);
    }

    // The same calls may be staffed twice: for two targets, by queue and as all calls, or by queue and by team.
    private static bool HasAlternatives(ReportModel model)
    {
        IGrouping<QueueName, StaffedRow>[] queues = [.. Timeline.Queues(model.Queues.SelectMany(q => q.Totals.Rows))];
        bool isSplit = queues.Length + model.Teams.Teams.Length > 1;
        return queues.Any(queue =>
            !Timeline.AreApart(queue) || (isSplit && queue.Key == "") || model.Teams.Serves(queue.Key)
        );
    }

    private static IEnumerable<CentreStretch> OnShift(ReportModel model)
    {
        ShiftOverview[] given = [.. new[] { model.Shifts, model.Teams.Shifts }.Where(one => one.Queues.Length > 0)];
        bool addsUp = given is [{ Queues.Length: 1 } or { Total: not null }];
        return addsUp ? given[0].Queues.SelectMany(OnShift) : [];
    }

    private static IEnumerable<CentreStretch> OnShift(QueueShifts queue)
    {
        TimeSlot? last = null;
        foreach (CoverRow row in queue.Shifts.Length > 0 ? new Attendance(queue.Shifts, []).Stretches() : queue.Cover)
        {
            // Without this, the people before a pause would seem to stay through it.
            if (last is { } before && before.Day == row.Slot.Day && !before.Meets(row.Slot))
                yield return new(before.Later(before.Ticks) with { Ticks = row.Slot.Instant - before.EndInstant }, 0);
            yield return new(row.Slot, row.OnShift);
            last = row.Slot;
        }
    }

    private static bool ShareClock(CentreStretch[] parts)
    {
        IntervalTime[] starts = [.. parts.Select(part => part.Slot.Start).Distinct()];
        bool areOfOneKind = starts.Select(time => (time.Kind, time.Offset == Stamp.NoOffset)).Distinct().Count() == 1;
        var clocks = starts.GroupBy(time => time.Instant, time => time.Offset);
        return areOfOneKind && clocks.All(offsets => offsets.Distinct().Count() == 1);
    }

    private static long[] BordersOf(CentreStretch part) =>
        [part.Slot.Start.Ticks % TimeSpan.TicksPerDay, EndOf(part.Slot) % TimeSpan.TicksPerDay];

    // A length may have been rounded on its way through a file.
    private static long EndOf(TimeSlot slot) => slot.Start.Ticks + TimeSlot.TicksOf(Math.Round(slot.Seconds));

    private static IEnumerable<CentreStretch> Cut(CentreStretch part, long[] cuts)
    {
        IntervalTime start = part.Slot.Start;
        while (start.Ticks < EndOf(part.Slot))
        {
            long timeOfDay = start.Ticks % TimeSpan.TicksPerDay;
            long length = cuts[Array.BinarySearch(cuts, timeOfDay) + 1] - timeOfDay;
            yield return part with
            {
                Slot = new(InCycle(start), length),
            };
            start = start with { Ticks = start.Ticks + length };
        }
    }

    // What runs past the end of a typical week or day falls at its start.
    private static IntervalTime InCycle(IntervalTime time) =>
        time.CycleTicks == 0
            ? time
            : time with
            {
                Ticks = IntervalTime.Monday + (time.Ticks - IntervalTime.Monday) % time.CycleTicks,
            };

    private static CentreStretch Sum(IEnumerable<CentreStretch> together)
    {
        double? people = together.Any(part => part.People is not null) ? together.Sum(part => part.People) : null;
        return new(together.First().Slot, people, together.Any(part => part.IsPartial));
    }
}
