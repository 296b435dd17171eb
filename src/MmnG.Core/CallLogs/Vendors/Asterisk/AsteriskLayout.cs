namespace MmnG;

/// <summary>One event of a queue_log a row.</summary>
internal sealed class AsteriskLayout : Layout
{
    private const int MostEventsRemembered = 1000;

    private readonly AsteriskCalls calls;
    private readonly AsteriskData data;
    private readonly int[] time;
    private readonly int callId;
    private readonly int queue;
    private readonly int agent;
    private readonly int eventName;
    private readonly CellMap<string> events = new(name => name.ToUpperInvariant(), MostEventsRemembered);

    public AsteriskLayout(TableHead head, ReadContext context, AsteriskCalls calls, bool isFile)
        : base(head, context)
    {
        const string Option = "Format Asterisk";
        this.calls = calls;
        var finder = new ColumnFinder(head);
        time = finder.Stamp(context.Options.ArrivalColumn ?? ["time"], nameof(LogOptions.ArrivalColumn));
        callId = finder.Named("callid", Option);
        queue = finder.Named("queuename", Option);
        agent = finder.Named("agent", Option);
        eventName = finder.Named("event", Option);
        data = new(head, finder, isFile);
        Cells.Stamps.Dates.Columns.AddRange(time);
    }

    public override string Description => "Asterisk queue_log";

    protected override void ReadCall(Row row)
    {
        switch (events[row[eventName]])
        {
            case "":
                Cells.Fail(eventName, "", "where an event is needed. Check that the line is whole.");
                break;
            case "ENTERQUEUE":
                Enter(row);
                break;
            case "CONNECT":
                Exit(row, Outcome.Served, waitAt: 0);
                break;
            case "ABANDON":
                Exit(row, Outcome.Abandoned, waitAt: 2);
                break;
            case "EXITWITHTIMEOUT" or "EXITEMPTY" or "WITHDRAW":
                Exit(row, Outcome.Diverted, waitAt: 2);
                break;
            case "EXITWITHKEY":
                Exit(row, Outcome.Diverted, waitAt: 3);
                break;
            case "COMPLETECALLER" or "COMPLETEAGENT":
                Complete(row, talkAt: 1);
                break;
            case "BLINDTRANSFER" or "TRANSFER":
                Complete(row, talkAt: 3);
                break;
            case "ATTENDEDTRANSFER":
                Complete(row, talkAt: ^2);
                break;
            default:
                // The many other events, and those that a dialplan adds, say nothing of a wait or a talk.
                break;
        }
    }

    private void Enter(Row row)
    {
        if (TryTime(row, out Stamp at))
            calls.Enter(KeyOf(row), at);
    }

    private void Exit(Row row, Outcome outcome, Index waitAt)
    {
        var call = new LoggedCall
        {
            Outcome = outcome,
            Wait = TicksAt(row, waitAt),
            Queue = Cells.Name(row, queue),
        };
        if (outcome == Outcome.Served && !row[agent].IsNone())
            call.Agent = Cells.Name(row, agent);
        if (TryTime(row, out Stamp at))
            calls.Exit(KeyOf(row), at, call);
    }

    private void Complete(Row row, Index talkAt)
    {
        if (!Context.Reads.HasFlag(CallFields.HandleTime))
            return;

        long talk = TicksAt(row, talkAt);
        if (TryTime(row, out Stamp at))
            calls.Complete(KeyOf(row), at, talk);
    }

    private string KeyOf(Row row) => row[callId].ToString() + "|" + row[queue].ToString();

    private bool TryTime(Row row, out Stamp stamp)
    {
        stamp = default;
        if (!Context.Reads.HasFlag(CallFields.Arrival))
            return Cells.Fault is null;

        if (!Cells.Stamps.TryRead(row, time, out stamp) || !stamp.HasDate)
            Cells.Fail(time[0], row[time[0]], "where the time of the event is needed. Correct it.");
        else if (stamp.OrderAssumed)
            Cells.WaitFor(Cells.Stamps.Dates);
        return Cells.Fault is null;
    }

    private long TicksAt(Row row, Index place)
    {
        List<string> fields = data.FieldsOf(row);
        WrittenNumber seconds = NumberText.Read(fields.ElementAtOrDefault(place.GetOffset(fields.Count)) ?? "");
        if (!seconds.IsAmbiguous && seconds.Value is >= 0 and <= Limits.CallDays * 86400)
            return (long)Math.Round(seconds.Value * TimeSpan.TicksPerSecond);

        string name = row[eventName].ToString();
        string complaint = $"which lacks the seconds that {name} should have. Check that the line is whole.";
        return Cells.Fail(data.FirstColumn, string.Join("|", fields), complaint);
    }
}
