namespace MmnG;

/// <summary>
/// Gathers what a report spreads over its titles and over several cells, so that a date, a range and a queue each
/// stand in one cell. The table's own columns keep their places, and those that are made come after them.
/// </summary>
internal sealed class TableLayout
{
    private readonly TableHead written;
    private readonly SplitRange? range;
    private readonly DateParts? parts;
    private readonly (int Hour, int Minute)? clockParts;
    private readonly bool hasPaddedRows;
    private readonly int width;

    public TableLayout(TableHead head, IntervalTableOptions options, TableContext context)
    {
        written = head;
        range = SplitRange.Find(head);
        TableHead table = head with { Names = range?.NamesOf(head.Names) ?? head.Names };
        width = table.Names.Length;
        hasPaddedRows = 2 * head.Sample.Count(row => row.Length == head.PaddedWidth) > head.Sample.Count;
        clockParts = DateParts.FindClock(table.Names);
        parts = DateParts.Find(table, options);
        Titles = new(table, options, context, needsDate: parts is null);

        string[] made = parts is null ? Titles.Names : [ColumnNames.Date, .. Titles.Names];

        // The sum of the hours in a row of totals would make their column look like no clock.
        IEnumerable<string[]> rows = head.Sample.Where(row => row is [var label, ..] && !TotalLabels.IsCertain(label));
        string[][] sample = [.. rows.Select(row => CellsOf(new TextRow(row))).OfType<string[]>()];
        Head = table with { Names = [.. table.Names, .. made], Sample = sample };
        parts?.Restart();
        Titles.Restart();
    }

    public TableHead Head { get; }

    /// <summary>Whether the dates have a stand-in for a year, which must not reach the result.</summary>
    public bool LacksYear => parts is { HasYear: false };

    public TitleFields Titles { get; }

    /// <summary>The cells under <see cref="Head"/>. Null for a title, and for a row with nothing but notes.</summary>
    public string[]? CellsOf(Row row)
    {
        string[] cells = [.. Enumerable.Range(0, width).Select(column => row[column].ToString())];
        bool isEmpty = cells.All(cell => cell.Length == 0) && !Overflows(row);
        if (isEmpty || Titles.TryRead(row))
            return null;

        range?.Join(cells);
        if (clockParts is var (hour, minute))
            cells[hour] = DateParts.ClockOf(cells[hour], cells[minute]);
        return parts is null ? [.. cells, .. Titles.Values] : [.. cells, parts.DateOf(cells), .. Titles.Values];
    }

    /// <param name="row">As written.</param>
    /// <param name="taken">The columns that are read.</param>
    public RowFault? WidthFault(Row row, IEnumerable<int> taken)
    {
        int leastWidth = taken.Where(column => column < width).DefaultIfEmpty(0).Max() + 1;
        return RowWidth.Fault(row, MayHaveNotes(row) ? row.Count : width, leastWidth);
    }

    private bool Overflows(Row row) => RowWidth.Fault(row, width, leastWidth: 1) is not null && !MayHaveNotes(row);

    // A stray delimiter also pushes a cell past the names, but leaves no gap and makes its row longer than the others.
    private bool MayHaveNotes(Row row) =>
        row.Count > width && row.Count <= written.PaddedWidth && (hasPaddedRows || row[width].Length == 0);
}
