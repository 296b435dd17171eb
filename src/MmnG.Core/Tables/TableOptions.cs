namespace MmnG;

internal enum DurationUnit
{
    Seconds,
    Milliseconds,
    Minutes,
    Days,
}

/// <summary>How a table is written, under the names of the parameters. Whatever is null is recognised.</summary>
internal record TableOptions
{
    public DurationUnit? DurationUnit { get; init; }

    public char? Delimiter { get; init; }

    public Encoding? Encoding { get; init; }

    public CultureInfo? Culture { get; init; }

    public string[]? DateFormat { get; init; }

    public TimeZoneInfo? TimeZone { get; init; }

    public string? Worksheet { get; init; }

    public bool SkipInvalid { get; init; }

    /// <summary>The commonest slip in a format would put every date in January.</summary>
    public void RequireMonthInDateFormat()
    {
        string? monthless = DateFormat?.FirstOrDefault(format => format.Contains('y') && !format.Contains('M'));
        if (monthless is not null)
        {
            throw Problem.InvalidValue.Error(
                $"-DateFormat {Wording.Quote(monthless)} has no month: mm is minutes. Write the month as MM."
            );
        }
    }
}
