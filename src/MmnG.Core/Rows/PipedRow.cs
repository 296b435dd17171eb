namespace MmnG;

/// <summary>
/// A piped row of intervals. Cmdlets bind its columns by name themselves: PowerShell's binder drops an optional
/// column that fails to convert without a word, and costs more than the calculation.
/// </summary>
/// <param name="input">The row as it came, for an error's target.</param>
/// <param name="cells">Its cells as plain values.</param>
/// <param name="number">Its place in the input, from 1.</param>
/// <param name="shapes">The shapes that the run has met.</param>
/// <param name="warn">Takes the warnings.</param>
internal sealed class PipedRow(
    object input,
    List<KeyValuePair<string, object?>> cells,
    long number,
    RowShapes shapes,
    Action<RunWarning> warn
)
{
    // Thousands come in threes, so more digits than this after a mark are decimals.
    private const int GroupDigits = 3;

    private RowShape? shape;

    public object Input => input;

    /// <summary>The typed object behind the cells, or null for a mere bag of values, as from a CSV file.</summary>
    public object? Source { get; init; }

    /// <summary>The cells as they came, to be carried into a result.</summary>
    public required List<KeyValuePair<string, object?>> GivenCells { get; init; }

    public List<KeyValuePair<string, object?>> Cells => cells;

    public RowShape Shape => shape ??= shapes.Of(cells);

    /// <summary>The cell that tells when the interval starts, which may be a range.</summary>
    public object? TimeCell => Value(ColumnNames.Start) ?? IntervalClock ?? Value(Shape.Start);

    /// <summary>Reports often name the start of each interval Interval.</summary>
    public string? IntervalClock => Text(ColumnNames.Interval) is { } text && text.Contains(':') ? text : null;

    public bool IsBlank => cells.Count > 0 && cells.TrueForAll(cell => Values.IsBlank(cell.Value));

    public bool IsTotal
    {
        get
        {
            for (int i = 0; i < cells.Count; i++)
            {
                if (MarksTotal(i))
                    return true;
            }
            return false;
        }
    }

    public string Columns => Wording.List(cells.Select(cell => cell.Key));

    public string? Queue => Text(Shape.Queue);

    /// <summary>
    /// Its own count of calls. A result that gives its volume by the hour leaves Calls blank, and its carried Offered
    /// is not that volume.
    /// </summary>
    public double? Calls =>
        Number(ColumnNames.Calls)
        ?? (Has(ColumnNames.Calls) && Has(ColumnNames.CallsPerHour) ? null : Number(Shape.Count));

    /// <summary>0 where the volume is blank and its table shows that this means none.</summary>
    public double? CallsOfBlank { get; set; }

    /// <summary>The row, for a message.</summary>
    public string Place => Whereabouts.ToString();

    public RowPlace Whereabouts =>
        new(number, [.. Shape.When.Select(name => Find(name)?.Value).OfType<object>()], Queue);

    /// <summary>Whether the column is there, blank or not.</summary>
    public bool Has(string name) => IndexOf(name) >= 0;

    /// <summary>The place of a column, or -1.</summary>
    public int IndexOf(string name) => Shape.PlacesOf(name) is [var first, ..] ? first : -1;

    /// <summary>The first of these columns that has a value.</summary>
    public KeyValuePair<string, object?>? Find(params string[] names)
    {
        foreach (string name in names)
        {
            foreach (int column in Shape.PlacesOf(name))
            {
                if (!Values.IsBlank(cells[column].Value))
                    return cells[column];
            }
        }
        return null;
    }

    /// <summary>For a cell that is only looked at: its fault, if it has one, is told by whoever needs it.</summary>
    public static T? IfReadable<T>(PipedRow row, Func<PipedRow, T?> read)
        where T : struct
    {
        try
        {
            return read(row);
        }
        catch (MmnGException)
        {
            return null;
        }
    }

    public static string KeyOf(string name) => CellText.Key(name.Replace("%", "percent"));

    /// <summary>A typed date or time as it is, and anything else as text.</summary>
    public object? Value(params string[] names) =>
        Values.Unwrap(Find(names)?.Value) is (DateTime or DateTimeOffset) and var typed ? typed : Text(names);

    public string? Text(params string[] names) =>
        Find(names) is { } cell ? Unguarded(CellText.Of(Values.Unwrap(cell.Value))).Trim() : null;

    public bool Flag(string name) => CellText.Is(Text(name) ?? "", bool.TrueString);

    public double? Number(params string[] names) => Read(names, static (value, row) => Values.Number(value, row));

    public double? Share(params string[] names) => Read(names, static (value, row) => Values.Share(value, row));

    public double? Duration(params string[] names) => Read(names, static (value, row) => Values.Duration(value, row));

    public double? Interval(params string[] names) =>
        Read(names, static (value, row) => Values.Duration(value, row, isInterval: true));

    /// <summary>
    /// The decimal mark for text such as 1,152: the current culture's, unless another cell has the long decimals of
    /// Export-Csv, which never groups thousands and may have run under another culture.
    /// </summary>
    public char DecimalMark(string ambiguous)
    {
        char own = NumberText.DecimalMarkOf(CultureInfo.CurrentCulture);
        WrittenNumber[] shown = PlainDecimals();
        char certain = Array.Find(shown, written => written.Decimals > GroupDigits).Mark;
        if (certain != '\0')
            return certain;
        if (shown.Length > 0 && shown.All(written => written.Mark != own))
            WarnOfOtherMark(ambiguous, own);
        return own;
    }

    // Only in a kept plan is the apostrophe known to be ours.
    private string Unguarded(string text) =>
        FormulaGuard.IsOn(text) && Has(ColumnNames.PlanFormat) ? FormulaGuard.Remove(text) : text;

    private bool MarksTotal(int column)
    {
        if (Values.Unwrap(cells[column].Value) is not string { Length: > 2 } text)
            return false;
        if (!TotalLabels.IsPossible(text.Trim()))
            return false;

        // Under a blank heading beside the table, it is a note.
        if (ColumnNames.IsUnnamed(cells[column].Key) && column > 0 && Whereabouts.HasTime)
            return false;

        // A real queue may be named Total, but then its rows have a time, and their sums tell.
        bool isWordAlone =
            CellText.Key(text) is "total" or "totals" or "grandtotal"
            || TotalLabels.IsCertain(text.Trim().TrimEnd(':'));
        if (CellText.Is(cells[column].Key, ColumnNames.Queue))
            return isWordAlone && !Whereabouts.HasTime;

        // A longer label counts only in the first column, where reports put it. Elsewhere it may be a remark or a name.
        return isWordAlone || (column == 0 && !Shape.Queue.Contains(cells[column].Key));
    }

    /// <summary>The cells whose decimal mark cannot be taken for a thousands separator.</summary>
    private WrittenNumber[] PlainDecimals()
    {
        IEnumerable<string> texts = cells.Select(cell => Values.Unwrap(cell.Value)).OfType<string>();
        IEnumerable<WrittenNumber> numbers = texts.Select(text => NumberText.Read(text.Trim().TrimEnd('%')));
        return [.. numbers.Where(written => written is { IsNumber: true, IsAmbiguous: false, Decimals: > 0 })];
    }

    private void WarnOfOtherMark(string ambiguous, char own)
    {
        double reading = NumberText.Read(ambiguous.Trim()).With(own);
        string message = Invariant(
            $"{Place}: {Wording.Quote(ambiguous)} was read as {reading}, by the current culture, "
                + $"though other cells have '{NumberText.OtherMark(own)}' as their decimal mark. "
                + $"If that is wrong, set [cultureinfo]::CurrentCulture to that of the file."
        );
        warn(new("DecimalMark", message));
    }

    private double? Read(string[] names, Func<object?, PipedRow, double> read)
    {
        if (Find(names) is not { } cell)
            return null;
        try
        {
            return read(cell.Value, this);
        }
        catch (MmnGException error)
        {
            throw error.At($"column {Wording.Quote(cell.Key)}");
        }
    }
}

/// <summary>What names a piped row in a message. It can be kept without the row, and is worded only when needed.</summary>
/// <param name="number">The row's place in the input, from 1.</param>
/// <param name="times">Its cells that tell the time.</param>
/// <param name="queue">Its queue.</param>
internal sealed class RowPlace(long number, object[] times, string? queue)
{
    public bool HasTime => times.Length > 0;

    /// <summary>Equal for rows that spell their time alike.</summary>
    public object? Time =>
        times.Aggregate((object?)null, static (earlier, cell) => earlier is null ? cell : (earlier, cell));

    public override string ToString()
    {
        string?[] parts = [string.Join(" ", times.Select(Show)), queue];
        string label = string.Join(", ", parts.Where(part => !string.IsNullOrEmpty(part)));
        return label.Length == 0 ? Invariant($"Row {number}") : Invariant($"Row {number} ({label})");
    }

    private static string Show(object value)
    {
        if (Values.Unwrap(value) is DateTime time)
            return Invariant($"{time:yyyy-MM-dd HH:mm}");
        return Wording.Quote(value.ToString() ?? "").Trim('\'');
    }
}
