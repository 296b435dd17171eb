namespace MmnG;

/// <summary>The shifts of all queues.</summary>
internal sealed class ShiftOverview
{
    private static readonly StringComparer Names = StringComparer.OrdinalIgnoreCase;

    private readonly IReadOnlyList<StaffedSeries> staffed;

    public ShiftOverview(ReportInput input, IReadOnlyList<StaffedSeries> staffed)
    {
        this.staffed = staffed;
        var gaps = new StaffingGaps(staffed, input.Forecast);
        var shifts = input.Shifts.ToLookup(row => row.Queue ?? "", Names);
        var cover = input.Cover.ToLookup(row => row.Queue ?? "", Names);
        var series = staffed.ToLookup(one => one.Peak.Queue ?? "", Names);
        IEnumerable<string> names = shifts.Select(queue => queue.Key).Union(cover.Select(queue => queue.Key), Names);
        Queues =
        [
            .. names
                .Select(name => new QueueShifts([.. shifts[name]], [.. cover[name]], series[name], gaps))
                .OrderByDescending(queue => series[queue.Queue].Sum(one => one.Calls))
                .ThenByDescending(queue => queue.PaidHours),
        ];
    }

    /// <summary>Busiest first.</summary>
    public QueueShifts[] Queues { get; }

    /// <summary>Shifts for all calls are an alternative to those by queue. Nor do a day and a week add up.</summary>
    public bool AddsUp =>
        Queues.Length > 1 && Queues.All(queue => queue.Queue.Length > 0 && queue.Kind == Queues[0].Kind);

    /// <summary>Beside a staffing, the cover's performance is no second one, and is shown with the shifts.</summary>
    public static List<StaffedRow> WithoutService(IReadOnlyList<StaffedRow> rows)
    {
        HashSet<string> moved = new(Names);
        foreach (var queue in rows.GroupBy(row => row.Queue ?? "", Names))
        {
            bool hasOneService = StaffedSeries.Split(queue.Where(row => row.IsOfCover)).Count == 1;
            if (hasOneService && queue.Any(row => !row.IsOfCover))
                moved.Add(queue.Key);
        }
        return [.. rows.Where(row => !row.IsOfCover || !moved.Contains(row.Queue ?? ""))];
    }

    /// <summary>Null unless every queue has the figure.</summary>
    public static double? Sum(IReadOnlyList<QueueShifts> queues, Func<QueueShifts, double?> figure) =>
        queues.All(queue => figure(queue) is not null) ? queues.Sum(figure) : null;

    public IEnumerable<string> Warnings() => Queues.SelectMany(queue => queue.Warnings()).Concat(QueuesLeftOut());

    private IEnumerable<string> QueuesLeftOut()
    {
        if (Queues.Length == 0 || Queues.Any(queue => queue.Queue.Length == 0))
            return [];
        return staffed
            .Where(series => series.Peak.Agents > 0)
            .Select(series => series.Peak.Queue)
            .OfType<string>()
            .Except(Queues.Select(queue => queue.Queue), Names)
            .Select(name => $"{name}: no shifts came for this queue, so the paid hours leave it out.");
    }
}
