using System.Runtime.CompilerServices;

namespace MmnG;

/// <summary>What all the tables of one read share, and the way from a layout to the sink.</summary>
internal sealed class ReadContext(LogOptions options, ICallSink sink, IRunObserver observer)
{
    private readonly long wrapUp = (long)Math.Round(options.WrapUp * TimeSpan.TicksPerSecond);
    private readonly HashSet<string> said = [];
    private AsteriskCalls? asterisk;
    private ContactRecords? contacts;

    public LogOptions Options => options;

    public IRunObserver Observer => observer;

    public CallFields Needs { get; } = sink.Needs;

    public CallFields Reads { get; } = sink.Needs | sink.Wants;

    public ZoneClock? Zone { get; } = options.TimeZone is { } zone ? new(zone) : null;

    public CellMap<string> Names { get; } = new(CellText.Name, Limits.AgentNames);

    public long Calls { get; private set; }

    /// <summary>Calls go on from one rotated file into the next.</summary>
    public AsteriskCalls Asterisk => asterisk ??= new(this);

    /// <summary>Records repeat across files.</summary>
    public ContactRecords Contacts => contacts ??= new();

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

    public void WarnOnce(string kind, string message)
    {
        if (said.Add(kind))
            observer.Warn(message);
    }

    public void Flush()
    {
        asterisk?.Flush();
        contacts?.Flush(this);
    }
}
