namespace MmnG.Commands;

/// <summary>
/// A piped row of intervals. Cmdlets bind its columns by name themselves: PowerShell's binder drops an optional column that
/// fails to convert without a word, and costs more than the calculation.
/// </summary>
internal sealed class PipedRow(PSObject input, long number, Action<RunWarning> warn)
{
    private static readonly string[] TimeColumns = ["Start", "Date", "DayOfWeek", "TimeOfDay", "Time"];

    private readonly List<KeyValuePair<string, object?>> cells = new PipedRecord(input).Cells();
    private ILookup<string, string>? namesByKey;

    public PSObject Input => input;

    public List<KeyValuePair<string, object?>> Cells => cells;

    /// <summary>Reports often name the start of each interval Interval.</summary>
    public string? IntervalClock => Text("Interval") is { } text && text.Contains(':') ? text : null;

    public bool IsBlank => cells.Count > 0 && cells.TrueForAll(cell => Values.IsBlank(cell.Value));

    public bool IsTotal
    {
        get
        {
            for (int i = 0; i < cells.Count; i++)
            {
                if (
                    Values.Unwrap(cells[i].Value) is not string { Length: > 2 } text
                    || !FillerRows.IsTotalLabel(text.Trim())
                )
                    continue;
                bool isBare = CellText.Key(text) is "total" or "totals" or "grandtotal";
                if (CellText.Is(cells[i].Key, "Queue") ? isBare && When.Length == 0 : isBare || i == 0)
                    return true;
            }
            return false;
        }
    }

    public string Columns => Wording.List(cells.Select(cell => cell.Key));

    public string? Queue => Text("Queue");

    /// <summary>The row, for a message.</summary>
    public string Place =>
        Invariant($"Row {number}")
        + (
            string.Join(", ", new[] { When, Queue }.Where(part => !string.IsNullOrEmpty(part))) is [_, ..] label
                ? $" ({label})"
                : ""
        );

    private string When =>
        string.Join(
            " ",
            TimeColumns
                .Select(name => Find(name)?.Value)
                .OfType<object>()
                .Select(value =>
                    Values.Unwrap(value) is DateTime time
                        ? Invariant($"{time:yyyy-MM-dd HH:mm}")
                        : Wording.Quote(value.ToString() ?? "").Trim('\'')
                )
        );

    /// <summary>Whether the column is there, blank or not.</summary>
    public bool Has(string name) => IndexOf(name) >= 0;

    /// <summary>The place of a column, or -1.</summary>
    public int IndexOf(string name) => cells.FindIndex(cell => CellText.Is(cell.Key, name));

    /// <summary>The first of these columns that has a value.</summary>
    public KeyValuePair<string, object?>? Find(params string[] names)
    {
        foreach (string name in names)
        {
            foreach (var cell in cells)
            {
                if (
                    cell.Key.Length == name.Length
                    && string.Equals(cell.Key, name, StringComparison.OrdinalIgnoreCase)
                    && !Values.IsBlank(cell.Value)
                )
                    return cell;
            }
        }
        return null;
    }

    /// <summary>The names of the columns that have one of these keys, as <see cref="KeyOf"/> makes them.</summary>
    public string[] NamesLike(params string[] keys) =>
        [.. keys.SelectMany(key => (namesByKey ??= cells.ToLookup(cell => KeyOf(cell.Key), cell => cell.Key))[key])];

    public static string KeyOf(string name) => CellText.Key(name.Replace("%", "percent"));

    public string? Text(params string[] names) =>
        Find(names) is { } cell ? CellText.Of(Values.Unwrap(cell.Value)).Trim() : null;

    public double? Number(params string[] names) => Read(names, static (value, row) => Values.Number(value, row));

    public double? Share(params string[] names) => Read(names, static (value, row) => Values.Share(value, row));

    public double? Duration(params string[] names) => Read(names, static (value, row) => Values.Duration(value, row));

    public double? Interval(params string[] names) =>
        Read(names, static (value, row) => Values.Duration(value, row, isInterval: true));

    /// <summary>
    /// The decimal mark for text such as 1,152: the current culture's, unless another cell has the long decimals of Export-Csv,
    /// which never groups thousands and may have run under another culture.
    /// </summary>
    public char DecimalMark(string ambiguous)
    {
        char own = NumberText.DecimalMarkOf(CultureInfo.CurrentCulture);
        WrittenNumber[] shown =
        [
            .. cells
                .Select(cell => Values.Unwrap(cell.Value))
                .OfType<string>()
                .Select(text => NumberText.Read(text.Trim().TrimEnd('%')))
                .Where(number => number is { IsNumber: true, IsAmbiguous: false, Decimals: > 0 }),
        ];
        if (Array.Find(shown, number => number.Decimals > 3).Mark is not '\0' and char certain)
            return certain;
        if (shown.Length > 0 && shown.All(number => number.Mark != own))
            warn(
                new(
                    "DecimalMark",
                    Invariant(
                        $"{Place}: {Wording.Quote(ambiguous)} was read as {NumberText.Read(ambiguous.Trim()).With(own)}, by the current culture, though other cells have '{NumberText.OtherMark(own)}' as their decimal mark. If that is wrong, set [cultureinfo]::CurrentCulture to that of the file."
                    )
                )
            );
        return own;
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
