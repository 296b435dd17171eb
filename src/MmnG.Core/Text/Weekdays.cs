namespace MmnG;

/// <summary>A typical week begins on Monday, where .NET counts from Sunday.</summary>
internal static class Weekdays
{
    public static int SinceMonday(DayOfWeek day) => ((int)day + 6) % 7;

    public static DayOfWeek AfterMonday(int days) => (DayOfWeek)((days + 1) % 7);

    /// <summary>The day whose English name begins with these three or more letters.</summary>
    public static DayOfWeek? Named(string text)
    {
        if (text.Length < 3)
            return null;
        string[] names = DateTimeFormatInfo.InvariantInfo.DayNames;
        int index = Array.FindIndex(names, name => name.StartsWith(text, StringComparison.OrdinalIgnoreCase));
        return index < 0 ? null : (DayOfWeek)index;
    }
}
