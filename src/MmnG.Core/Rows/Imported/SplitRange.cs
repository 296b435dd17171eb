namespace MmnG;

/// <summary>A range in three cells, as Avaya CMS writes it: 12:30, a dash, and 1:00PM.</summary>
internal sealed class SplitRange(int first)
{
    private const long HalfDay = TimeSpan.TicksPerDay / 2;

    public static SplitRange? Find(TableHead head)
    {
        for (int column = 0; column < head.Names.Length; column++)
        {
            if (head.Sample.Any(row => BeginsAt(row, column)) && IsTimeName(head.Names[column], column))
                return new(column);
        }
        return null;
    }

    public static bool IsDash(string cell) => cell is "-" or "\u2013" or "\u2014" or "to";

    /// <summary>The header with one name for the three cells, whether or not it left room for them.</summary>
    public string[] NamesOf(string[] names)
    {
        string next = names.ElementAtOrDefault(first + 1) ?? "";
        bool leavesRoom = ColumnNames.IsUnnamed(next) || IsDash(next) || IsTimeName(next, first + 1);
        string name = ColumnNames.IsUnnamed(names[first]) ? "Time" : names[first];
        return [.. names.Take(first), name, "", "", .. names.Skip(first + (leavesRoom ? 3 : 1))];
    }

    public void Join(string[] cells)
    {
        if (!BeginsAt(cells, first))
            return;

        long start = GridTimes.TicksOf(cells[first])!.Value;
        long end = GridTimes.TicksOf(cells[first + 2])!.Value;

        // Only the end has AM or PM, which a spreadsheet turns into the 24-hour clock.
        bool isOnTwelveHours = new TimeSpan(start).Hours is >= 1 and <= 12 && !cells[first].Any(char.IsLetter);
        if (isOnTwelveHours && (end - start + TimeSpan.TicksPerDay) % TimeSpan.TicksPerDay > HalfDay)
            start = (start + HalfDay) % TimeSpan.TicksPerDay;

        cells[first] = Invariant($"{new DateTime(start):HH:mm:ss}-{new DateTime(end):HH:mm:ss}");
        cells[first + 1] = "";
        cells[first + 2] = "";
    }

    // Counts may have a dash between them too, for a figure that is missing.
    private static bool IsTimeName(string name, int column) =>
        IntervalVocabulary.NamesTime(name) || (column == 0 && ColumnNames.IsUnnamed(name));

    private static bool BeginsAt(string[] row, int column) =>
        column + 2 < row.Length && IsDash(row[column + 1]) && IsClock(row[column]) && IsClock(row[column + 2]);

    private static bool IsClock(string cell) => !cell.All(CellText.IsDigit) && GridTimes.TicksOf(cell) is not null;
}
