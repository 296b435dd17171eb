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
        Needs = sink.Needs;
        Reads = sink.Needs | sink.Wants;
        Zone = options.TimeZone is { } zone ? new(zone) : null;
        Tables = new(options, observer) { ReadsNames = (Reads & (CallFields.Queue | CallFields.Agent)) != 0 };
    }

    public LogOptions Options { get; }

    public TableContext Tables { get; }

    public CallFields Needs { get; }

    public CallFields Reads { get; }

    public ZoneClock? Zone { get; }

    public long Calls { get; private set; }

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
