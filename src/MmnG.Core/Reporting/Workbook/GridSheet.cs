namespace MmnG;

/// <summary>One queue's people to schedule, or its forecast calls, with times down and days across.</summary>
internal sealed class GridSheet(string queue, IEnumerable<GridEntry> entries, bool ofPeople)
{
    private const int HeadingRow = 4;
    private const int FirstDayColumn = 2;
    private const double TimeWidth = 15;
    private const double DayWidth = 13.5;

    // Beyond a fortnight the days must be narrow to print legibly, and beyond a month no page is wide enough.
    private const int MostWideDays = 14;
    private const int DaysOnPage = 31;
    private const double NarrowDayWidth = 8;
    private const double LargestNarrowTotal = 9_999;

    private readonly TimeGrid grid = new(entries);

    private bool HasWideDays => grid.Days.Length <= MostWideDays;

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
        // The first day's column also holds the total of all days.
        double[] widths = [TimeWidth, DayWidth, .. grid.Days.Skip(1).Select(WidthOf)];
        return new(queue, widths, Rows())
        {
            FrozenRows = HeadingRow,
            FrozenColumns = 1,
            IsNamedByUser = true,
            Print = new()
            {
                PagesWide = (grid.Days.Length + DaysOnPage - 1) / DaysOnPage,
                IsOnePageTall = grid.Slots.Length <= PrintSetup.TimesOnPage,
            },
        };
    }

    private double WidthOf(GridEntry[] day) =>
        !HasWideDays && Total(day, formula: null).Number <= LargestNarrowTotal ? NarrowDayWidth : DayWidth;

    private IEnumerable<SheetCell[]> Rows()
    {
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
            .. grid.Days.Select(day => SheetCell.DayHeading(day[0].Slot.Start, HasWideDays)),
        ];
        foreach (GridSlot slot in grid.Slots)
            yield return [slot.Heading, .. grid.Days.Select(day => Shaded(grid.At(day[0].Slot.Day, slot), most))];

        string unit = ofPeople ? "Hours" : "Calls";
        int lastRow = HeadingRow + grid.Slots.Length;
        yield return
        [
            SheetCell.Words(unit, CellRole.Total),
            .. grid.Days.Select((day, i) => DayTotal(day, FirstDayColumn + i, lastRow)),
        ];
        if (grid.Days.Length > 1)
            yield return [SheetCell.Words($"{unit} in all", CellRole.Total), GrandTotal(lastRow + 1)];
    }

    private SheetCell Shaded(GridEntry? entry, double most)
    {
        if (entry is null)
            return SheetCell.Blank;
        if (entry.Value.Value is not { } value)
            return SheetCell.NotStaffed;
        SheetCell cell = ofPeople ? SheetCell.People(value) : SheetCell.Of(value, SheetCell.Tenths);
        return cell.Shaded(most);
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

    private SheetCell GrandTotal(int totalsRow)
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
