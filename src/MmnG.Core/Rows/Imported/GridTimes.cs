namespace MmnG;

/// <summary>The times of day that head the columns of a grid whose days run down.</summary>
internal static class GridTimes
{
    // Two clocks side by side may be the start and the end in a title.
    private const int FewestColumns = 3;

    /// <summary>The columns of the times, if these cells are such a header: no number, and clocks that rise.</summary>
    public static int[] InHeader(string[] cells)
    {
        if (cells.Any(cell => NumberText.Read(cell).IsNumber))
            return [];

        int[] columns = [.. Enumerable.Range(0, cells.Length).Where(column => TicksOf(cells[column]) is not null)];
        long?[] clocks = Array.ConvertAll(columns, column => TicksOf(cells[column]));
        bool rises = clocks.Zip(clocks.Skip(1), (before, after) => before < after).All(isLater => isLater);
        return columns.Length >= FewestColumns && columns[0] > 0 && rises ? columns : [];
    }

    public static long? TicksOf(string text)
    {
        if (text.Length == 0 || !CellText.IsDigit(text[0]))
            return null;
        string start = IntervalSpelling.Plain(IntervalSpelling.Split(text).Start, null);
        bool isRead = StampText.TryRead(start, DateOrder.Unknown, out Stamp stamp);
        return isRead && stamp is { HasClock: true, HasDate: false } ? stamp.TimeOfDay : null;
    }
}
