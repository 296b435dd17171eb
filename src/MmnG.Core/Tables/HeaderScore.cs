namespace MmnG;

/// <summary>How much a row looks like a header: by the known columns it names, then by its width.</summary>
internal static class HeaderScore
{
    public const int Plausible = 2 * PointsPerKnownColumn;
    public const int Sure = 3 * PointsPerKnownColumn;

    /// <summary>How far down a header is looked for, past titles and notes.</summary>
    public const int MostRowsAbove = 40;

    // More than any width can give.
    private const int PointsPerKnownColumn = 10_000;

    public static int Of(string[] cells, ITableShape shape)
    {
        int width = Math.Min(cells.Count(cell => cell.Length > 0), Limits.Columns);

        if (shape is IGridShape grid && grid.CountGridColumns(cells) is > 0 and var gridColumns)
            return Plausible + gridColumns;

        // A row of calls may hold words such as "Abandoned" and "Agent", but it holds numbers too.
        int numbers = cells.Count(cell => cell.Length > 0 && CellText.IsDigit(cell[0]));
        if (numbers * 4 > cells.Length)
            return width;

        return shape.CountKnownColumns(cells) * PointsPerKnownColumn + width;
    }
}
