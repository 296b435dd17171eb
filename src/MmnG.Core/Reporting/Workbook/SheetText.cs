using System.Text.RegularExpressions;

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
