using static MmnG.SheetCell;

namespace MmnG;

/// <summary>Every interval of a staffing in one list, to filter or to pivot.</summary>
internal sealed class IntervalsSheet(IReadOnlyList<WorkbookQueue> queues) : ISheet
{
    private static readonly string[] Figures =
    [
        "Start",
        "Minutes",
        "Calls",
        "Handle time (s)",
        "On the phones",
        "To schedule",
        "Service level",
        "Hang up",
    ];

    public string Name => "Intervals";

    public SheetLayout Layout =>
        new([SheetLayout.WidthOf(queues.Select(queue => queue.Name)), 18, 9, 11, 10, 18, 17, 15, 16, 12], FrozenRows: 1)
        {
            HasFilter = true,
        };

    /// <summary>At the left, since a filter's button covers the right of its heading.</summary>
    public static SheetCell[] Headings(string[] figures) =>
        [
            Words("Queue", CellRole.Heading),
            Words("Day", CellRole.Heading),
            .. figures.Select(text => Words(text, CellRole.Heading)),
        ];

    /// <summary>A short figure at the right would seem to belong to the next heading.</summary>
    public static SheetCell[] UnderHeadings(SheetCell[] cells) => Array.ConvertAll(cells, cell => cell.AtLeft());

    /// <summary>The cells with which the row of an interval begins.</summary>
    public static SheetCell[] Place(string queue, IntervalTime? time, double seconds)
    {
        SheetCell minutes = Of(seconds / 60, "General");
        if (time is not { } start)
            return [SheetCell.Name(queue), Blank, Blank, minutes];
        return [SheetCell.Name(queue), Day(start).AtLeft(), Time(start.Clock.TimeOfDay), minutes];
    }

    public IEnumerable<SheetCell[]> Rows() => queues.SelectMany(RowsOf).Prepend(Headings(Figures));

    private static IEnumerable<SheetCell[]> RowsOf(WorkbookQueue queue)
    {
        var gaps = new Queue<ForecastRow>(queue.Unstaffed.OrderBy(row => row.Time.Instant));
        foreach (StaffedRow row in queue.Rows)
        {
            while (gaps.Count > 0 && gaps.Peek().Time.Instant < row.Time?.Instant)
                yield return Cells(queue.Name, gaps.Dequeue());
            yield return Cells(queue.Name, row);
        }
        foreach (ForecastRow gap in gaps)
            yield return Cells(queue.Name, gap);
    }

    private static SheetCell[] Cells(string queue, StaffedRow row) =>
        [
            .. Place(queue, row.Time, 3600 * row.Hours),
            Of(row.Calls, Tenths),
            Of(row.Calls > 0 ? row.Traffic.HandleTime : null, Whole),
            People(row.Agents),
            People(row.People),
            Share(row.Calls > 0 ? row.ServiceLevel : null),
            Share(row.Calls > 0 ? row.Abandon : null),
        ];

    private static SheetCell[] Cells(string queue, ForecastRow gap) =>
        [
            .. Place(queue, gap.Time, gap.IntervalSeconds),
            Of(gap.Calls, Tenths),
            Of(gap.HandleTime, Whole),
            NotStaffed,
            NotStaffed,
            Blank,
            Blank,
        ];
}
