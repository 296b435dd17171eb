namespace MmnG;

/// <summary>A lasting move of the calls to a new level.</summary>
/// <param name="Day">The first day at the new level.</param>
/// <param name="Size">The logarithm of the new level over the old.</param>
/// <param name="Kind">How it is known.</param>
internal sealed record LevelStep(int Day, double Size, StepKind Kind)
{
    /// <summary>Null if all days moved.</summary>
    public int? Weekday { get; init; }

    /// <summary>The relative variance of the new level, which the errors of earlier weeks cannot show.</summary>
    public double Doubt { get; init; }

    public bool Moves(int weekday) => Weekday is null || Weekday == weekday;

    /// <summary>Further days may shift a step's date a little.</summary>
    public bool Resembles(LevelStep other) =>
        Weekday == other.Weekday && Size * other.Size > 0 && Math.Abs(Day - other.Day) <= 7;
}

internal enum StepKind
{
    Declared,
    Found,

    /// <summary>Too few days show it yet, so it is told but not followed.</summary>
    Suspected,
}

/// <summary>A day's calls, and their logarithm without what the weekday and the calendar explain.</summary>
internal sealed record DayLevel(int Day, double Calls, double Value);
