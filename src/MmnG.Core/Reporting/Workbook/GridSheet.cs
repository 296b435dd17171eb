namespace MmnG;

/// <summary>One queue's people to schedule, or its forecast calls, with times down and days across.</summary>
internal sealed class GridSheet(string queue, IEnumerable<GridEntry> entries, bool ofPeople)
{
    private const int HeadingRow = 4;
    private const int FirstDayColumn = 2;
    private const double TimeWidth = 15;
    private const double DayWidth = 13.5;

    /// <summary>Of the teams and the staffed queues that have times, or else of the forecast.</summary>
    public static IEnumerable<XlsxSheet> Draw(ReportModel model) =>
        model.Queues.Length + model.Teams.Teams.Length > 0
            ? model
                .Teams.Teams.Select(team => team.Staffing)
                .Concat(model.Queues)
                .Where(one => one.IsTimed)
                .Select(OfPeople)
            : model.Forecasts.Select(OfCalls);

    private static XlsxSheet OfPeople(QueueStaffing queue)
    {
        var staffed = queue.Totals.Rows.Select(row => new GridEntry(row.Slot, row.People));
        var missing = queue.Missing.Select(gap => new GridEntry(gap.Slot, Value: null));
        return new GridSheet(Figure.NameOf(queue.Name), staffed.Concat(missing), ofPeople: true).ToSheet();
    }

    private static XlsxSheet OfCalls(QueueForecast queue)
    {
        var calls = queue.Rows.Select(row => new GridEntry(row.Slot, row.Calls));
        return new GridSheet(Figure.NameOf(queue.Queue), calls, ofPeople: false).ToSheet();
    }

    private XlsxSheet ToSheet()
    {
        int days = entries.Select(entry => entry.Slot.Day).Distinct().Count();
        double[] widths = [TimeWidth, .. Enumerable.Repeat(DayWidth, days)];
        return new(queue, widths, Rows())
        {
            FrozenRows = HeadingRow,
            FrozenColumns = 1,
            IsNamedByUser = true,
        };
    }

    private IEnumerable<SheetCell[]> Rows()
    {
        var grid = new TimeGrid(entries);
        double most = grid.Entries.Max(entry => entry.Value) ?? 0;
        string caption = ofPeople
            ? "People to schedule from each time, with any shrinkage included."
            : "Calls expected in the interval that starts at each time.";
        yield return [SheetCell.Words(queue, CellRole.Title)];
        yield return [SheetCell.Words(caption, CellRole.Caption)];
        yield return [];
        yield return
        [
            SheetCell.Words("Time", CellRole.Heading),
            .. grid.Days.Select(day => DayHeading(day[0].Slot.Start)),
        ];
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
        string letters = XlsxSheet.ColumnName(column);
        string sum = Invariant($"SUM({letters}{HeadingRow + 1}:{letters}{lastRow})");
        if (!ofPeople)
            return Total(day, sum);

        // No one factor turns intervals of several lengths into hours.
        double hours = day[0].Slot.Hours;
        bool isEven = day.All(entry => entry.Slot.Hours == hours);
        return Total(day, isEven ? Invariant($"{sum}*{60 * hours:0.######}/60") : null);
    }

    private SheetCell GrandTotal(TimeGrid grid, int totalsRow)
    {
        string first = XlsxSheet.ColumnName(FirstDayColumn);
        string last = XlsxSheet.ColumnName(FirstDayColumn + grid.Days.Length - 1);
        return Total([.. grid.Entries], Invariant($"SUM({first}{totalsRow}:{last}{totalsRow})"));
    }

    // A sum without the intervals that could not be staffed would pass for the whole need.
    private SheetCell Total(GridEntry[] summed, string? formula)
    {
        if (summed.Any(entry => entry.Value is null))
            return SheetCell.Incomplete;
        double? total = summed.Sum(entry => ofPeople ? entry.Value * entry.Slot.Hours : entry.Value);
        return SheetCell.Of(total, SheetCell.Tenths).As(CellRole.Total) with { Formula = formula };
    }
}

/// <summary>One interval in a grid. It has no value if it could not be staffed.</summary>
internal readonly record struct GridEntry(TimeSlot Slot, double? Value);

/// <summary>A row of a grid. When the clocks go back, a time of day has a second pass.</summary>
internal readonly record struct GridSlot(TimeSpan Time, int Pass);

/// <summary>One queue's intervals by day and time of day.</summary>
internal sealed class TimeGrid
{
    private readonly Dictionary<(DateTime Day, GridSlot Slot), GridEntry> cells = [];

    public TimeGrid(IEnumerable<GridEntry> entries)
    {
        foreach (GridEntry entry in entries.OrderBy(entry => entry.Slot.Instant))
        {
            DateTime clock = entry.Slot.Start.Clock;
            var slot = new GridSlot(clock.TimeOfDay, Pass: 0);
            while (cells.ContainsKey((clock.Date, slot)))
                slot = slot with { Pass = slot.Pass + 1 };
            cells.Add((clock.Date, slot), entry);
        }

        Days = [.. Entries.GroupBy(entry => entry.Slot.Day).OrderBy(day => day.Key).Select(day => day.ToArray())];
        Slots = OpenSlots();
    }

    public IEnumerable<GridEntry> Entries => cells.Values;

    /// <summary>The entries of each day that has any, in order of date.</summary>
    public GridEntry[][] Days { get; }

    /// <summary>From the first time that is busy on any day to the last.</summary>
    public GridSlot[] Slots { get; }

    public GridEntry? At(GridEntry[] day, GridSlot slot) =>
        cells.TryGetValue((day[0].Slot.Day, slot), out GridEntry entry) ? entry : null;

    // Empty times within the day stay, or the row before them would seem to last longer than it does.
    private GridSlot[] OpenSlots()
    {
        GridSlot[] all = InOrder([.. cells.Keys.Select(key => key.Slot).Distinct()]);
        HashSet<GridSlot> busy = [.. cells.Where(cell => cell.Value.Value is not 0).Select(cell => cell.Key.Slot)];
        if (busy.Count == 0)
            return all;
        int first = Array.FindIndex(all, busy.Contains);
        int last = Array.FindLastIndex(all, busy.Contains);
        return [.. all.Take(last + 1).Skip(first)];
    }

    // The repeated hour follows the whole of its first pass.
    private static GridSlot[] InOrder(GridSlot[] slots)
    {
        TimeSpan lastRepeated = slots.Where(slot => slot.Pass > 0).Select(slot => slot.Time).DefaultIfEmpty().Max();
        return
        [
            .. slots
                .OrderBy(slot => slot.Pass > 0 ? lastRepeated : slot.Time)
                .ThenBy(slot => slot.Pass)
                .ThenBy(slot => slot.Time),
        ];
    }
}
