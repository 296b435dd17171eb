namespace MmnG;

internal abstract class Row
{
    public abstract int Count { get; }

    /// <summary>Where the row is, for a message.</summary>
    public abstract string Place { get; }

    /// <summary>Whether this is a last line that its writer has not finished.</summary>
    public virtual bool IsCutOff => false;

    /// <summary>The bare text of a cell; empty beyond the end of the row.</summary>
    public abstract Cell this[int column] { get; }

    public string[] ToArray()
    {
        string[] cells = new string[Count];
        for (int i = 0; i < cells.Length; i++)
            cells[i] = this[i].ToString();
        return cells;
    }
}

/// <summary>A table's column names, and its first rows, by which a column's kind can be told.</summary>
internal sealed record TableHead(string Source, string[] Names, IReadOnlyList<string[]> Sample, char? Delimiter = null)
{
    public const int SampleRows = 200;

    public IEnumerable<string> Values(int column) =>
        Sample.Where(row => column < row.Length && !CellText.IsNone(row[column])).Select(row => row[column]);
}

/// <summary>The rows of a file, one at a time. The table is its own current row.</summary>
internal abstract class Table : Row, IDisposable
{
    public abstract TableHead Head { get; }

    /// <summary>How the file was understood, for -Verbose.</summary>
    public abstract string Description { get; }

    public abstract double ShareRead { get; }

    public abstract bool Next();

    public abstract void Dispose();
}
