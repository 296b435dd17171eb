using static MmnG.Figure;

namespace MmnG;

/// <summary>One queue's shifts against its need, from whichever rows tell of them.</summary>
internal sealed class QueueShifts
{
    private const double HoursTolerance = 0.001;

    private readonly bool rowsDisagree;
    private readonly bool hasGaps;

    /// <param name="shifts">Its shifts, if they came.</param>
    /// <param name="given">Its rows of cover, if they came. One of the two did.</param>
    /// <param name="staffed">Its staffings.</param>
    /// <param name="gaps">What was not staffed.</param>
    public QueueShifts(ShiftRow[] shifts, CoverRow[] given, IEnumerable<StaffedSeries> staffed, StaffingGaps gaps)
    {
        ShiftRepeats.Refuse(shifts, given);
        CoverRow[] cover = ShiftRepeats.EachOnce(given);
        Shifts = [.. shifts.OrderBy(shift => shift.Time.Instant).ThenByDescending(shift => shift.Hours)];

        // Without the shifts, each interval of the cover stands for a short one.
        ShiftRow[] worked = shifts.Length > 0 ? shifts : [.. cover.Select(AsShift)];
        Queue = worked[0].Queue ?? "";
        Kind = worked[0].Time.Kind;
        PaidHours = worked.Sum(shift => shift.PaidHours);

        CoverRow[] need = NeedOf(staffed, cover);
        hasGaps = staffed.Any(series => gaps.Of(series.Name) is not null);
        var attendance = new Attendance(worked, need.Concat(cover).Select(row => row.Time));
        HasNeed = need.Length > 0;
        Cover = HasNeed
            ? [.. need.Select(row => row with { OnShift = attendance.MeanIn(row.Time, row.Hours) })]
            : [.. attendance.Stretches()];
        rowsDisagree = cover.Any(row =>
            Math.Abs(attendance.MeanIn(row.Time, row.Hours) - row.OnShift) > CoverRow.Tolerance
        );
        Service = rowsDisagree ? null : ServiceOf(given);
    }

    /// <summary>Empty for shifts that take all calls.</summary>
    public string Queue { get; }

    public string Name => Figure.QueueName(Queue);

    public TimeKind Kind { get; }

    /// <summary>In order of time. Empty if only their cover came.</summary>
    public ShiftRow[] Shifts { get; }

    /// <summary>In order of time.</summary>
    public CoverRow[] Cover { get; }

    public bool HasNeed { get; }

    public double PaidHours { get; }

    /// <summary>Null unless the need is known wherever the shifts are worked.</summary>
    public double? NeededHours => KnowsWholeNeed ? Cover.Sum(row => row.Needed * row.Hours) : null;

    public double? SpareHours =>
        KnowsWholeNeed ? Cover.Sum(row => Math.Max(0, row.OnShift - row.Needed ?? 0) * row.Hours) : null;

    /// <summary>One for each person and shift.</summary>
    public double? ShiftsWorked => Shifts.Length > 0 ? Shifts.Sum(shift => shift.People) : null;

    /// <summary>The performance of the people on shift, if it came.</summary>
    public StaffedSeries? Service { get; }

    private double HoursOutside => PaidHours - Cover.Sum(row => row.OnShift * row.Hours);

    private bool KnowsWholeNeed => HasNeed && !hasGaps && HoursOutside < HoursTolerance;

    public IEnumerable<string> Warnings()
    {
        CoverRow[] lacking = [.. Cover.Where(row => row.IsShort)];
        if (lacking.Length > 0)
        {
            yield return $"{Name}: the shifts bring too few people in {Many(lacking.Length, "interval")}, first at "
                + $"{lacking[0].Time}. Make them again from these rows, and pipe them all in.";
        }
        if (HasNeed && HoursOutside >= HoursTolerance)
        {
            yield return $"{Name}: the shifts have {Many(HoursOutside, "paid hour")} at times for which no row tells "
                + "the need, so the needed hours are not given. Pipe in all the rows that they were made from.";
        }
        if (rowsDisagree)
        {
            yield return $"{Name}: the rows of -AsInterval have other people than the shifts, which were used. "
                + "Make both with the same options.";
        }
    }

    private static ShiftRow AsShift(CoverRow row) => new(row.Place, row.Queue, row.Time, row.Hours, row.OnShift);

    private static CoverRow AsNeed(StaffedRow row)
    {
        double people = Numeric.CarefulCeiling(row.People);
        return new(row.Place, row.Queue, row.Time!.Value, row.Hours, people, OnShift: 0);
    }

    private static StaffedSeries? ServiceOf(CoverRow[] given) =>
        StaffedSeries.Split(given.Select(row => row.Service).OfType<StaffedRow>()) is [var only] ? only : null;

    // Days and nights may have their own targets, and are then one need. Staffings that overlap are what-ifs.
    private CoverRow[] NeedOf(IEnumerable<StaffedSeries> staffed, CoverRow[] cover)
    {
        IEnumerable<StaffedSeries> fitting = staffed.Where(series => IsNeed(series, hasCover: cover.Length > 0));
        CoverRow[] rows =
        [
            .. fitting.SelectMany(series => series.Rows).Select(AsNeed).OrderBy(row => row.Time.Instant),
        ];
        bool areApart = rows.Zip(rows.Skip(1), (row, next) => row.EndsBefore(next)).All(isApart => isApart);
        return rows.Length > 0 && areApart ? rows : cover;
    }

    // Agents that were given may be the people on shift themselves, so a cover's own need outranks them.
    private bool IsNeed(StaffedSeries series, bool hasCover) =>
        series.IsTimed && series.Peak.Time?.Kind == Kind && (series.Goal is not null || !hasCover);
}
