namespace MmnG;

/// <summary>Text as a workbook can hold it.</summary>
internal static class SheetText
{
    /// <summary>Excel reads _x0041_ as the letter A.</summary>
    public static readonly Regex EscapeStart = new("_(?=x[0-9A-Fa-f]{4}_)");

    private const int LongestCell = 32_767;

    // Control characters and halves of surrogate pairs, which XML cannot hold.
    private static readonly Regex Unprintable = new(
        @"[\p{Cc}\uFFFE\uFFFF]|[\uD800-\uDBFF](?![\uDC00-\uDFFF])|(?<![\uD800-\uDBFF])[\uDC00-\uDFFF]"
    );

    public static string Printable(string text) => Unprintable.Replace(text, " ");

    public static string ForCell(string text) => EscapeStart.Replace(Cut(Printable(text), LongestCell), "_x005F_");

    /// <summary>Never cuts within a surrogate pair.</summary>
    public static string Cut(string text, int length)
    {
        if (text.Length <= length)
            return text;
        return text.Substring(0, char.IsHighSurrogate(text[length - 1]) ? length - 1 : length);
    }
}

/// <summary>Turns any text into a name that Excel takes for a sheet, and gives no name twice.</summary>
internal static class SheetNames
{
    private const int LongestName = 31;

    /// <summary>Our own sheets choose first, so that a queue called Notes does not take that name.</summary>
    public static string[] Of(IReadOnlyList<XlsxSheet> sheets)
    {
        // Excel keeps this name for its own record of changes.
        HashSet<string> taken = new(["History"], StringComparer.OrdinalIgnoreCase);
        string[] names = new string[sheets.Count];
        foreach (int i in Enumerable.Range(0, sheets.Count).OrderBy(i => sheets[i].IsNamedByUser))
            names[i] = Take(sheets[i].Name, taken);
        return names;
    }

    private static string Take(string wanted, HashSet<string> taken)
    {
        string allowed = Regex.Replace(SheetText.Printable(wanted), @"[\\/?*\[\]:\s]+", " ");
        allowed = SheetText.EscapeStart.Replace(allowed, " ");
        string name = Cut(allowed, LongestName);
        for (int copy = 2; !taken.Add(name); copy++)
        {
            string suffix = Invariant($" ({copy})");
            name = Cut(allowed, LongestName - suffix.Length) + suffix;
        }
        return name;
    }

    // A name may neither begin nor end with an apostrophe, and the cut may have bared one.
    private static string Cut(string text, int length)
    {
        string name = SheetText.Cut(text.Trim(' ', '\''), length).TrimEnd(' ', '\'');
        return name.Length > 0 ? name : "Queue";
    }
}
