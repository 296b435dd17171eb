namespace MmnG;

/// <summary>The event that ends a wait in an Asterisk queue.</summary>
/// <param name="Key">Of the call's id and queue.</param>
/// <param name="At">The instant of the event.</param>
/// <param name="Call">What the event says of the call. Its wait may be missing.</param>
/// <param name="Run">The rows among which it came.</param>
internal readonly record struct QueueExit(ulong Key, long At, LoggedCall Call, OrderedRun Run)
{
    public long Entered => Stamp.Instant(Call.Arrival, Call.Offset);

    /// <summary>Whether this is the true end of an entry that has another too.</summary>
    public bool Outranks(in QueueExit other) => Rank().CompareTo(other.Rank()) < 0;

    // The first exit counts. But a caller who is turned away at once may enter again within the same second.
    private (bool Unanswered, bool TurnedAway, long At, bool HungUp) Rank()
    {
        bool turnedAway = Call.Outcome == Outcome.Diverted && Call.Wait == 0;
        return (Call.Outcome != Outcome.Served, turnedAway, At, Call.Outcome == Outcome.Abandoned);
    }
}
