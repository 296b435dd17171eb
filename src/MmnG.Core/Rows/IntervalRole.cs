namespace MmnG;

/// <summary>What a column of a forecast or an interval report holds. A duration is a mean unless summed.</summary>
internal enum IntervalRole
{
    None,

    /// <summary>A stamp, a date, a time of day or a range.</summary>
    Start,
    Date,
    Time,
    DayOfWeek,
    UtcOffset,
    End,

    /// <summary>A start, a range or a length: only the cells tell.</summary>
    Interval,
    Length,
    Queue,
    Calls,
    CallsPerHour,
    Answered,
    Abandoned,
    Agents,
    HandleTime,
    Talk,
    Hold,
    WrapUp,
    Wait,
    SpeedOfAnswer,
    SummedHandleTime,
    SummedTalk,
    SummedHold,
    SummedWrapUp,
    SummedWait,
}
