namespace MmnG;

/// <summary>Notices a row whose cells have shifted.</summary>
internal static class RowWidth
{
    /// <summary>Empty cells beyond the header, or missing ones that are not read, shift nothing.</summary>
    public static RowFault? Fault(Row row, int width, int leastWidth)
    {
        bool overflows = false;
        for (int column = width; column < row.Count; column++)
            overflows |= row[column].Length > 0;

        if (leastWidth == 0 || (!overflows && row.Count >= leastWidth))
            return null;

        string start = Wording.Quote(row[0].ToString());
        return new(
            Invariant(
                $"the row, which begins {start}, has {row.Count} cells, but the header has {width}. "
                    + $"Look for a missing cell, or a delimiter inside a cell without quotes."
            )
        );
    }
}
