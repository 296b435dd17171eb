namespace MmnG;

/// <summary>One queue's people to schedule, or its forecast calls, with times down and days across.</summary>
internal sealed class GridSheet : ISheet
{
    private const int HeadingRow = 4;
    private const int FirstDayColumn = 2;
    private const double TimeWidth = 15;
    private const double DayWidth = 13.5;

    private readonly string queue;
    private readonly IEnumerable<GridEntry> entries;
    private readonly bool ofPeople;

    private GridSheet(string queue, IEnumerable<GridEntry> entries, bool ofPeople)
    {
        this.queue = queue;
        this.entries = entries;
        this.ofPeople = ofPeople;
    }

    public string Name => queue;

    public SheetLayout Layout
    {
        get
        {
            int days = entries.Select(entry => entry.Time.Clock.Date).Distinct().Count();
            return new([TimeWidth, .. Enumerable.Repeat(DayWidth, days)], HeadingRow, FrozenColumns: 1);
        }
    }

    public static GridSheet OfPeople(string queue, IEnumerable<GridEntry> entries) =>
        new(queue, entries, ofPeople: true);

    public static GridSheet OfCalls(string queue, IEnumerable<GridEntry> entries) =>
        new(queue, entries, ofPeople: false);

    public IEnumerable<SheetCell[]> Rows()
    {
        var grid = new TimeGrid(entries);
        double most = grid.Entries.Max(entry => entry.Value) ?? 0;
        string caption = ofPeople
            ? "People to schedule from each time, with any shrinkage included."
            : "Calls expected in the interval that starts at each time.";
        yield return [SheetCell.Words(queue, CellRole.Title)];
        yield return [SheetCell.Words(caption, CellRole.Caption)];
        yield return [];
        yield return [SheetCell.Words("Time", CellRole.Heading), .. grid.Days.Select(day => DayHeading(day[0].Time))];
        foreach (GridSlot slot in grid.Slots)
        {
            SheetCell time = SheetCell.Time(slot.Time, isRepeated: slot.Pass > 0).AtLeft();
            yield return [time, .. grid.Days.Select(day => Shaded(grid.At(day, slot), most))];
        }

        string unit = ofPeople ? "Hours" : "Calls";
        int lastRow = HeadingRow + grid.Slots.Length;
        yield return
        [
            SheetCell.Words(unit, CellRole.Total),
            .. grid.Days.Select((day, i) => DayTotal(day, FirstDayColumn + i, lastRow)),
        ];
        if (grid.Days.Length > 1)
            yield return [SheetCell.Words($"{unit} in all", CellRole.Total), GrandTotal(grid, lastRow + 1)];
    }

    // The summary has the year, and without it a week fits a page.
    private static SheetCell DayHeading(IntervalTime time)
    {
        SheetCell day = SheetCell.Day(time);
        return day with { Look = new(CellRole.Heading, "ddd d mmm", IsLeft: false) };
    }

    private SheetCell Shaded(GridEntry? entry, double most)
    {
        if (entry is null)
            return SheetCell.Blank;
        if (entry.Value.Value is not { } value)
            return SheetCell.NotStaffed;
        SheetCell cell = ofPeople ? SheetCell.People(value) : SheetCell.Of(value, SheetCell.Tenths);
        int shade = value > 0 ? (int)Math.Ceiling(CellLook.Shades * value / most) : 0;
        return cell with { Look = cell.Look with { Shade = shade } };
    }

    private SheetCell DayTotal(GridEntry[] day, int column, int lastRow)
    {
        string letters = SheetLayout.ColumnName(column);
        string sum = Invariant($"SUM({letters}{HeadingRow + 1}:{letters}{lastRow})");
        if (!ofPeople)
            return Total(day, sum);

        // No one factor turns intervals of several lengths into hours.
        double hours = day[0].Hours;
        bool isEven = day.All(entry => entry.Hours == hours);
        return Total(day, isEven ? Invariant($"{sum}*{60 * hours:0.######}/60") : null);
    }

    private SheetCell GrandTotal(TimeGrid grid, int totalsRow)
    {
        string first = SheetLayout.ColumnName(FirstDayColumn);
        string last = SheetLayout.ColumnName(FirstDayColumn + grid.Days.Length - 1);
        return Total([.. grid.Entries], Invariant($"SUM({first}{totalsRow}:{last}{totalsRow})"));
    }

    // A sum without the intervals that could not be staffed would pass for the whole need.
    private SheetCell Total(GridEntry[] summed, string? formula)
    {
        if (summed.Any(entry => entry.Value is null))
            return SheetCell.Incomplete;
        double? total = summed.Sum(entry => ofPeople ? entry.Value * entry.Hours : entry.Value);
        return SheetCell.Of(total, SheetCell.Tenths).As(CellRole.Total) with { Formula = formula };
    }
}
