using System.Runtime.CompilerServices;
using System.Text;

namespace MmnG;

/// <summary>A number as it was written. Its value is NaN if the text is no number.</summary>
/// <param name="Value">The value, with an ambiguous mark taken as the decimal mark.</param>
/// <param name="Mark">The decimal mark that the text shows or implies, or else 0.</param>
/// <param name="Decimals">The digits after that mark.</param>
/// <param name="IsAmbiguous">Whether the mark could as well group thousands, as in 1,152.</param>
internal readonly record struct WrittenNumber(
    double Value,
    char Mark = '\0',
    int Decimals = 0,
    bool IsAmbiguous = false
)
{
    public bool IsNumber => !double.IsNaN(Value);

    public double With(char decimalMark) => IsAmbiguous && Mark != decimalMark ? Math.Round(Value * 1000) : Value;
}

/// <summary>Reads numbers with either decimal mark and the usual grouping, whatever the culture.</summary>
internal static class NumberText
{
    private static readonly WrittenNumber Invalid = new(double.NaN);

    public static char OtherMark(char mark) => mark == '.' ? ',' : '.';

    public static char DecimalMarkOf(CultureInfo culture) =>
        culture.NumberFormat.NumberDecimalSeparator == "," ? ',' : '.';

    [MethodImpl(Compilation.Hot)]
    public static WrittenNumber Read(Cell text)
    {
        long digits = 0;
        int markAt = -1;
        double divisor = 1;
        if (text.Length is 0 or > 15)
            return ReadAnyForm(text);
        for (int i = 0; i < text.Length; i++)
        {
            if (CellText.IsDigit(text[i]))
            {
                digits = digits * 10 + (text[i] - '0');
                divisor *= markAt < 0 ? 1 : 10;
            }
            else if (text[i] is '.' or ',' && markAt < 0 && i > 0 && i < text.Length - 1)
            {
                markAt = i;
            }
            else
            {
                return text[i] == ':' ? Invalid : ReadAnyForm(text);
            }
        }
        int decimals = text.Length - 1 - markAt;
        return markAt < 0
            ? new(digits)
            : new(digits / divisor, text[markAt], decimals, decimals == 3 && markAt <= 3 && text[0] != '0');
    }

    private static WrittenNumber ReadAnyForm(Cell cell)
    {
        if (cell.Length is 0 or > 64)
            return Invalid;
        string text = cell.ToString().Replace('\u2212', '-');
        int exponentAt = text.IndexOfAny(['e', 'E']),
            start = text[0] is '-' or '+' ? 1 : 0,
            end = exponentAt < 0 ? text.Length : exponentAt;
        int markAt = end > 0 ? text.LastIndexOfAny(['.', ','], end - 1) : -1;
        char mark = markAt < 0 ? '\0' : text[markAt];
        if (markAt >= 0 && text.IndexOf(mark) < markAt)
            (mark, markAt) = (OtherMark(mark), -1); // A mark that repeats groups thousands.

        int wholeEnd = markAt < 0 ? end : markAt;
        string[] groups = text.Substring(start, wholeEnd - start)
            .Split('.', ',', ' ', '\u00A0', '\u202F', '\'', '\u2019');
        var plain = new StringBuilder(text, 0, start, text.Length);
        for (int i = 0; i < groups.Length; i++)
        {
            // Indian numbers group by twos above the thousands.
            bool wellGrouped =
                groups.Length == 1
                || (
                    i == 0
                        ? groups[i].Length is >= 1 and <= 3
                        : groups[i].Length == 3 || (groups[i].Length == 2 && i < groups.Length - 1)
                );
            if (!wellGrouped || !groups[i].All(CellText.IsDigit))
                return Invalid;
            plain.Append(groups[i]);
        }
        plain
            .Append(markAt < 0 ? "" : ".")
            .Append(text, markAt < 0 ? end : markAt + 1, text.Length - (markAt < 0 ? end : markAt + 1));

        const NumberStyles Style =
            NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;
        if (
            !double.TryParse(plain.ToString(), Style, CultureInfo.InvariantCulture, out double value)
            || !Numeric.IsFinite(value)
        )
            return Invalid;
        int decimals = markAt < 0 ? 0 : end - markAt - 1;
        bool ambiguous =
            decimals == 3
            && exponentAt < 0
            && groups.Length == 1
            && groups[0].Length is >= 1 and <= 3
            && groups[0][0] != '0';
        return new(value + 0.0, mark, exponentAt < 0 ? decimals : 15, ambiguous);
    }
}
