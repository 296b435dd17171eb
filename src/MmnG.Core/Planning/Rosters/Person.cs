namespace MmnG;

/// <summary>One member of staff, with the rules that their shifts must keep.</summary>
/// <param name="Name">What the roster calls them.</param>
/// <param name="Days">Their working days a week.</param>
/// <param name="Length">A shift, with its break.</param>
/// <param name="Break">The break in each shift, or zero.</param>
internal sealed record Person(string Name, int Days, TimeSpan Length, TimeSpan Break)
{
    public string? Team { get; init; }

    public TimeSpan? EarliestStart { get; init; }

    /// <summary>On the next day where it is no later than the earliest start.</summary>
    public TimeSpan? LatestEnd { get; init; }

    public IReadOnlyList<DayOfWeek> WeekdaysOff { get; init; } = [];

    public IReadOnlyList<DateTime> DatesOff { get; init; } = [];
}
