namespace MmnG;

/// <summary>Dates such as 990615, whose order only the user can confirm.</summary>
internal static class SixDigitDates
{
    private static readonly string[] Formats = ["yyMMdd", "ddMMyy", "MMddyy"];

    /// <summary>The formats that read the first value, and every other that has six digits.</summary>
    public static string[] FormatsOf(string[] values)
    {
        if (!HasShape(values[0]))
            return [];
        return Array.FindAll(Formats, format => values.Where(HasShape).All(value => Fits(value, format)));
    }

    private static bool HasShape(string value) => value.Length == Formats[0].Length && value.All(CellText.IsDigit);

    private static bool Fits(string value, string format) =>
        DateTime.TryParseExact(value, format, CultureInfo.InvariantCulture, DateTimeStyles.None, out _);
}
