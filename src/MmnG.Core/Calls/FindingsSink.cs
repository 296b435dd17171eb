namespace MmnG;

/// <summary>Has every field read, so that every check can run, and keeps no call.</summary>
internal sealed class FindingsSink : ICallSink
{
    public CallFields Needs => 0;

    public CallFields Wants =>
        CallFields.Arrival | CallFields.HandleTime | CallFields.Queue | CallFields.Agent | CallFields.Findings;

    public void Add(in LoggedCall call) { }
}
