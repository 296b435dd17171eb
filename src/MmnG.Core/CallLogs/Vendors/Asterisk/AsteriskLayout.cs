namespace MmnG;

/// <summary>One event of a queue_log a row.</summary>
internal sealed class AsteriskLayout : Layout
{
    private const int MostEventsRemembered = 1000;

    private readonly AsteriskCalls calls;
    private readonly AsteriskMembers? members;
    private readonly AsteriskColumns columns;
    private readonly AsteriskData data;
    private readonly bool isFile;
    private readonly CellMap<string> events = new(name => name.ToUpperInvariant(), MostEventsRemembered);

    public AsteriskLayout(
        TableHead head,
        ReadContext context,
        AsteriskCalls calls,
        AsteriskMembers? members,
        bool isFile
    )
        : base(head, context)
    {
        this.calls = calls;
        this.members = members;
        this.isFile = isFile;
        var finder = new ColumnFinder(head);
        columns = new(head, finder, context.Options);
        data = new(head, finder, isFile);
        Cells.Stamps.Dates.Columns.AddRange(columns.Time);
    }

    public override string Description => "Asterisk queue_log";

    public override string? WhyUnused(ColumnOption option) =>
        AsteriskColumns.Options.Contains(option.Name) ? null : base.WhyUnused(option);

    protected override void ReadCall(Row row)
    {
        // Asterisk ends every line, so one without an end may lack digits even if it parses.
        if (isFile && row.IsCutOff)
        {
            Cells.Fault = new("the line is unfinished.");
            return;
        }

        string name = events[row[columns.Event]];
        ReadCallEvent(row, name);
        if (members is not null && Cells.Fault is null)
            ReadMemberEvent(row, name, members);
    }

    private static long InstantOf(Stamp stamp) => Stamp.Instant(stamp.Ticks, stamp.Offset);

    private void ReadCallEvent(Row row, string name)
    {
        switch (name)
        {
            case "":
                Cells.Fail(columns.Event, "", "where an event is needed. Check that the line is whole.");
                break;
            case "ENTERQUEUE":
                Enter(row);
                break;
            case "CONNECT":
                Exit(row, Outcome.Served, WaitAt(row, 0));
                break;
            case "ABANDON":
                Exit(row, Outcome.Abandoned, WaitAt(row, 2));
                break;
            case "EXITEMPTY" or "WITHDRAW":
                Exit(row, Outcome.Diverted, WaitAt(row, 2));
                break;
            case "EXITWITHTIMEOUT":
                Exit(row, Outcome.Diverted, WaitIfLogged(row, 2));
                break;
            case "EXITWITHKEY":
                Exit(row, Outcome.Diverted, WaitIfLogged(row, 3));
                break;
            case "SYSCOMPAT" when TryTime(row, isNeeded: false, out Stamp at):
                calls.Drop(KeyOf(row), InstantOf(at));
                break;
            case "COMPLETECALLER" or "COMPLETEAGENT":
                Complete(row, talkAt: 1);
                break;
            case "BLINDTRANSFER" or "TRANSFER":
                Complete(row, talkAt: 3);
                break;
            case "ATTENDEDTRANSFER":
                Complete(row, talkAt: ^2, mayHaveOtherId: true);
                break;
            default:
                // The many other events, and those that a dialplan adds, say nothing of a wait or a talk.
                break;
        }
    }

    private void ReadMemberEvent(Row row, string name, AsteriskMembers to)
    {
        if (!TryTime(row, isNeeded: false, out Stamp at))
            return;

        to.Cover(at);
        if (name == "QUEUESTART")
            to.Restart(at);
        else if (ChangeOf(row, name) is { } change && NameIn(row, columns.Agent) is { } agent)
            to.Add(agent, NameIn(row, columns.Queue), at, change);
    }

    private MemberChange? ChangeOf(Row row, string name) =>
        name switch
        {
            "ADDMEMBER" when data.FieldsOf(row) is ["PAUSED", ..] => MemberChange.Join | MemberChange.Pause,
            "ADDMEMBER" or "AGENTLOGIN" or "AGENTCALLBACKLOGIN" => MemberChange.Join,
            "REMOVEMEMBER" or "AGENTLOGOFF" or "AGENTCALLBACKLOGOFF" => MemberChange.Leave,
            "PAUSE" or "PAUSEALL" => MemberChange.Pause,
            "UNPAUSE" or "UNPAUSEALL" => MemberChange.Unpause,
            "CONNECT" => MemberChange.Answer,
            _ => null,
        };

    private void Enter(Row row)
    {
        if (!TryTime(row, out Stamp at))
            return;

        var caller = new LoggedCall();
        if (data.FieldsOf(row) is [_, var number, ..])
            Context.SetCaller(ref caller, number);
        calls.Enter(KeyOf(row), InstantOf(at), caller);
    }

    private void Exit(Row row, Outcome outcome, long wait)
    {
        var call = new LoggedCall
        {
            Outcome = outcome,
            Wait = wait,
            Queue = Cells.Name(row, columns.Queue),
            Agent = outcome == Outcome.Served ? NameIn(row, columns.Agent) : null,
        };
        Context.SetId(ref call, row[columns.CallId]);

        bool needsTime = Context.Reads.HasFlag(CallFields.Arrival) || wait == LoggedCall.None;
        if (TryTime(row, needsTime, out Stamp at))
            calls.Exit(KeyOf(row), at, call);
        else if (Cells.Fault is null)
            Context.Emit(ref call);
    }

    private void Complete(Row row, Index talkAt, bool mayHaveOtherId = false)
    {
        if (!Context.Reads.HasFlag(CallFields.HandleTime))
            return;

        long talk = TicksAt(row, talkAt, data.TalkColumn);
        if (!TryTime(row, out Stamp at))
            return;

        ulong key = KeyOf(row);
        calls.Complete(key, InstantOf(at), talk);
        if (mayHaveOtherId && NameIn(row, columns.Agent) is { } agent)
            calls.Transfer(AsteriskCalls.KeyOf(agent, Cells.Name(row, columns.Queue) ?? ""), key, InstantOf(at), talk);
    }

    private ulong KeyOf(Row row) => AsteriskCalls.KeyOf(row[columns.CallId], row[columns.Queue]);

    private string? NameIn(Row row, int column) => column < 0 || row[column].IsNone() ? null : Cells.Name(row, column);

    private bool TryTime(Row row, out Stamp stamp) =>
        TryTime(row, Context.Reads.HasFlag(CallFields.Arrival), out stamp);

    /// <summary>False for a row with a fault. A time that is not needed causes none.</summary>
    private bool TryTime(Row row, bool isNeeded, out Stamp stamp)
    {
        stamp = default;
        if (Cells.Fault is not null)
            return false;

        int[] time = columns.Time;
        if (!Cells.Stamps.TryRead(row, time, out stamp) || !stamp.HasDate)
        {
            Cells.Fail(time[0], row[time[0]], "where the time of the event is needed. Correct it.");
            if (!isNeeded)
                Cells.Fault = null;
            return false;
        }

        if (stamp.OrderAssumed && Context.Reads.HasFlag(CallFields.Arrival))
            Cells.WaitFor(Cells.Stamps.Dates);
        else if (stamp.OrderAssumed)
            Context.DatesAreGuessed = true;
        return Cells.Fault is null;
    }

    // Up to Asterisk 1.8, some exits end with the caller's position.
    private long WaitIfLogged(Row row, int place) =>
        data.WaitColumn < 0 && data.FieldsOf(row).Count <= place ? LoggedCall.None : WaitAt(row, place);

    private long WaitAt(Row row, int place) => TicksAt(row, place, data.WaitColumn);

    private long TicksAt(Row row, Index place, int ownColumn)
    {
        bool hasOwnColumn = ownColumn >= 0;
        List<string> fields = hasOwnColumn ? [row[ownColumn].ToString()] : data.FieldsOf(row);
        int index = hasOwnColumn ? 0 : place.GetOffset(fields.Count);
        WrittenNumber seconds = NumberText.Read(fields.ElementAtOrDefault(index) ?? "");
        if (!seconds.IsAmbiguous && seconds.Value is >= 0 and <= Limits.CallDays * 86400)
            return TimeSlot.TicksOf(seconds.Value);

        string name = row[columns.Event].ToString();
        string complaint = $"which lacks the seconds that {name} should have. Check that the line is whole.";
        return Cells.Fail(hasOwnColumn ? ownColumn : data.FirstColumn, string.Join("|", fields), complaint);
    }
}
