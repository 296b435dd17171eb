namespace MmnG;

/// <summary>Collects a report's roster, as a shift of one person for each working day.</summary>
internal sealed class ReportRosterBinder(Action<RunWarning> warn)
{
    private const string Cure = "Keep the columns of New-MmnGRoster.";

    private readonly TimedRows<ShiftRow> days = new(Cure, warn) { GuessesDates = true };

    public void Add(PipedRow row)
    {
        string person = row.Text(nameof(RosterShift.Person))
            ?? throw Problem.MissingValue.Error($"this row of a roster has no Person. {Cure}");
        string? team = row.Text(nameof(RosterShift.Team));
        double hours = ReportShiftBinder.HoursOf(row);
        days.Add(row, time => WithTimes(new(row.Place, team, time, hours, People: 1) { Person = person }, row));
    }

    /// <summary>As they came. A person's team stands in the place of a queue.</summary>
    public List<ShiftRow> ToRows()
    {
        List<ShiftRow> rows = days.ToList();
        Timeline.RequireOneKind(rows);
        foreach (var own in rows.GroupBy(row => (Team: (QueueName)row.Queue, row.Person)))
            RefuseOverlaps([.. own.OrderBy(row => row.Slot.Instant)]);
        return rows;
    }

    private static void RefuseOverlaps(ShiftRow[] own)
    {
        foreach ((ShiftRow before, ShiftRow after) in Timeline.StepsOf(own))
        {
            if (before.Slot.Overlaps(after.Slot))
            {
                throw Problem.InvalidSchedule.Error(
                    $"{Wording.Quote(after.Person!)} works two shifts at once, in {before.Place} and {after.Place}. "
                        + $"Correct one of them, and pipe in one roster at a time."
                );
            }
        }
    }

    private static ShiftRow WithTimes(ShiftRow started, PipedRow row)
    {
        ShiftRow shift = ReportShiftBinder.WithEnd(started, row);
        string? from = row.Text(nameof(RosterShift.BreakStart));
        string? until = row.Text(nameof(RosterShift.BreakEnd));
        if (from is null && until is null)
            return shift;

        if (TimeIn(shift, from) is { } start && TimeIn(shift, until) is { } end)
        {
            // The clocks went back during the break.
            if (end.Instant <= start.Instant)
                end = end with { Offset = shift.End.Offset };
            if (start.Instant < end.Instant && end.Instant <= shift.End.Instant)
                return shift with { Break = (start, end) };
        }
        throw Problem.InvalidSchedule.Error(
            $"{shift.Place}: the break of {Wording.Quote(shift.Person!)} does not lie within the shift. "
                + $"Correct BreakStart and BreakEnd, or leave both blank."
        );
    }

    // The first time in the shift at which the clock shows this, so that a break follows its shift to another date.
    private static IntervalTime? TimeIn(ShiftRow shift, string? text)
    {
        if (new WrittenTime(text).Read(DateOrder.Unknown) is not { } written)
            return null;
        long apart = (written.Clock.TimeOfDay - shift.Time.Clock.TimeOfDay).Ticks;
        long later = (apart + TimeSpan.TicksPerDay) % TimeSpan.TicksPerDay;
        IntervalTime time = shift.Time with { Ticks = shift.Time.Ticks + later };
        return IsAfterChange(shift, time) ? time with { Offset = shift.End.Offset } : time;
    }

    private static bool IsAfterChange(ShiftRow shift, IntervalTime time)
    {
        const int UsualHourOfChange = 3;
        if (shift.ClockChange == TimeSpan.Zero)
            return false;
        if (ZoneOf(shift) is { } zone)
            return zone.GetUtcOffset(new DateTime(time.Instant, DateTimeKind.Utc)).TotalMinutes != time.Offset;
        return time.Clock >= shift.End.Clock.Date.AddHours(UsualHourOfChange);
    }

    private static TimeZoneInfo? ZoneOf(ShiftRow shift) => shift.Time.Zone is { } id ? Zones.Find(id) : null;
}
