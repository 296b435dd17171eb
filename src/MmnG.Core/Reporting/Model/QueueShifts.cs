using static MmnG.Figure;

namespace MmnG;

/// <summary>The sums of the shifts of one queue or of all.</summary>
/// <param name="Name">Never empty.</param>
/// <param name="PaidHours">With any shrinkage, like the other hours.</param>
/// <param name="NeededHours">Null unless the need is known wherever the shifts are worked.</param>
/// <param name="SpareHours">Null in the same case.</param>
/// <param name="ShiftsWorked">One for each person and shift. Null if only their cover came.</param>
/// <param name="Service">What the people on shift achieve, if that came.</param>
internal sealed record ShiftTotals(
    string Name,
    double PaidHours,
    double? NeededHours,
    double? SpareHours,
    double? ShiftsWorked,
    StaffingTotals? Service
)
{
    public ShiftTotals Plus(ShiftTotals other) =>
        new(
            "Total",
            PaidHours + other.PaidHours,
            NeededHours + other.NeededHours,
            SpareHours + other.SpareHours,
            ShiftsWorked + other.ShiftsWorked,
            Service: null
        );
}

/// <summary>One queue's shifts against its need, from whichever rows tell of them.</summary>
internal sealed class QueueShifts
{
    private const double HoursTolerance = 0.001;
    private const string Cure = "Pipe in one schedule for each queue; a Queue column can also tell what-ifs apart.";

    private readonly bool rowsDisagree;
    private readonly double hoursOutside;

    /// <param name="shifts">Its shifts, if they came.</param>
    /// <param name="given">Its rows of cover, if they came. One of the two did.</param>
    /// <param name="staffed">Its staffings.</param>
    /// <param name="isPool">Whether those are of several queues, which these people all take.</param>
    public QueueShifts(ShiftRow[] shifts, CoverRow[] given, IEnumerable<QueueStaffing> staffed, bool isPool)
    {
        IsPool = isPool;
        IsRoster = AreOfRoster(shifts, given);
        Timeline.RequireOneKind<ITimedRow>([.. shifts, .. given]);
        RefuseRepeats(shifts);

        // An interval may come both by itself and with its performance.
        var alike = given.GroupBy(row => (row.Slot.Instant, row.Hours, row.Needed, row.OnShift));
        CoverRow[] cover = [.. new Timeline<CoverRow>(alike.Select(same => same.First()))];
        Shifts = [.. shifts.OrderBy(shift => shift.Time.Instant).ThenByDescending(shift => shift.Hours)];

        // Without the shifts, each interval of the cover stands for a short one.
        ShiftRow[] worked = shifts.Length > 0 ? shifts : [.. cover.Select(AsShift)];
        Queue = worked[0].Queue ?? "";
        Kind = worked[0].Time.Kind;

        CoverRow[] need = NeedOf(staffed.Select(queue => queue.Series!), cover);
        var attendance = new Attendance(worked, need.Concat(cover).Select(row => row.Time));
        HasNeed = need.Length > 0 && need.All(row => row.Needed is not null);
        Cover =
            need.Length > 0
                ? [.. need.Select(row => row with { OnShift = attendance.MeanIn(row.Time, row.Hours) })]
                : [.. attendance.Stretches()];
        rowsDisagree = cover.Any(row =>
            Math.Abs(attendance.MeanIn(row.Time, row.Hours) - row.OnShift) > CoverRow.Tolerance
        );
        Service = rowsDisagree ? null : ServiceOf(given);

        double paid = worked.Sum(shift => shift.PaidHours);
        hoursOutside = paid - worked.Sum(shift => shift.BreakHours) - Cover.Sum(row => row.OnShift * row.Hours);
        bool knowsWholeNeed = HasNeed && hoursOutside < HoursTolerance && !staffed.Any(queue => queue.HasGaps);
        Totals = new(
            Name,
            paid,
            knowsWholeNeed ? Cover.Sum(row => row.Needed * row.Hours) : null,
            knowsWholeNeed ? Cover.Sum(row => Math.Max(0, row.OnShift - row.Needed ?? 0) * row.Hours) : null,
            shifts.Length > 0 ? shifts.Sum(shift => shift.People) : null,
            Service?.Totals
        );
    }

    /// <summary>Empty for shifts that take all calls.</summary>
    public string Queue { get; }

    public string Name => NameOf(Queue);

    public TimeKind Kind { get; }

    /// <summary>In order of time. Empty if only their cover came.</summary>
    public ShiftRow[] Shifts { get; }

    /// <summary>In order of time.</summary>
    public CoverRow[] Cover { get; }

    public bool HasNeed { get; }

    public bool IsRoster { get; }

    /// <summary>Whether the need is the sum of several queues'.</summary>
    public bool IsPool { get; }

    public ShiftTotals Totals { get; }

    /// <summary>The performance of the people on shift, if it came.</summary>
    public StaffedSeries? Service { get; }

    public static bool AreOfRoster(ShiftRow[] shifts, CoverRow[] cover) =>
        shifts.Any(shift => shift.Person is not null) || cover.Any(row => row.Service is { IsOfRoster: true });

    /// <summary>The intervals that lack the most people or, where no need is known, that lose the most callers.</summary>
    public IEnumerable<CoverRow> Shortest()
    {
        static double? Lost(CoverRow row) => row.Service?.Attempts * row.Service?.Abandon;

        return Cover
            .Select(row => row with { Service = Service?.Timeline?.At(row.Slot) })
            .Where(row => HasNeed ? row.IsShort : Lost(row) > 0)
            .OrderByDescending(row => row.Needed - row.OnShift)
            .ThenByDescending(Lost);
    }

    public IEnumerable<string> Warnings()
    {
        // A roster has only the people that there are, so to fall short is its result and no fault.
        CoverRow[] lacking = [.. Cover.Where(row => row.IsShort)];
        if (lacking.Length > 0 && !IsRoster)
        {
            yield return $"{Name}: the shifts bring too few people in {Many(lacking.Length, "interval")}, first at "
                + $"{lacking[0].Time}. Make them again from these rows, and pipe them all in.";
        }
        if (HasNeed && hoursOutside >= HoursTolerance)
        {
            yield return $"{Name}: the shifts have {Many(hoursOutside, "paid hour")} at times for which no row tells "
                + "the need, so the needed hours are not given. Pipe in all the rows that they were made from.";
        }
        if (rowsDisagree)
        {
            yield return $"{Name}: the rows of -AsInterval have other people than the shifts, which were used. "
                + "Make both with the same options.";
        }
    }

    private static void RefuseRepeats(ShiftRow[] shifts)
    {
        foreach (
            var same in shifts
                .Where(shift => shift.Person is null)
                .GroupBy(shift => (shift.Time.Instant, shift.Hours), shift => shift.Place)
        )
        {
            if (same.ToArray() is [var first, var second, ..])
            {
                throw Problem.InvalidSchedule.Error(
                    $"{second} is the same shift as {first}, so its people would count twice. {Cure}"
                );
            }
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
        if (IsPool && Timeline.Queues(rows).All(Timeline.AreApart))
            rows = [.. rows.GroupBy(row => (row.Slot.Instant, row.Hours), (_, together) => Pooled([.. together]))];

        // A roster may have its own shrinkage, and only its cover has the need at that.
        bool hasOwnNeed = IsRoster && cover.Length >= rows.Length && cover.All(row => row.Needed is not null);
        return rows.Length > 0 && !hasOwnNeed && Timeline.AreApart(rows) ? rows : cover;
    }

    private static CoverRow Pooled(CoverRow[] together) =>
        together[0] with
        {
            Queue = null,
            Needed = together.Sum(row => row.Needed),
        };

    // Agents that were given may be the people on shift themselves, so a cover's own need outranks them.
    private bool IsNeed(StaffedSeries series, bool hasCover) =>
        series.IsTimed && series.Peak.Time?.Kind == Kind && (series.Goal is not null || !hasCover);
}
