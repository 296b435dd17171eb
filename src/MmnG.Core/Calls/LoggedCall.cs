namespace MmnG;

internal enum Outcome : byte
{
    Served,
    Abandoned,
    Diverted,
}

/// <summary>One call to a queue. Times are whole ticks, so that waits made by subtraction tie.</summary>
[method: MethodImpl(Compilation.Inline)]
internal struct LoggedCall()
{
    public const long None = -1;

    /// <summary>On the wall clock.</summary>
    public long Arrival = None;

    public long Wait = None;
    public long HandleTime = None;
    public string? Queue;
    public string? Agent;

    /// <summary>Only for a sink that wants <see cref="CallFields.Labels"/>.</summary>
    private Labels? labels;

    /// <summary>From <see cref="CallKeys"/>, as is the caller's; 0 if there is none.</summary>
    public ulong IdKey;
    public uint CallerKey;

    /// <summary>The wall clock's minutes ahead of UTC.</summary>
    public short Offset = Stamp.NoOffset;

    public Outcome Outcome;

    /// <summary>The number of the file that it came from, and its place among all the rows read.</summary>
    public int Source;
    public long Sequence;

    /// <summary>Marks a call that is to be removed from its <see cref="CallBatch"/>.</summary>
    public bool IsDropped;

    public string? CallId
    {
        readonly get => labels?.CallId;
        set => labels = new(value, Caller);
    }

    public string? Caller
    {
        readonly get => labels?.Caller;
        set => labels = new(CallId, value);
    }

    /// <summary>The arrival in UTC, where the offset is known.</summary>
    public readonly long Instant
    {
        [MethodImpl(Compilation.Inline)]
        get => Stamp.Instant(Arrival, Offset);
    }

    /// <summary>The midnight before the arrival, on the wall clock.</summary>
    public readonly long Day
    {
        [MethodImpl(Compilation.Inline)]
        get => Arrival - Arrival % TimeSpan.TicksPerDay;
    }

    public readonly bool HasQueueOf(in LoggedCall other) =>
        string.Equals(Queue, other.Queue, StringComparison.OrdinalIgnoreCase);

    // As one reference, since the runtime copies a struct with four of them in a slower way.
    private sealed record Labels(string? CallId, string? Caller);
}
