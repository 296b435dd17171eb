namespace MmnG;

/// <summary>What all the layouts of one read share, and their way to the sink.</summary>
internal sealed class ReadContext
{
    private readonly CheckRegistry checks;
    private readonly Dictionary<TableHead, CallColumns> columnsByPool = [];

    public ReadContext(LogOptions options, ICallSink sink, IRunObserver observer)
    {
        Sink = sink;
        Options = options;
        Needs = sink.Needs | options.Selection.Needs;
        Reads = Needs | sink.Wants;
        Zone = options.TimeZone is { } zone ? new(zone) : null;
        Tables = new(options, observer) { ReadsNames = (Reads & (CallFields.Queue | CallFields.Agent)) != 0 };
        checks = new(new CheckContext(options, Needs, Reads));
        Ledger = new(checks, sink);
    }

    public LogOptions Options { get; }

    public TableContext Tables { get; }

    public CallFields Needs { get; }

    public CallFields Reads { get; }

    public ZoneClock? Zone { get; }

    public CallLedger Ledger { get; }

    public CheckRegistry Checks => checks;

    /// <summary>For what a log says beside its calls, which only some sinks take.</summary>
    public ICallSink Sink { get; }

    /// <summary>The number of the table whose rows are being read.</summary>
    public int Source { get; set; }

    /// <inheritdoc cref="CheckContext.DatesAreGuessed"/>
    public bool DatesAreGuessed
    {
        get => checks.Context.DatesAreGuessed;
        set => checks.Context.DatesAreGuessed = value;
    }

    /// <summary>Chosen once for all the tables with the same header.</summary>
    /// <param name="head">One of them.</param>
    /// <param name="options">The user's options, with a vendor's defaults.</param>
    public CallColumns ColumnsOf(TableHead head, LogOptions options)
    {
        TableHead pool = head.Pool ?? head;
        if (columnsByPool.TryGetValue(pool, out CallColumns? known))
            return known;

        foreach (ColumnOption option in Options.ColumnOptions())
            new ColumnFinder(head).Require(option);
        return columnsByPool[pool] = new(pool, options, Needs, Reads);
    }

    [MethodImpl(Compilation.Inline)]
    public void SetId(ref LoggedCall call, Cell id)
    {
        call.IdKey = CallKeys.OfId(id);
        call.Source = Source;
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
    /// <param name="evidence">Such as "'Direction' is 'Outbound'". It is asked for only for an example.</param>
    public void LeaveOut(Exclusion reason, LoggedCall call, Func<string> evidence)
    {
        SetSource(ref call);
        if (Zone is not null && call.Arrival != LoggedCall.None)
            (call.Arrival, call.Offset) = Zone.Local(call.Arrival, call.Offset);

        switch (reason)
        {
            case Exclusion.NotInbound:
                checks.NotInbound.Note(call, evidence);
                break;
            case Exclusion.MenuHangUp:
                checks.MenuHangUps.Note(call);
                break;
            default:
                throw new ArgumentOutOfRangeException(nameof(reason), reason, "Unknown reason.");
        }
    }

    [MethodImpl(Compilation.Inline)]
    public void Emit(ref LoggedCall call)
    {
        SetSource(ref call);
        if (call.Arrival != LoggedCall.None)
        {
            checks.TwelveHourClock.Note(call);
            if (Zone is not null)
                MoveTo(Zone, ref call);
        }
        Ledger.Add(ref call);
    }

    /// <summary>For calls that were put together after the last table.</summary>
    public void EmitInTimeOrder(IEnumerable<LoggedCall> calls)
    {
        foreach (LoggedCall held in calls.OrderBy(call => call.Instant))
        {
            LoggedCall call = held;
            Emit(ref call);
        }
    }

    // A vendor that holds a call back past the end of its file has set the source along with the id.
    [MethodImpl(Compilation.Inline)]
    private void SetSource(ref LoggedCall call)
    {
        if (call.IdKey == 0)
            call.Source = Source;
    }

    [MethodImpl(Compilation.Hot)]
    private void MoveTo(ZoneClock zone, ref LoggedCall call)
    {
        bool isInDoubt = call.Offset == Stamp.NoOffset && zone.IsRepeated(call.Arrival);
        (call.Arrival, call.Offset) = zone.Local(call.Arrival, call.Offset);
        if (isInDoubt)
            checks.RepeatedHour.Note(call);
    }
}
