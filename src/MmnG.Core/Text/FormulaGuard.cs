namespace MmnG;

/// <summary>An apostrophe before text that a spreadsheet would run as a formula, quoted or not.</summary>
internal static class FormulaGuard
{
    private const char Mark = '\'';

    public static string Add(string text) => IsNeeded(text) ? Mark + text : text;

    public static bool IsOn(string text) => text is [Mark, ..] && IsNeeded(text);

    public static string Remove(string text) => IsOn(text) ? text[1..] : text;

    // A name that looks guarded is guarded again, so that it comes back whole.
    private static bool IsNeeded(string text) => text.TrimStart(Mark) is ['=' or '+' or '-' or '@' or '\t' or '\r', ..];
}
