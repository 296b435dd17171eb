namespace MmnG;

/// <summary>
/// The data fields of an event. A file has them as the rest of its line. A database keeps them in five columns or in
/// one, and what does not fit stays joined in the last.
/// </summary>
internal sealed class AsteriskData
{
    public const string WaitName = "htime";

    private const string TalkName = "ttime";

    private readonly int[] columns;
    private readonly bool isFile;

    // Some tables keep the old column "data", empty, beside data1 to data5.
    private readonly bool firstMayBeUnused;

    public AsteriskData(TableHead head, ColumnFinder finder, bool isFile)
    {
        string[] keys = [.. head.Names.Select(CellText.Key)];
        IEnumerable<int> found = Enumerable.Range(0, keys.Length).Where(column => IsDataColumn(keys[column]));
        columns = [.. found.OrderBy(column => keys[column], StringComparer.Ordinal)];
        if (columns.Length == 0)
        {
            WaitColumn = Array.IndexOf(keys, WaitName);
            TalkColumn = Array.IndexOf(keys, TalkName);
            if (WaitColumn < 0 || TalkColumn < 0)
                throw finder.Missing("the events' data", "Export those columns too, named data1 to data5");
        }

        this.isFile = isFile;
        firstMayBeUnused = !isFile && columns.Length > 1 && keys[columns[0]] == "data";
    }

    public int FirstColumn => columns[0];

    /// <summary>For a table that has the wait and the talk time in place of the data fields; else −1.</summary>
    public int WaitColumn { get; } = -1;

    public int TalkColumn { get; } = -1;

    /// <summary>Without blanks at the end.</summary>
    public List<string> FieldsOf(Row row)
    {
        List<string> fields = [];
        foreach (int column in ColumnsOf(row))
            fields.AddRange(row[column].ToString().Split('|'));
        while (fields.Count > 0 && CellText.IsBlank(fields[^1]))
            fields.RemoveAt(fields.Count - 1);
        return fields;
    }

    private static bool IsDataColumn(string key) => key is "data" or ['d', 'a', 't', 'a', >= '1' and <= '9'];

    private IEnumerable<int> ColumnsOf(Row row)
    {
        if (isFile)
            return Enumerable.Range(FirstColumn, Math.Max(0, row.Count - FirstColumn));
        return firstMayBeUnused && row[FirstColumn].IsBlank() ? columns.Skip(1) : columns;
    }
}
