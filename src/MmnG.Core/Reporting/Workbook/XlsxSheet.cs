namespace MmnG;

/// <summary>One sheet of the workbook.</summary>
/// <param name="Name">The name it would like. <see cref="SheetNames"/> makes that valid and unique.</param>
/// <param name="Widths">Of its columns, in characters.</param>
/// <param name="Rows">Made one at a time, so that no long sheet is ever held in memory.</param>
internal sealed record XlsxSheet(string Name, double[] Widths, IEnumerable<SheetCell[]> Rows)
{
    private const int WidestNames = 60;

    public int FrozenRows { get; init; } = 1;

    public int FrozenColumns { get; init; }

    /// <summary>Whether the first row holds headings to filter by.</summary>
    public bool HasFilter { get; init; }

    public PrintSetup Print { get; init; } = new();

    /// <summary>The rows at the top of every printed page.</summary>
    public int RepeatedRows => Print.RepeatedRows ?? FrozenRows;

    /// <summary>Whether the workbook opens on it, rather than on its first sheet.</summary>
    public bool IsActive { get; init; }

    /// <summary>Whether a user chose the name, which then gives way to those of our own sheets.</summary>
    public bool IsNamedByUser { get; init; }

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
