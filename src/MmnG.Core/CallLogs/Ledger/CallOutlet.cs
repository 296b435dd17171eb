namespace MmnG;

/// <summary>
/// The last steps of a call that has been judged: the user's selection, its handle time and the checks.
/// </summary>
internal sealed class CallOutlet(CheckRegistry checks, ICallSink sink)
{
    private readonly CallSelection selection = checks.Context.Options.Selection;
    private readonly long wrapUp = Ticks(checks.Context.Options.WrapUp);
    private readonly long longest = Ticks(checks.Context.Options.MaxHandleTime);

    public ICallSink Sink => sink;

    public long Calls { get; private set; }

    public long Unselected { get; private set; }

    public void Admit(CallBatch calls)
    {
        if (selection.Needs != 0)
            Select(calls);
        if (checks.Context.Reads.HasFlag(CallFields.HandleTime))
            SetHandleTimes(calls);
        checks.Observe(calls);
        Calls += calls.Count;
    }

    [MethodImpl(Compilation.Hot)]
    public void Deliver(CallBatch calls)
    {
        for (int i = 0; i < calls.Count; i++)
            sink.Add(calls[i]);
    }

    private static long Ticks(double seconds) => TimeSlot.TicksOf(Math.Min(seconds, Limits.DurationSeconds));

    [MethodImpl(Compilation.Hot)]
    private void Select(CallBatch calls)
    {
        int before = calls.Count;
        for (int i = 0; i < calls.Count; i++)
        {
            ref LoggedCall call = ref calls[i];
            call.IsDropped = !selection.Includes(call);
            if (!call.IsDropped)
                call.Queue = selection.GroupOf(call.Queue);
        }
        calls.RemoveDropped();
        Unselected += before - calls.Count;
    }

    [MethodImpl(Compilation.Hot)]
    private void SetHandleTimes(CallBatch calls)
    {
        for (int i = 0; i < calls.Count; i++)
        {
            ref LoggedCall call = ref calls[i];
            if (call.HandleTime > longest)
            {
                checks.LongCalls.Note(call);
                call.HandleTime = LoggedCall.None;
            }
            else if (call.HandleTime != LoggedCall.None)
            {
                call.HandleTime += wrapUp;
            }
        }
    }
}
