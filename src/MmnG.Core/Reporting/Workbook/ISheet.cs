namespace MmnG;

/// <summary>One sheet of the workbook.</summary>
internal interface ISheet
{
    /// <summary>The name it would like. <see cref="SheetNames"/> makes that valid and unique.</summary>
    string Name { get; }

    SheetLayout Layout { get; }

    /// <summary>Made one at a time, so that no sheet is ever held in memory.</summary>
    IEnumerable<SheetCell[]> Rows();
}

/// <summary>The widths of a sheet's columns, in characters, and how much of it stays in view.</summary>
internal sealed record SheetLayout(IReadOnlyList<double> Widths, int FrozenRows, int FrozenColumns = 0)
{
    private const int WidestNames = 60;

    /// <summary>Whether the first row holds headings to filter by.</summary>
    public bool HasFilter { get; init; }

    public string? FilterRange => HasFilter ? $"A1:{ColumnName(Widths.Count)}1" : null;

    /// <summary>The letters of a column, counted from 1.</summary>
    public static string ColumnName(int column)
    {
        const int Letters = 26;
        string before = column > Letters ? ColumnName((column - 1) / Letters) : "";
        return before + (char)('A' + (column - 1) % Letters);
    }

    /// <summary>A width for these names, with room for wide letters. Longer names wrap.</summary>
    public static double WidthOf(IEnumerable<string> names)
    {
        int longest = names.Select(name => name.Length).DefaultIfEmpty().Max();
        return Math.Min(WidestNames, Math.Max(14, 1.2 * longest + 2));
    }
}
