using System.Runtime.CompilerServices;

namespace MmnG;

/// <summary>What all the layouts of one read share, and their way to the sink.</summary>
internal sealed class ReadContext
{
    private readonly ICallSink sink;
    private readonly long wrapUp;

    public ReadContext(LogOptions options, ICallSink sink, IRunObserver observer)
    {
        this.sink = sink;
        wrapUp = (long)Math.Round(options.WrapUp * TimeSpan.TicksPerSecond);
        Options = options;
        Needs = sink.Needs | options.Selection.Needs;
        Reads = Needs | sink.Wants;
        Zone = options.TimeZone is { } zone ? new(zone) : null;
        Tables = new(options, observer) { ReadsNames = (Reads & (CallFields.Queue | CallFields.Agent)) != 0 };
    }

    public LogOptions Options { get; }

    public TableContext Tables { get; }

    public CallFields Needs { get; }

    public CallFields Reads { get; }

    public ZoneClock? Zone { get; }

    public long Calls { get; private set; }

    /// <summary>For what a log says beside its calls, which only some sinks take.</summary>
    public ICallSink Sink => sink;

    /// <summary>
    /// Set where the order of day and month had to be guessed, for a sink that needs no dates. Such dates still tell
    /// calls apart, but say nothing of the calendar.
    /// </summary>
    public bool DatesAreGuessed { get; set; }

    /// <summary>Rows that were left out.</summary>
    public long Excluded { get; private set; }

    [MethodImpl(Compilation.Inline)]
    public void SetId(ref LoggedCall call, Cell id)
    {
        call.IdKey = CallKeys.OfId(id);
        if ((Reads & CallFields.Labels) != 0 && !id.IsNone())
            call.CallId = id.ToString();
    }

    [MethodImpl(Compilation.Inline)]
    public void SetCaller(ref LoggedCall call, Cell number)
    {
        call.CallerKey = CallKeys.OfCaller(number);
        if ((Reads & CallFields.Labels) != 0 && call.CallerKey != 0)
            call.Caller = number.ToString();
    }

    /// <param name="reason">Why the row is left out.</param>
    /// <param name="call">Its arrival, offset and queue, as far as they could be read.</param>
    /// <param name="evidence">Such as "'Direction' is 'Outbound'". It is asked for only once.</param>
    public void LeaveOut(Exclusion reason, LoggedCall call, Func<string> evidence) => Excluded++;

    [MethodImpl(Compilation.Inline)]
    public void Emit(ref LoggedCall call)
    {
        if (call.HandleTime != LoggedCall.None)
            call.HandleTime += wrapUp;
        if (Zone is not null && call.Arrival != LoggedCall.None)
            (call.Arrival, call.Offset) = Zone.Local(call.Arrival, call.Offset);

        Calls++;
        sink.Add(call);
    }
}
