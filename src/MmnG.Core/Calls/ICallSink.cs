namespace MmnG;

internal interface ICallSink
{
    /// <summary>Fields without which a log, or a row, is refused.</summary>
    CallFields Needs { get; }

    /// <summary>Fields to read if the log has them.</summary>
    CallFields Wants { get; }

    void Add(in LoggedCall call);
}

/// <summary>A sink of calls that also takes the agents' log-ins, from a log that has them.</summary>
internal interface ILoginSink
{
    /// <summary>
    /// A stretch, between two instants, for which an agent was logged in and not paused. Stretches may overlap. The
    /// queue is null if the log does not tell it.
    /// </summary>
    void AddLogin(string agent, string? queue, long from, long to);
}

/// <summary>Hands on each call with all that the log says of it.</summary>
internal sealed class CallRecordSink(Action<CallRecord> emit) : ICallSink
{
    public CallFields Needs => 0;

    public CallFields Wants =>
        CallFields.Arrival | CallFields.HandleTime | CallFields.Queue | CallFields.Agent | CallFields.Labels;

    public void Add(in LoggedCall call) => emit(new(call));
}

/// <summary>Has every field read, so that every check can run, and keeps no call.</summary>
internal sealed class FindingsSink : ICallSink
{
    public CallFields Needs => 0;

    public CallFields Wants =>
        CallFields.Arrival | CallFields.HandleTime | CallFields.Queue | CallFields.Agent | CallFields.Findings;

    public void Add(in LoggedCall call) { }
}
