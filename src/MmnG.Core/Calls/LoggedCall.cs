using System.Runtime.CompilerServices;

namespace MmnG;

internal enum Outcome : byte
{
    Served,
    Abandoned,
    Diverted,
}

/// <summary>What a reader of calls asks for. Other columns are not looked at, so their faults do not matter.</summary>
[Flags]
internal enum CallFields
{
    /// <summary>The wait of hang-ups; that of other calls is always needed.</summary>
    HangUpWait = 1,
    Arrival = 2,

    /// <summary>The arrival's time of day.</summary>
    Clock = 4,
    HandleTime = 8,
    Queue = 16,
    Agent = 32,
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

    /// <summary>The wall clock's minutes ahead of UTC.</summary>
    public short Offset = Stamp.NoOffset;

    public Outcome Outcome;
}

internal interface ICallSink
{
    /// <summary>Fields without which a log, or a row, is refused.</summary>
    CallFields Needs { get; }

    /// <summary>Fields to read if the log has them.</summary>
    CallFields Wants { get; }

    void Add(in LoggedCall call);
}
