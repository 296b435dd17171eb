namespace MmnG;

/// <summary>Turns the carried columns of numbers into numbers, so that they sort and add up.</summary>
internal static class CarriedNumbers
{
    private const char NoMark = '\0';

    // A leading zero or plus, a space, a bare exponent or more digits than a double holds mark a code.
    private static readonly Regex Code = new(@"^0[0-9]|^\+| |^[0-9]+[eE][0-9]|^[0-9]{16}");

    /// <param name="rows">Whose carried cells are still text.</param>
    /// <param name="tableMark">The table's decimal mark, or 0 if it is unknown.</param>
    public static void Settle(List<TableInterval> rows, char tableMark)
    {
        int width = rows.Count == 0 ? 0 : rows[0].Carried.Length;
        for (int column = 0; column < width; column++)
            Settle(rows, column, tableMark);
    }

    private static void Settle(List<TableInterval> rows, int column, char tableMark)
    {
        string[] texts = [.. rows.Select(row => row.Carried[column].Value).OfType<string>()];
        WrittenNumber[] numbers = Array.ConvertAll(texts, text => NumberText.Read(text));
        char ownMark = Array.Find(numbers, number => !number.IsAmbiguous && number.Mark != NoMark).Mark;
        char mark = ownMark == NoMark ? tableMark : ownMark;

        bool IsKnown(WrittenNumber number) => number.IsNumber && (!number.IsAmbiguous || mark != NoMark);

        bool areNumbers = numbers.All(IsKnown) && !texts.Any(Code.IsMatch);
        foreach (TableInterval row in rows)
        {
            KeyValuePair<string, object?> cell = row.Carried[column];
            WrittenNumber number = NumberText.Read(cell.Value as string ?? "");

            // The next cmdlet does not know the table's decimal mark, so such a number is read even among text.
            bool needsMark = number.IsAmbiguous || number.Mark == ',';
            if (IsKnown(number) && (areNumbers || needsMark))
                row.Carried[column] = new(cell.Key, number.With(mark));
        }
    }
}
