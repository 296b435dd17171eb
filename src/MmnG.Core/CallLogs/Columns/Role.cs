namespace MmnG;

/// <summary>What a column of a log holds, going by its name.</summary>
internal enum Role
{
    None,
    Wait,

    /// <summary>The wait of a hang-up, where the log keeps it apart.</summary>
    HangUpWait,
    Outcome,
    AbandonedFlag,

    /// <summary>A flag, or the stamp of the answer: its values tell.</summary>
    Answered,
    Arrival,

    /// <summary>A stamp that is the arrival unless a column says so more plainly.</summary>
    Start,
    Date,
    Answer,
    End,
    Transfer,
    Offset,
    Handle,

    /// <summary>The length of the call, with or without its wait.</summary>
    CallDuration,
    Talk,
    Hold,
    WrapUp,
    Queue,
    Agent,
}
