namespace MmnG;

/// <summary>
/// Makes each caller count once. Rows come in any order and from any file, so the calls are held, packed by day, until
/// all have been read. Then one day at a time is unpacked, judged and handed on.
/// </summary>
internal sealed class CallLedger
{
    private const int CallsPerLooseBatch = 1024;

    private readonly CheckRegistry checks;
    private readonly CallOutlet outlet;
    private readonly BackgroundPacker packer;
    private readonly bool judges;
    private readonly bool keepsOrder;

    // Calls that cannot be judged, or are not to be, pass through here.
    private readonly CallBatch loose = new();
    private long sequence;
    private bool holdsCalls;

    public CallLedger(CheckRegistry checks, ICallSink sink)
    {
        this.checks = checks;
        judges = !checks.Context.Options.EveryRow;
        keepsOrder = checks.Context.Reads.HasFlag(CallFields.Labels);
        packer = new(new HeldDays(keepsOrder));
        outlet = new(checks, sink);
    }

    public long Calls => outlet.Calls;

    /// <summary>The calls that the selection left out.</summary>
    public long Unselected => outlet.Unselected;

    public long HeldBytes => packer.Finish().Bytes;

    [MethodImpl(Compilation.Inline)]
    public void Add(ref LoggedCall call)
    {
        call.Sequence = sequence++;
        if (judges && (call.Arrival != LoggedCall.None || (keepsOrder && holdsCalls)))
        {
            holdsCalls = true;
            packer.Add(call);
            return;
        }

        loose.Add(call);
        if (loose.Count == CallsPerLooseBatch)
            HandOnLoose();
    }

    public void Close(CancellationToken cancellation)
    {
        HandOnLoose();

        HeldDays held = packer.Finish();
        var judge = new DayJudge(checks, FileOverlaps.Find(held, cancellation));
        var readOrder = new ReadOrder();
        long lastDay = held.Days.LastOrDefault();
        foreach ((long day, CallBatch calls) in held.TakeDays())
        {
            cancellation.ThrowIfCancellationRequested();
            if (day != LoggedCall.None)
                judge.Judge(calls, end: day == lastDay ? long.MaxValue : day + TimeSpan.TicksPerDay);

            outlet.Admit(calls);
            if (keepsOrder)
                readOrder.Add(calls);
            else
                outlet.Deliver(calls);
        }
        readOrder.Replay(outlet.Sink);
    }

    private void HandOnLoose()
    {
        outlet.Admit(loose);
        outlet.Deliver(loose);
        loose.Clear();
    }
}

/// <summary>Turns the rows of each day, in turn, into its calls in time order.</summary>
internal sealed class DayJudge(CheckRegistry checks, FileOverlaps overlaps)
{
    private readonly LegJoiner legs = new(checks.JoinedLegs);

    /// <param name="calls">In the order in which they were read.</param>
    /// <param name="end">The instant from which rows are yet to come.</param>
    public void Judge(CallBatch calls, long end)
    {
        CallIds.ForgetIfShared(calls);
        ReplayedRuns.Drop(calls, checks.Context.Sources.Pipeline, checks.RepeatedCalls);

        calls.SortByTime();
        RepeatedIds.Drop(calls, checks.RepeatedCalls);
        overlaps.Drop(calls, checks.RepeatedCalls);
        legs.Join(calls, end);
        calls.RemoveDropped();
    }
}

/// <summary>Packs calls on another core while the next rows are read. Two batches take turns.</summary>
internal sealed class BackgroundPacker(HeldDays held)
{
    private const int CallsPerBatch = 4096;

    private CallBatch filling = new();
    private CallBatch packed = new();
    private Task packing = Task.CompletedTask;

    [MethodImpl(Compilation.Inline)]
    public void Add(in LoggedCall call)
    {
        filling.Add(call);
        if (filling.Count == CallsPerBatch)
            PackInBackground();
    }

    /// <summary>Packs what is left, and gives all the calls so far.</summary>
    public HeldDays Finish()
    {
        packing.GetAwaiter().GetResult();
        Pack(filling);
        return held;
    }

    private void PackInBackground()
    {
        packing.GetAwaiter().GetResult();
        CallBatch full = filling;
        filling = packed;
        packed = full;
        packing = Task.Run(() => Pack(full));
    }

    [MethodImpl(Compilation.Hot)]
    private void Pack(CallBatch calls)
    {
        for (int i = 0; i < calls.Count; i++)
            held.Add(calls[i]);
        calls.Clear();
    }
}
