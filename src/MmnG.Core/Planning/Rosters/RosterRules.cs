namespace MmnG;

/// <summary>The rules that hold for everybody.</summary>
internal sealed record RosterRules
{
    /// <summary>From the end of a person's shift to the start of their next.</summary>
    public TimeSpan MinimumRest { get; init; } = TimeSpan.FromHours(11);

    /// <summary>How far into a shift its break starts at the earliest.</summary>
    public TimeSpan BreakAfter { get; init; } = TimeSpan.FromHours(3);

    /// <summary>How far into a shift its break starts at the latest.</summary>
    public TimeSpan BreakBy { get; init; } = TimeSpan.FromHours(5);

    public int Seed { get; init; }
}
