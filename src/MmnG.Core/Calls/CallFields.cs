namespace MmnG;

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

    /// <summary>The text of the call's id and of the caller's number.</summary>
    Labels = 64,

    /// <summary>The log's findings, which are then the result and not warnings.</summary>
    Findings = 128,

    /// <summary>The result takes each queue to have agents of its own, which the log may belie.</summary>
    QueuesApart = 256,
}
