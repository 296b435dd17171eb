namespace MmnG;

/// <summary>A table's column names, and its first rows, by which a column's kind can be told.</summary>
internal sealed record TableHead(string Source, string[] Names, IReadOnlyList<string[]> Sample, char? Delimiter = null)
{
    public const int SampleRows = 200;

    /// <summary>The source of rows that came from the pipeline.</summary>
    public const string PipedRows = "the piped rows";

    /// <summary>One head for all the tables with this header, with rows from any of them.</summary>
    public TableHead? Pool { get; init; }

    /// <summary>The rows above the header.</summary>
    public IReadOnlyList<string[]> Titles { get; init; } = [];

    /// <summary>The cells of a text's header, with the blank ones after the last name.</summary>
    public int PaddedWidth { get; init; }

    public static string[] WithoutTrailingBlanks(string[] names)
    {
        int lastNamed = Array.FindLastIndex(names, name => name.Length > 0);
        return [.. names.Take(lastNamed + 1)];
    }

    /// <summary>The sampled cells of a column that hold something.</summary>
    public IEnumerable<string> Values(int column) =>
        Sample.Where(row => column < row.Length && !CellText.IsNone(row[column])).Select(row => row[column]);

    /// <summary>The first column of this name, whatever its case, spaces and punctuation, else −1.</summary>
    public int IndexOf(string name) => Array.FindIndex(Names, own => CellText.Key(own) == CellText.Key(name));

    /// <summary>Whether all these columns are there, whatever their case, spaces and punctuation.</summary>
    public bool HasColumns(params string[] wanted) =>
        !wanted.Select(CellText.Key).Except(Names.Select(CellText.Key)).Any();
}
