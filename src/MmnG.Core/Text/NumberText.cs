namespace MmnG;

/// <summary>Reads numbers with either decimal mark and the usual grouping, whatever the culture.</summary>
internal static class NumberText
{
    // A double holds so many digits exactly, so that one division gives the correctly rounded value.
    private const int ExactDigits = 15;
    private const int GroupLength = 3;
    private const char TypographicMinus = '\u2212';
    private const char ArabicDecimalMark = '\u066B';
    private const NumberStyles PlainStyle =
        NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;

    private static readonly WrittenNumber Invalid = new(double.NaN);
    private static readonly char[] DecimalMarks = ['.', ','];
    private static readonly char[] ExponentLetters = ['e', 'E'];

    // Cultures that write from right to left put one of these beside a sign.
    private static readonly char[] DirectionMarks = ['\u061C', '\u200E', '\u200F'];

    // French groups with spaces, which often do not break, and Swiss with apostrophes.
    private static readonly char[] GroupSeparators = ['.', ',', ' ', '\u00A0', '\u202F', '\'', '\u2019'];

    public static char OtherMark(char mark) => mark == '.' ? ',' : '.';

    public static char DecimalMarkOf(CultureInfo culture) =>
        culture.NumberFormat.NumberDecimalSeparator == "," ? ',' : '.';

    /// <summary>Digits with at most one mark, as nearly every cell has, are read without a string.</summary>
    [MethodImpl(Compilation.Hot)]
    public static WrittenNumber Read(Cell text)
    {
        if (text.Length is 0 or > ExactDigits)
            return ReadAnyForm(text);

        long digits = 0;
        int markAt = -1;
        double divisor = 1;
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
                // Clocks and dates are common, and are turned away before they cost a string.
                bool isInStamp = text[i] is ':' or '/' || (text[i] == '-' && i > 0);
                return isInStamp ? Invalid : ReadAnyForm(text);
            }
        }

        if (markAt < 0)
            return new(digits);
        int decimals = text.Length - 1 - markAt;
        bool isAmbiguous = CouldGroupThousands(text[0], markAt, decimals);
        return new(digits / divisor, text[markAt], decimals, isAmbiguous);
    }

    // 1,152 reads both ways. 0,152 and 1234,567 do not, because no grouped number begins like them.
    [MethodImpl(Compilation.Inline)]
    private static bool CouldGroupThousands(char firstDigit, int wholeDigits, int decimals) =>
        decimals == GroupLength && wholeDigits is >= 1 and <= GroupLength && firstDigit != '0';

    private static WrittenNumber ReadAnyForm(Cell cell)
    {
        if (cell.Length is 0 or > CellText.LongestValue)
            return Invalid;
        string written = cell.ToString();
        string text = WithPlainSigns(written);
        if (text.Length == 0)
            return Invalid;
        int signLength = text[0] is '-' or '+' ? 1 : 0;
        int exponentAt = text.IndexOfAny(ExponentLetters);
        bool hasExponent = exponentAt >= 0;
        int digitsEnd = hasExponent ? exponentAt : text.Length;
        int markAt = FindDecimalMark(text, digitsEnd, out char mark);
        int wholeEnd = markAt < 0 ? digitsEnd : markAt;

        string[] groups = text[signLength..wholeEnd].Split(GroupSeparators);
        if (!AreWellGrouped(groups))
            return Invalid;
        string afterWhole = markAt < 0 ? text[digitsEnd..] : "." + text[(markAt + 1)..];
        string plain = text[..signLength] + string.Concat(groups) + afterWhole;
        if (!TryParsePlain(plain, out double value))
            return Invalid;

        // The digits before an exponent do not say how fine the number is, so it counts as exact.
        if (hasExponent)
            return new(value, mark, ExactDigits);
        int decimals = markAt < 0 ? 0 : digitsEnd - markAt - 1;
        bool mayGroup = groups.Length == 1 && !written.Contains(ArabicDecimalMark);
        bool isAmbiguous = mayGroup && CouldGroupThousands(text[signLength], groups[0].Length, decimals);
        return new(value, mark, decimals, isAmbiguous);
    }

    private static string WithPlainSigns(string text)
    {
        if (text.IndexOfAny(DirectionMarks) >= 0)
            text = string.Concat(text.Split(DirectionMarks));
        return text.Replace(TypographicMinus, '-').Replace(ArabicDecimalMark, '.');
    }

    /// <summary>The place of the decimal mark, or −1 if the text at most implies one.</summary>
    private static int FindDecimalMark(string text, int digitsEnd, out char mark)
    {
        mark = '\0';
        int lastAt = digitsEnd > 0 ? text.LastIndexOfAny(DecimalMarks, digitsEnd - 1) : -1;
        if (lastAt < 0)
            return -1;
        mark = text[lastAt];
        if (text.IndexOf(mark) == lastAt)
            return lastAt;

        // A mark that repeats groups thousands, so the writer's decimal mark is the other one.
        mark = OtherMark(mark);
        return -1;
    }

    private static bool AreWellGrouped(string[] groups)
    {
        for (int i = 0; i < groups.Length; i++)
        {
            if (!FitsItsPlace(groups[i].Length, i, groups.Length) || !groups[i].All(CellText.IsDigit))
                return false;
        }
        return true;
    }

    private static bool FitsItsPlace(int length, int place, int groups)
    {
        if (groups == 1)
            return true;
        if (place == 0)
            return length is >= 1 and <= GroupLength;

        // Indian numbers group by twos above the thousands.
        bool isLast = place == groups - 1;
        return length == GroupLength || (length == 2 && !isLast);
    }

    private static bool TryParsePlain(string plain, out double value)
    {
        if (!double.TryParse(plain, PlainStyle, CultureInfo.InvariantCulture, out value))
            return false;

        // Adding zero turns −0 into 0.
        value += 0.0;
        return Numeric.IsFinite(value);
    }
}
