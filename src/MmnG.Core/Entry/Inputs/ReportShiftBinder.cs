namespace MmnG;

/// <summary>Collects a report's shifts, and the rows of their cover.</summary>
internal sealed class ReportShiftBinder(Action<RunWarning> warn)
{
    private const string Cure = "Keep the columns of New-MmnGShiftSchedule.";
    private const double LongestShiftHours = 7 * 24;

    private static readonly TimeSpan LargestClockChange = TimeSpan.FromMinutes(Stamp.LargestShiftMinutes);

    private readonly TimedRows<ShiftRow> shifts = new(Cure, warn) { GuessesDates = true };
    private readonly RowTimes coverTimes = new(warn);
    private readonly IntervalColumn lengths = new(warn);
    private readonly List<CoverRow> cover = [];

    /// <summary>The need that a performance carries from its cover. Text there is the user's own.</summary>
    public static double? NeedOf(PipedRow row) =>
        RowKinds.HasCover(row) ? PipedRow.IfReadable(row, static cells => cells.Number(CoveredRow.Required)) : null;

    public static double HoursOf(PipedRow row)
    {
        double hours = Required(row, nameof(Shift.Hours));
        if (ShiftRules.TicksOf(3600 * Math.Min(hours, 1)) == 0 || hours > LongestShiftHours)
            throw Problem.InvalidValue.Error($"a shift cannot last {hours} hours. Correct its Hours.");
        return hours;
    }

    public void AddShift(PipedRow row)
    {
        double hours = HoursOf(row);
        double people = Required(row, nameof(Shift.People));
        double? cost = row.Number(nameof(Shift.Cost));
        shifts.Add(row, time => WithEnd(new(row.Place, NameOf(row), time, hours, people) { Cost = cost }, row));
    }

    public void AddCover(PipedRow row)
    {
        double? seconds = lengths.LengthOf(row) ?? IntervalColumn.ImpliedLengthOf(row);
        if (seconds is not > 0)
            throw Problem.MissingColumn.Error($"this row of a cover has no {ColumnNames.IntervalSeconds}. {Cure}");
        double? needed = row.Has(CoveredRow.Required) ? Required(row, CoveredRow.Required) : null;
        cover.Add(
            new(row.Place, NameOf(row), default, seconds.Value / 3600, needed, Required(row, NeedBinder.Scheduled))
        );
        coverTimes.Add(row);
    }

    /// <summary>The queue or team of each row of cover.</summary>
    public IEnumerable<string?> Covered => cover.Select(row => row.Queue);

    public List<ShiftRow> Shifts() => shifts.ToList();

    /// <summary>The cover's own rows, and those that came with their performance.</summary>
    public List<CoverRow> Cover(IEnumerable<StaffedRow> staffed)
    {
        IntervalTime[] times = coverTimes.RequiredTimes(Cure, mayGuess: true);
        IEnumerable<CoverRow> own = cover.Select((row, i) => row with { Time = times[i] });

        // The service of edited shifts replaces the cover that came for the old ones.
        HashSet<QueueName> edited =
        [
            .. staffed.Where(row => row.IsEdited && row.IsOfCover).Select(row => (QueueName)row.Queue),
        ];
        return
        [
            .. own.Where(row => !edited.Contains(row.Queue)),
            .. staffed.Where(row => row.IsOfCover).Select(CoverOf),
        ];
    }

    private static string? NameOf(PipedRow row) => RowKinds.TeamOf(row) ?? row.Queue;

    private static CoverRow CoverOf(StaffedRow row) =>
        new(row.Place, row.Queue, row.Time!.Value, row.Hours, row.RequiredAgents, row.People) { Service = row };

    private static double Required(PipedRow row, string name) =>
        row.Number(name)
        ?? throw Problem.MissingValue.Error(
            $"column {Wording.Quote(name)} is blank. Fill it in. One CSV file holds only one kind of row, "
                + $"so keep shifts and intervals in a file each."
        );

    // Only the end by the clock shows that the clocks change during a shift.
    public static ShiftRow WithEnd(ShiftRow shift, PipedRow row)
    {
        if (row.Text(nameof(Shift.End)) is not { } text)
            return shift;
        if (new WrittenTime(text).Read(DateOrder.Unknown) is { } end)
        {
            long apart = (end.Clock.TimeOfDay - shift.End.Clock.TimeOfDay).Ticks;
            var change = TimeSpan.FromTicks((long)Math.IEEERemainder(apart, TimeSpan.TicksPerDay));
            TimeSpan allowed = shift.Time.Offset == Stamp.NoOffset ? TimeSpan.Zero : LargestClockChange;
            if (change.Duration() <= allowed)
                return shift with { ClockChange = change };
        }
        throw Problem.InvalidSchedule.Error(
            $"{shift.Place} lasts {shift.Hours} hours, which does not fit its End, {Wording.Quote(text)}. "
                + $"Correct one of them. Where the clocks change, keep the column UtcOffset."
        );
    }
}
