namespace MmnG;

/// <summary>The shifts of all queues, or of all teams.</summary>
internal sealed class ShiftOverview
{
    private readonly ILookup<QueueName, QueueStaffing> staffed;

    public ShiftOverview(
        IEnumerable<ShiftRow> worked,
        IEnumerable<CoverRow> covered,
        IEnumerable<QueueStaffing> queues,
        string owner
    )
    {
        Owner = owner;
        staffed = queues.Where(queue => queue.Series is not null).ToLookup(queue => queue.Series!.Queue);
        var shifts = worked.ToLookup(row => new QueueName(row.Queue));
        var cover = covered.ToLookup(row => new QueueName(row.Queue));
        IEnumerable<QueueName> names = shifts.Select(queue => queue.Key).Union(cover.Select(queue => queue.Key));
        Queues =
        [
            .. names
                .Select(name => Of(name, [.. shifts[name]], [.. cover[name]]))
                .OrderByDescending(queue => staffed[queue.Queue].Sum(one => one.Totals.Calls))
                .ThenByDescending(queue => queue.Totals.PaidHours),
        ];

        // Shifts for all calls are an alternative to those by queue. Nor do a day and a week add up.
        if (Queues.Length > 1 && Queues.All(queue => queue.Queue.Length > 0 && queue.Kind == Queues[0].Kind))
            Total = Queues.Select(queue => queue.Totals).Aggregate((sum, next) => sum.Plus(next));
    }

    /// <summary>The heading over their names: Queue or Team.</summary>
    public string Owner { get; }

    public bool IsRoster => Queues.Any(queue => queue.IsRoster);

    /// <summary>Busiest first.</summary>
    public QueueShifts[] Queues { get; }

    /// <summary>Null unless there are several queues that can be added up.</summary>
    public ShiftTotals? Total { get; }

    /// <summary>Beside a staffing, the cover's performance is no second one, and is shown with the shifts.</summary>
    public static List<StaffedRow> WithoutService(IReadOnlyList<StaffedRow> rows)
    {
        HashSet<QueueName> moved = [];
        foreach (var queue in Timeline.Queues(rows))
        {
            bool hasOneService = StaffedSeries.Split(queue.Where(row => row.IsOfCover)).Count == 1;
            if (hasOneService && queue.Any(row => !row.IsOfCover))
                moved.Add(queue.Key);
        }
        return [.. rows.Where(row => !row.IsOfCover || !(row.IsOfRoster || moved.Contains(row.Queue)))];
    }

    public IEnumerable<string> Warnings() => Queues.SelectMany(queue => queue.Warnings()).Concat(QueuesLeftOut());

    private QueueShifts Of(QueueName name, ShiftRow[] shifts, CoverRow[] cover)
    {
        bool isPool =
            name == "" && !staffed.Contains(name) && staffed.Count > 1 && QueueShifts.AreOfRoster(shifts, cover);
        return new(shifts, cover, isPool ? staffed.SelectMany(queue => queue) : staffed[name], isPool);
    }

    private IEnumerable<string> QueuesLeftOut()
    {
        if (Queues.Length == 0 || Queues.Any(queue => queue.Queue.Length == 0))
            return [];
        return staffed
            .Where(queue => queue.Key != "" && queue.Any(one => one.Totals.PeakAgents > 0))
            .Select(queue => queue.Key)
            .Except(Queues.Select(queue => new QueueName(queue.Queue)))
            .Select(name =>
                $"{name}: no shifts came for this {Owner.ToLowerInvariant()}, so the paid hours leave it out."
            );
    }
}
