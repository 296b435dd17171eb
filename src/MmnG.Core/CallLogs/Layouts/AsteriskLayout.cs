namespace MmnG;

/// <summary>Asterisk's queue_log, as a file or exported from a database: one event a row.</summary>
internal sealed class AsteriskLayout : Layout
{
    public static readonly string[] FileColumns = ["time", "callid", "queuename", "agent", "event", "data"];

    private readonly int[] time;
    private readonly int callId;
    private readonly int queue;
    private readonly int agent;
    private readonly int kind;
    private readonly int[] data;
    private readonly bool isFile;
    private readonly CellMap<string> events = new(name => name.ToUpperInvariant(), 1000);

    public AsteriskLayout(TableHead head, ReadContext context)
        : base(head, context)
    {
        const string Option = "Format Asterisk";
        var finder = new ColumnFinder(head);
        time = finder.Stamp(context.Options.ArrivalColumn ?? ["time"], nameof(LogOptions.ArrivalColumn));
        (callId, queue, agent, kind) = (
            finder.Named("callid", Option),
            finder.Named("queuename", Option),
            finder.Named("agent", Option),
            finder.Named("event", Option)
        );
        data =
        [
            .. Enumerable
                .Range(0, head.Names.Length)
                .Where(i => CellText.Key(head.Names[i]) is "data" or ['d', 'a', 't', 'a', >= '1' and <= '9'])
                .OrderBy(i => CellText.Key(head.Names[i]), StringComparer.Ordinal),
        ];
        if (data.Length == 0)
            throw finder.Missing("the events' data", "Export data1 to data5 too");
        isFile = head.Names == FileColumns;
        Cells.Stamps.Columns.AddRange(time);
    }

    public override string Description => "Asterisk queue_log";

    public static bool Fits(TableHead head) => HasColumns(head, "callid", "queuename", "event");

    public static bool IsQueueLogLine(string line) =>
        line.Split('|') is [var stamp, _, _, _, [_, _, _, ..] name, ..]
        && name.All(c => c is >= 'A' and <= 'Z' or '_')
        && StampText.TryRead(stamp, DateOrder.Unknown, out Stamp read)
        && read.HasDate
        && ColumnVocabulary.RoleOf(name) is Role.None or Role.Answer or Role.Transfer or Role.AbandonedFlag
        && name != "ABANDONED";

    protected override void ReadCall(Row row)
    {
        switch (events[row[kind]])
        {
            case "":
                Cells.Fail(kind, "", "where an event is needed. Check that the line is whole.");
                break;
            case "ENTERQUEUE":
                if (TryTime(row, out Stamp entered))
                    Context.Asterisk.Enter(KeyOf(row), entered);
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
                Complete(row, talkAt: -2);
                break;
        }
    }

    private void Exit(Row row, Outcome outcome, int waitAt)
    {
        var call = new LoggedCall
        {
            Outcome = outcome,
            Wait = Seconds(row, waitAt),
            Queue = Cells.Name(row, queue),
        };
        if (outcome == Outcome.Served && !row[agent].IsNone())
            call.Agent = Cells.Name(row, agent);
        if (TryTime(row, out Stamp at))
            Context.Asterisk.Exit(KeyOf(row), at, call);
    }

    private void Complete(Row row, int talkAt)
    {
        if (!Context.Reads.HasFlag(CallFields.HandleTime))
            return;
        long talk = Seconds(row, talkAt);
        if (TryTime(row, out Stamp at))
            Context.Asterisk.Complete(KeyOf(row), at, talk);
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
            Cells.Ask(Cells.Stamps);
        return Cells.Fault is null;
    }

    // A database keeps the data in five columns or in one, and what does not fit stays joined in the last. A negative place counts from the right.
    private long Seconds(Row row, int place)
    {
        List<string> fields = [];
        for (int i = 0; i < (isFile ? row.Count - data[0] : data.Length); i++)
        {
            Cell cell = row[isFile ? data[0] + i : data[i]];
            if (
                isFile
                || i > 0
                || data.Length == 1
                || CellText.Key(Cells.Head.Names[data[0]]) != "data"
                || !cell.IsBlank()
            )
                fields.AddRange(cell.ToString().Split('|'));
        }
        while (fields.Count > 0 && CellText.IsBlank(fields[^1]))
            fields.RemoveAt(fields.Count - 1);

        string text = fields.ElementAtOrDefault(place < 0 ? fields.Count + place : place) ?? "";
        return NumberText.Read(text) is { IsAmbiguous: false, Value: >= 0 and <= Limits.CallDays * 86400 } number
            ? (long)Math.Round(number.Value * TimeSpan.TicksPerSecond)
            : Cells.Fail(
                data[0],
                string.Join("|", fields),
                $"which lacks the seconds that {row[kind].ToString()} should have. Check that the line is whole."
            );
    }
}
