namespace MmnG;

/// <summary>Users' text, made fit for a message.</summary>
internal static class Wording
{
    private const int LongestQuote = 60;
    private const int MostNames = 30;

    public static string Quote(string text)
    {
        string shown = text.Length > LongestQuote ? text.Remove(LongestQuote) + "..." : text;

        // A control character could break the message's line, or command the terminal.
        char[] printable = [.. shown.Select(c => char.IsControl(c) ? '?' : c)];
        return $"'{new string(printable)}'";
    }

    public static string List(IEnumerable<string> names)
    {
        string[] first = [.. names.Take(MostNames + 1)];
        string listed = string.Join(", ", first.Take(MostNames).Select(Quote));
        return first.Length > MostNames ? listed + " and more" : listed;
    }
}
