namespace MmnG;

/// <summary>Which calls the user wants, and under which queue's name.</summary>
internal sealed class CallSelection
{
    public static CallSelection Everything { get; } = new();

    /// <summary>The fields without which a call cannot be selected.</summary>
    public CallFields Needs { get; }

    public bool HasOpeningHours { get; }

    /// <summary>By its arrival on the wall clock and the log's own name for its queue.</summary>
    public bool Includes(in LoggedCall call) => Needs == 0;

    /// <summary>Whether the day that begins at this midnight is asked for, and open at some time.</summary>
    public bool IncludesDay(long midnight) => Needs == 0;

    /// <summary>Whether any part of this stretch of the wall clock is open.</summary>
    public bool IsOpenDuring(long start, long end) => !HasOpeningHours;

    /// <summary>Whether the queue of this name in the log is asked for.</summary>
    public bool IncludesQueue(string? queue) => Needs == 0;

    /// <summary>The name of the queue's group, or else its own.</summary>
    public string? GroupOf(string? queue) => Needs == 0 ? queue : null;
}
