using System.Text.RegularExpressions;

namespace MmnG;

/// <summary>What Excel makes of a name that looks like a number or a date.</summary>
internal static class ExcelSpelling
{
    private const int ShortMonth = 3;

    private static readonly Regex Parts = new(@"[0-9]+|\p{L}+");

    public static bool MayTurn(string name, string into) =>
        into == "'" + name || IsSameNumber(name, into) || IsSameDate(name, into);

    public static bool MayChange(string name) =>
        name is not [var first, ..] || !char.IsLetter(first) || DateParts(name).Length > 0;

    // 0800 becomes 800, and +442079460000 becomes 4.42079E+11.
    private static bool IsSameNumber(string name, string cell)
    {
        if (NumberOf(name) is not { } original || NumberOf(cell) is not { } shown)
            return false;

        int exponentAt = cell.IndexOf("E+", StringComparison.OrdinalIgnoreCase);
        if (exponentAt <= 0)
            return original == shown;

        int decimals = cell.Take(exponentAt).Count(char.IsDigit) - 1;
        double lastDigit = Math.Pow(10, Math.Floor(Math.Log10(shown)) - decimals);
        return Math.Abs(original - shown) <= lastDigit / 2;
    }

    private static double? NumberOf(string text) =>
        double.TryParse(text.Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out double number)
            ? number
            : null;

    // 1-2 becomes 02-Jan, 01-Feb or a whole date, by the culture. So the order of the parts says nothing.
    private static bool IsSameDate(string name, string cell)
    {
        int[] original = DateParts(name);
        List<int> shown = [.. DateParts(cell)];
        bool isAsExcelWrites = shown.Count == 3 || (cell.Any(char.IsLetter) && cell.Any(mark => mark is '-' or '.'));
        return isAsExcelWrites && original.Length > 0 && original.All(shown.Remove);
    }

    /// <summary>The day, the month and a year's last two digits; none unless the text could be a date.</summary>
    private static int[] DateParts(string text)
    {
        int?[] parts = [.. Parts.Matches(text).Cast<Match>().Select(part => DatePart(part.Value))];
        return parts.Length is 2 or 3 && !parts.Contains(null) ? [.. parts.OfType<int>()] : [];
    }

    private static int? DatePart(string part)
    {
        if (int.TryParse(part, NumberStyles.None, CultureInfo.InvariantCulture, out int number))
            return number is <= 99 or (>= 1900 and < 2100) ? number % 100 : null;
        return MonthOf(part, CultureInfo.InvariantCulture) ?? MonthOf(part, CultureInfo.CurrentCulture);
    }

    private static int? MonthOf(string word, CultureInfo culture)
    {
        int place = Array.FindIndex(culture.DateTimeFormat.MonthNames, month =>
            month.StartsWith(word, StringComparison.OrdinalIgnoreCase)
        );
        return word.Length >= ShortMonth && place >= 0 ? place + 1 : null;
    }
}
