using System.Text.RegularExpressions;

namespace MmnG;

/// <summary>The first and the last date of the calendar, which databases write for an event that never came.</summary>
internal static class NeverText
{
    private static readonly Regex Never = new(
        @"^(0000-00-00|0001-01-01|9999-12-31|0?1[-/.]0?1[-/.]0001|(12[-/.]31|31[-/.]12)[-/.]9999)"
    );

    public static bool Is(string text) => Never.IsMatch(text);
}
