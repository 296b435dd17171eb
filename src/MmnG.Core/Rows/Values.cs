using System.Collections;

namespace MmnG;

/// <summary>A number that was typed with a letter after it, such as 20s, which a shell has taken for its type.</summary>
internal sealed record SuffixedNumber(object Number, string Text)
{
    public override string ToString() => Text;
}

/// <summary>
/// Strict readings of durations, shares and numbers. PowerShell's own take '5:00' for hours, '1,5' for 15 and a
/// blank for 0.
/// </summary>
internal static class Values
{
    public static object? Unwrap(object? value) => value is SuffixedNumber typed ? typed.Number : value;

    public static bool IsBlank(object? value) =>
        Unwrap(value) is null or DBNull || (Unwrap(value) is string text && text.Trim().Length == 0);

    /// <summary>The items of a collection, or the one value.</summary>
    public static IEnumerable<object?> Items(object? value) =>
        Unwrap(value) is IEnumerable items and not (string or IDictionary) ? items.Cast<object?>() : [value];

    /// <param name="value">What was given.</param>
    /// <param name="row">The row that it came from, whose other cells may settle 1,152.</param>
    public static double Number(object? value, PipedRow? row = null)
    {
        double number = Unwrap(value) is string text ? Read(text, row) : Typed(value);
        if (!Numeric.IsFinite(number))
            throw Refuse(value, "a number", "Write one such as 1152 or 59.3");
        if (number < 0)
            throw Problem.InvalidValue.Error($"{Show(value)} is negative. Give 0 or more.");
        return number;
    }

    public static double Share(object? value, PipedRow? row = null)
    {
        string? text = (Unwrap(value) as string)?.Trim();
        bool isPercent = text is [.., '%'];
        double share = text is null ? Typed(value) : ShareOf(text, row);
        if (share is > 1 and <= 100 && !isPercent)
        {
            throw Problem.InvalidValue.Error(
                $"{Show(value)} is above 1, so it is not a share. "
                    + $"For {share} per cent, write {share}% or {share / 100}."
            );
        }

        if (share is not (>= 0 and <= 1))
            throw Refuse(value, "a share from 0 to 1", "Write one such as 0.8 or 80%");
        return share;
    }

    public static double Duration(object? value, PipedRow? row = null, bool isInterval = false)
    {
        double seconds = TextOf(value) is { } text ? DurationOf(text.Trim(), row, isInterval) : TypedSeconds(value);
        if (seconds < 0)
            throw Problem.InvalidValue.Error($"{Show(value)} is a negative duration. Give 0 or more, such as 20s.");
        if (seconds <= Limits.DurationSeconds)
            return seconds;
        const string Cure = "Write seconds, or text such as 20s, 1.5m, 1m30s, 0:04:00 or PT5M";
        throw Refuse(value, "a duration of up to 30 years", Cure);
    }

    public static string Show(object? value)
    {
        if (IsBlank(value))
            return "A blank";
        if (Unwrap(value) is ICollection)
            return $"The list {Wording.Quote(string.Join(",", Items(value)))}";
        return Wording.Quote(TextOf(value) ?? CellText.Of(Unwrap(value)));
    }

    private static double ShareOf(string text, PipedRow? row) =>
        text is [.., '%'] ? NumberText.Read(text[..^1].Trim()).Value / 100 : Read(text, row);

    private static double TypedSeconds(object? value) =>
        Unwrap(value) switch
        {
            TimeSpan span => (double)span.Ticks / TimeSpan.TicksPerSecond,

            // A workbook gives a duration as a time on its day zero. The text of any other date is no duration.
            DateTime clock => DurationText.Seconds(CellText.Of(clock), '.'),
            _ => Typed(value),
        };

    private static double DurationOf(string text, PipedRow? row, bool isInterval)
    {
        if (isInterval && text.Split(':') is [var first, var second])
        {
            throw Problem.InvalidValue.Error(
                $"{Wording.Quote(text)} could be hours and minutes or minutes and seconds. "
                    + $"Write an interval with its unit, such as 30m, "
                    + $"or in full: {first}:{second}:00 or 0:{first}:{second}."
            );
        }
        double number = Read(text, row);
        if (!double.IsNaN(number))
            return number;

        // A point is a decimal mark in every culture's durations, and a comma only where the culture says so.
        char mark = text.Contains(',') ? NumberText.DecimalMarkOf(CultureInfo.CurrentCulture) : '.';
        return DurationText.Seconds(text, mark);
    }

    private static string? TextOf(object? value) => value as string ?? (value as SuffixedNumber)?.Text;

    private static double Read(string text, PipedRow? row)
    {
        WrittenNumber number = NumberText.Read(text.Trim());
        if (!number.IsAmbiguous)
            return number.Value;
        char mark = row?.DecimalMark(text) ?? NumberText.DecimalMarkOf(CultureInfo.CurrentCulture);
        return number.With(mark);
    }

    private static double Typed(object? value) =>
        Unwrap(value) switch
        {
            double number => number,
            int number => number,
            float number => AsPrinted(number),
            sbyte or byte or short or ushort or uint or long or ulong or decimal => Convert.ToDouble(
                Unwrap(value),
                CultureInfo.InvariantCulture
            ),
            _ => double.NaN,
        };

    // A cast would turn the float 0.1 into 0.10000000149.
    private static double AsPrinted(float number)
    {
        string printed = number.ToString("R", CultureInfo.InvariantCulture);
        return double.Parse(printed, CultureInfo.InvariantCulture);
    }

    private static MmnGException Refuse(object? value, string kind, string usualCure)
    {
        string cure = Unwrap(value) switch
        {
            ICollection => "Give one value, and quote it if it has a comma",
            { } code when code.GetType().Name == "ScriptBlock" =>
                "To compute it from each row, add a column with Select-Object",
            _ => usualCure,
        };
        return Problem.InvalidValue.Error($"{Show(value)} is not {kind}. {cure}.");
    }
}
