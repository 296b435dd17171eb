using System.Runtime.CompilerServices;
#if NET
using System.Numerics;
using System.Runtime.InteropServices;
#endif


namespace MmnG;

/// <summary>The few operations on a cell whose spelling differs between the two targets.</summary>
internal static class CellText
{
#if NET
    public static Cell Part(this Cell text, int start, int length) => text.Slice(start, length);

    public static bool Is(this Cell text, string word) => text.Equals(word, StringComparison.OrdinalIgnoreCase);

    public static bool IsExactly(this Cell text, string word) => text.SequenceEqual(word);

    /// <summary>Takes four characters at a time; the last four may overlap those before.</summary>
    [MethodImpl(Compilation.Inline)]
    public static uint Hash(this Cell text)
    {
        const ulong Odd = 0x9E3779B97F4A7C15;
        if (text.Length < 4)
            return text.Length == 0
                ? 0
                : (uint)((text[0] + ((ulong)text[text.Length / 2] << 8) + ((ulong)text[^1] << 16)) * Odd >> 32);
        ReadOnlySpan<byte> bytes = MemoryMarshal.AsBytes(text);
        ulong hash = MemoryMarshal.Read<ulong>(bytes[^8..]) * Odd;
        for (int i = 0; i + 8 < bytes.Length; i += 8)
            hash = (BitOperations.RotateLeft(hash, 29) ^ MemoryMarshal.Read<ulong>(bytes[i..])) * Odd;
        return (uint)((hash ^ (hash >> 32)) * Odd >> 32);
    }
#else
    public static Cell Part(this Cell text, int start, int length) => text.Substring(start, length);

    public static bool Is(this Cell text, string word) => string.Equals(text, word, StringComparison.OrdinalIgnoreCase);

    public static bool IsExactly(this Cell text, string word) => text == word;

    public static uint Hash(this Cell text) => (uint)text.GetHashCode();
#endif

    public static bool IsDigit(char c) => (uint)(c - '0') <= 9;

    /// <summary>Without the space, stray quotes and Excel's ="…" around a value.</summary>
    [MethodImpl(Compilation.Inline)]
    public static Cell Cleaned(this Cell text) =>
        text.Length == 0
        || (text[0] is > '"' and < '\u0085' and not '=' && text[text.Length - 1] is > '"' and < '\u0085')
            ? text
            : Unwrapped(text);

    public static bool IsDash(this Cell text) =>
        text.Length is 1 or 2 && text[0] is '-' or '\u2013' or '\u2014' && text[text.Length - 1] == text[0];

    /// <summary>Empty, or a database's way of saying so.</summary>
    public static bool IsBlank(this Cell text) =>
        text.Length == 0 || (!IsDigit(text[0]) && (text.Is("NULL") || text.Is("\\N")));

    /// <summary>Any usual way of saying that there is no value.</summary>
    public static bool IsNone(this Cell text) =>
        text.Length == 0
        || (
            text.Length <= 4
            && !IsDigit(text[0])
            && (
                text.IsBlank() || text.IsDash() || text.Is("NA") || text.Is("N/A") || text.Is("#N/A") || text.Is("None")
            )
        );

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

    /// <summary>One spelling for names that look the same: accents composed, and without the padding of a fixed-width export.</summary>
    public static string Name(string text)
    {
        text = text.TrimEnd('\0');
        return text.Any(c => c >= '\u0300') && !text.Any(c => char.IsSurrogate(c) || c >= '\uFDD0')
            ? text.Normalize()
            : text;
    }

    /// <summary>A typed value from a workbook or the pipeline, spelled so that it has only one reading.</summary>
    public static string Of(object? value) =>
        value switch
        {
            null or DBNull => "",
            string text => text,
            DateTime { Year: < 1901, DayOfYear: 1 or >= 364 } clock => Of(clock.TimeOfDay),
            DateTime stamp => stamp.ToString(
                stamp.Kind == DateTimeKind.Utc ? "o"
                    : stamp.TimeOfDay == TimeSpan.Zero ? "yyyy-MM-dd"
                    : "yyyy-MM-ddTHH:mm:ss.FFFFFFF",
                CultureInfo.InvariantCulture
            ),
            DateTimeOffset stamp => stamp.ToString("o", CultureInfo.InvariantCulture),
            TimeSpan span => span.ToString("c", CultureInfo.InvariantCulture),
            double number => Unambiguous(number.ToString("R", CultureInfo.InvariantCulture)),
            float or decimal => Unambiguous(Convert.ToString(value, CultureInfo.InvariantCulture) ?? ""),
            _ => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "",
        };

    private static Cell Unwrapped(Cell text)
    {
        text = text.Trim();
        if (text.Length > 0 && text[0] == '\uFEFF')
            text = text.Part(1, text.Length - 1);
        int open = text.Length > 2 && text[0] == '=' ? 1 : 0;
        return text.Length >= 2 && text[open] == '"' && text[text.Length - 1] == '"'
            ? text.Part(open + 1, text.Length - open - 2).Trim()
            : text;
    }

    private static string Unambiguous(string number) =>
        number.Length > 4 && number[number.Length - 4] == '.' ? number + "0" : number;
}
