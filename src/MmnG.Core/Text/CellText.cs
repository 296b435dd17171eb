#if NET
using System.Numerics;
using System.Runtime.InteropServices;
#endif

namespace MmnG;

/// <summary>Operations on the text of a cell, which is a span on .NET and a string on .NET Framework.</summary>
internal static class CellText
{
    /// <summary>No number, stamp or duration is longer, so longer text is not parsed.</summary>
    public const int LongestValue = 64;

    private const char ByteOrderMark = '\uFEFF';
    private const char FirstSpaceBeyondAscii = '\u0085';
    private const char FirstCombiningMark = '\u0300';
    private const char FirstNoncharacter = '\uFDD0';

#if NET
    private const int CharsPerBlock = sizeof(ulong) / sizeof(char);

    public static Cell Part(this Cell text, int start, int length) => text.Slice(start, length);

    public static bool Is(this Cell text, string word) => text.Equals(word, StringComparison.OrdinalIgnoreCase);

    /// <summary>Cells are short, and a call to the runtime's comparison would cost more than comparing them.</summary>
    [MethodImpl(Compilation.Inline)]
    public static bool IsExactly(this Cell text, string word)
    {
        if (text.Length != word.Length)
            return false;
        if (text.Length < CharsPerBlock)
            return text.Length == 0 || PackedShort(text) == PackedShort(word);

        int last = text.Length - CharsPerBlock;
        for (int i = 0; i < last; i += CharsPerBlock)
        {
            if (BlockAt(text, i) != BlockAt(word, i))
                return false;
        }
        return BlockAt(text, last) == BlockAt(word, last);
    }

    /// <summary>As CopyTo, which is likewise a call for each cell.</summary>
    [MethodImpl(Compilation.Inline)]
    public static void CopyInto(this Cell text, Span<char> target)
    {
        if (text.Length < CharsPerBlock)
        {
            for (int i = 0; i < text.Length; i++)
                target[i] = text[i];
            return;
        }

        int last = text.Length - CharsPerBlock;
        for (int i = 0; i < last; i += CharsPerBlock)
            SetBlockAt(target, i, BlockAt(text, i));
        SetBlockAt(target, last, BlockAt(text, last));
    }

    public static bool BeginsExactly(this Cell text, string start) => text.StartsWith(start.AsSpan());

    /// <summary>Takes four characters at a time; the last four may overlap those before.</summary>
    [MethodImpl(Compilation.Inline)]
    public static uint Hash(this Cell text)
    {
        // 2^64 over the golden ratio, a multiplier that spreads every bit into the upper half.
        const ulong Mixer = 0x9E3779B97F4A7C15;
        if (text.Length == 0)
            return 0;

        int last = text.Length - CharsPerBlock;
        ulong hash = (last < 0 ? PackedShort(text) : BlockAt(text, last)) * Mixer;
        for (int i = 0; i < last; i += CharsPerBlock)
            hash = (BitOperations.RotateLeft(hash, 29) ^ BlockAt(text, i)) * Mixer;
        return (uint)((hash ^ (hash >> 32)) * Mixer >> 32);
    }

    // The first, middle and last characters are all that a text of one to three has.
    [MethodImpl(Compilation.Inline)]
    private static ulong PackedShort(Cell text) => text[0] | (ulong)text[text.Length / 2] << 16 | (ulong)text[^1] << 32;

    [MethodImpl(Compilation.Inline)]
    private static ulong BlockAt(Cell text, int start) =>
        Unsafe.ReadUnaligned<ulong>(ref FirstByteOf(text.Slice(start, CharsPerBlock)));

    [MethodImpl(Compilation.Inline)]
    private static void SetBlockAt(Span<char> text, int start, ulong block) =>
        Unsafe.WriteUnaligned(ref FirstByteOf(text.Slice(start, CharsPerBlock)), block);

    [MethodImpl(Compilation.Inline)]
    private static ref byte FirstByteOf(Cell text) => ref Unsafe.As<char, byte>(ref MemoryMarshal.GetReference(text));
#else
    public static Cell Part(this Cell text, int start, int length) => text.Substring(start, length);

    public static bool Is(this Cell text, string word) => string.Equals(text, word, StringComparison.OrdinalIgnoreCase);

    public static bool IsExactly(this Cell text, string word) => text == word;

    public static bool BeginsExactly(this Cell text, string start) => text.StartsWith(start, StringComparison.Ordinal);

    public static uint Hash(this Cell text) => (uint)text.GetHashCode();
#endif

    public static Cell From(this Cell text, int start) => text.Part(start, text.Length - start);

    public static bool IsDigit(char c) => (uint)(c - '0') <= 9;

    /// <summary>Without the space, stray quotes and Excel's ="…" around a value.</summary>
    [MethodImpl(Compilation.Inline)]
    public static Cell Cleaned(this Cell text)
    {
        if (text.Length == 0)
            return text;
        bool isClean = text[0] != '=' && IsNeverTrimmed(text[0]) && IsNeverTrimmed(text[text.Length - 1]);
        return isClean ? text : Unwrapped(text);
    }

    /// <summary>One or two hyphens, en dashes or em dashes.</summary>
    [MethodImpl(Compilation.Inline)]
    public static bool IsDash(this Cell text) =>
        text.Length is 1 or 2 && text[0] is '-' or '\u2013' or '\u2014' && text[text.Length - 1] == text[0];

    /// <summary>Empty, or a database's way of saying so.</summary>
    [MethodImpl(Compilation.Inline)]
    public static bool IsBlank(this Cell text) => text.Length == 0 || (MayBeWordForNone(text) && IsNull(text));

    /// <summary>Any usual way of saying that there is no value.</summary>
    [MethodImpl(Compilation.Inline)]
    public static bool IsNone(this Cell text) => text.Length == 0 || (MayBeWordForNone(text) && IsWordForNone(text));

    /// <summary>Lower-case letters and digits alone: how names and words are compared.</summary>
    public static string Key(string text)
    {
        var key = new System.Text.StringBuilder(text.Length);
        foreach (char c in text)
        {
            if (char.IsLetterOrDigit(c))
                key.Append(char.ToLowerInvariant(c));
        }
        return key.ToString();
    }

    /// <summary>
    /// One spelling for names that look the same: accents composed, and without the padding of a fixed-width export.
    /// </summary>
    public static string Name(string text)
    {
        text = text.TrimEnd('\0');
        if (!text.Any(c => c >= FirstCombiningMark))
            return text;

        // Normalize throws on a lone surrogate or a noncharacter.
        bool mayBeInvalid = text.Any(c => char.IsSurrogate(c) || c >= FirstNoncharacter);
        return mayBeInvalid ? text : text.Normalize();
    }

    /// <summary>A typed value from a workbook or the pipeline, spelled so that it has only one reading.</summary>
    public static string Of(object? value) =>
        value switch
        {
            null or DBNull => "",
            string text => text,
            DateTime clock when IsOnExcelDayZero(clock) => Of(clock.TimeOfDay),
            DateTime stamp => stamp.ToString(FormatOf(stamp), CultureInfo.InvariantCulture),
            DateTimeOffset stamp => stamp.ToString("o", CultureInfo.InvariantCulture),
            TimeSpan span => span.ToString("c", CultureInfo.InvariantCulture),
            double number => Unambiguous(number.ToString("R", CultureInfo.InvariantCulture)),
            float or decimal => Unambiguous(Convert.ToString(value, CultureInfo.InvariantCulture) ?? ""),
            _ => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "",
        };

    // Most cells are too long for any such word or begin with a digit, and are spared the comparisons.
    [MethodImpl(Compilation.Inline)]
    private static bool MayBeWordForNone(Cell text) => text.Length <= "#N/A".Length && !IsDigit(text[0]);

    private static bool IsNull(Cell text) => text.Is("NULL") || text.Is("\\N");

    [MethodImpl(Compilation.Hot)]
    private static bool IsWordForNone(Cell text) =>
        IsNull(text) || text.IsDash() || text.Is("NA") || text.Is("N/A") || text.Is("#N/A") || text.Is("None");

    // A workbook gives a time alone as a time on one of the days around 1 January 1900.
    public static bool IsOnExcelDayZero(DateTime stamp) => stamp is { Year: 1899 or 1900, DayOfYear: 1 or >= 364 };

    private static string FormatOf(DateTime stamp)
    {
        if (stamp.Kind == DateTimeKind.Utc)
            return "o";
        return stamp.TimeOfDay == TimeSpan.Zero ? "yyyy-MM-dd" : "yyyy-MM-ddTHH:mm:ss.FFFFFFF";
    }

    // Every kind of space, the quote and the byte order mark lie outside this range.
    [MethodImpl(Compilation.Inline)]
    private static bool IsNeverTrimmed(char c) => c is > '"' and < FirstSpaceBeyondAscii;

    private static Cell Unwrapped(Cell text)
    {
        text = text.Trim();
        if (text.Length > 0 && text[0] == ByteOrderMark)
            text = text.From(1);
        int quoteAt = text.Length > 2 && text[0] == '=' ? 1 : 0;
        bool isQuoted = text.Length >= 2 && text[quoteAt] == '"' && text[text.Length - 1] == '"';
        return isQuoted ? text.Part(quoteAt + 1, text.Length - quoteAt - 2).Trim() : text;
    }

    // 1.152 could be read as over a thousand, and 1.1520 cannot.
    private static string Unambiguous(string number)
    {
        bool hasThreeDecimals = number.Length > 4 && number[number.Length - 4] == '.';
        return hasThreeDecimals ? number + "0" : number;
    }
}
