namespace MmnG;

/// <summary>
/// How far a call's entry was from its exit less its wait, for the calls where the two differ. A later file may begin
/// between that entry and exit, and its copy counts as a repeat only if it gets the same arrival.
/// </summary>
internal sealed class ArrivalShifts
{
    // A record has the shift in its low bits, which hold 6.7 seconds either way, and a hash of the exit in the rest.
    private const int ShiftBits = 27;
    private const ulong ShiftMask = (1UL << ShiftBits) - 1;
    private const long NoShift = 1L << (ShiftBits - 1);

    private readonly ByteChunks records = new();

    /// <param name="exit">As it was logged.</param>
    /// <param name="shift">In ticks.</param>
    public void Add(in QueueExit exit, long shift)
    {
        ByteWriter writer = records.Reserve(sizeof(ulong));
        writer.WriteFixed(HashOf(exit) | (ulong)(NoShift + shift), sizeof(ulong));
        records.Commit(writer);
    }

    /// <summary>The shifts of those exits that have one, by <see cref="HashOf"/>.</summary>
    public Dictionary<ulong, long> Find(IEnumerable<QueueExit> exits)
    {
        HashSet<ulong> wanted = [.. exits.Select(exit => HashOf(exit))];
        Dictionary<ulong, long> found = [];
        for (var reader = new ByteReader(records); reader.HasMore; )
        {
            reader.BeginRecord();
            ulong record = reader.ReadFixed(sizeof(ulong));
            if (wanted.Contains(record & ~ShiftMask))
                found[record & ~ShiftMask] = (long)(record & ShiftMask) - NoShift;
        }
        return found;
    }

    public static ulong HashOf(in QueueExit exit) => AsteriskCalls.Mix(exit.Key, (ulong)exit.Entered) & ~ShiftMask;
}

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
