namespace MmnG;

/// <summary>A kind of table whose columns are chosen once for all tables with the same header.</summary>
internal interface IPooledKind : ITableKind
{
    /// <summary>Whether only its values can show what a column of this name holds.</summary>
    bool IsToldByValues(string name);
}

/// <summary>
/// The rows by which columns are chosen: the first ones, and later ones that fill a column which was blank so far. A
/// day without an answered call cannot show which column is the answer.
/// </summary>
internal sealed class PooledSample
{
    private const int EnoughValues = 5;

    private readonly TableHead first;
    private readonly List<string[]> rows;
    private readonly int[] values;
    private readonly List<int> lacking;

    public PooledSample(TableHead first, IPooledKind kind)
    {
        this.first = first;
        rows = [.. first.Sample];
        values = new int[first.Names.Length];
        lacking = [.. Enumerable.Range(0, values.Length).Where(column => kind.IsToldByValues(first.Names[column]))];
        foreach (string[] row in rows)
            CountValues(row);
    }

    public bool IsComplete => lacking.Count == 0 && rows.Count >= TableHead.SampleRows;

    public TableHead Head => first with { Sample = rows };

    public void Offer(Row row)
    {
        if (rows.Count >= TableHead.SampleRows && !FillsLack(row))
            return;

        string[] cells = row.ToArray();
        rows.Add(cells);
        CountValues(cells);
    }

    // Databases write zeros, or their day zero, for what never happened.
    private static bool IsValue(Cell text)
    {
        foreach (char c in text)
        {
            if (c is not ('0' or ':' or '-' or '.' or ' '))
                return !text.IsNone() && !NeverText.Is(text.ToString());
        }
        return false;
    }

    private bool FillsLack(Row row)
    {
        foreach (int column in lacking)
        {
            if (IsValue(row[column]))
                return true;
        }
        return false;
    }

    private void CountValues(string[] row)
    {
        foreach (int column in lacking)
        {
            if (column < row.Length && IsValue(row[column]))
                values[column]++;
        }
        lacking.RemoveAll(column => values[column] >= EnoughValues);
    }
}
