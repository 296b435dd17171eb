namespace MmnG;

/// <summary>The strict reading of a day. PowerShell's own takes 03/04/2026 for March in every culture.</summary>
internal static class Dates
{
    private const string Format = "yyyy-MM-dd";

    private static readonly string[] MomentFormats =
    [
        "yyyy-MM-dd H:mm",
        "yyyy-MM-dd H:mm:ss",
        "yyyy-MM-ddTHH:mm",
        "yyyy-MM-ddTHH:mm:ss",
    ];

    public static DateTime Read(object? value) =>
        TryRead(value)
        ?? throw Problem.InvalidValue.Error(
            $"{Values.Show(value)} is not a date written as {Format}. "
                + $"Write the year first, such as '2026-03-04' for 4 March, or give a result of Get-Date."
        );

    /// <summary>A day with its time, on the value's own clock.</summary>
    public static DateTime ReadMoment(object? value) =>
        Values.Unwrap(value) switch
        {
            DateTime time => DateTime.SpecifyKind(time, DateTimeKind.Unspecified),
            DateTimeOffset time => time.DateTime,
            string text when Parse(text.Trim(), MomentFormats) is { } time => time,
            _ => throw Problem.InvalidValue.Error(
                $"{Values.Show(value)} is not a date with a time. Write it like '2026-03-04 10:00', "
                    + $"or give a result of Get-Date."
            ),
        };

    /// <summary>The day on the value's own clock, or null if it is no date.</summary>
    public static DateTime? TryRead(object? value) =>
        Values.Unwrap(value) switch
        {
            DateTime time => DateTime.SpecifyKind(time.Date, DateTimeKind.Unspecified),
            DateTimeOffset time => time.Date,
            string text => Parse(text.Trim(), Format),

            // netstandard2.0 cannot name this type.
            IFormattable day when day.GetType().FullName == "System.DateOnly" => Parse(
                day.ToString(Format, CultureInfo.InvariantCulture),
                Format
            ),
            _ => null,
        };

    private static DateTime? Parse(string text, params string[] formats) =>
        DateTime.TryParseExact(text, formats, CultureInfo.InvariantCulture, DateTimeStyles.None, out DateTime day)
            ? day
            : null;
}
