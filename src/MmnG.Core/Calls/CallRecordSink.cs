namespace MmnG;

/// <summary>Hands on each call with all that the log says of it.</summary>
internal sealed class CallRecordSink(Action<CallRecord> emit) : ICallSink
{
    public CallFields Needs => 0;

    public CallFields Wants =>
        CallFields.Arrival | CallFields.HandleTime | CallFields.Queue | CallFields.Agent | CallFields.Labels;

    public void Add(in LoggedCall call) => emit(new(call));
}
