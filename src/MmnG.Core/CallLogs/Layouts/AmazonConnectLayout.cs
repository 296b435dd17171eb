namespace MmnG;

/// <summary>Amazon Connect contact records. They have no abandoned flag: a hang-up is a customer who disconnects with nothing to follow.</summary>
internal sealed class AmazonConnectLayout : Layout
{
    public static readonly string[] Columns =
    [
        "ContactId",
        "LastUpdateTimestamp",
        "Channel",
        "InitiationMethod",
        "DisconnectReason",
        "NextContactId",
        "Queue.Name",
        "Queue.EnqueueTimestamp",
        "Queue.Duration",
        "Agent.Username",
        "Agent.ConnectedToAgentTimestamp",
        "Agent.AgentInteractionDuration",
        "Agent.CustomerHoldDuration",
        "Agent.AfterContactWorkDuration",
    ];

    private readonly int[] at;
    private readonly DurationColumn wait;
    private readonly DurationColumn[] handleParts;

    public AmazonConnectLayout(TableHead head, ReadContext context)
        : base(head, context)
    {
        var finder = new ColumnFinder(head);
        at = [.. Columns.Select(name => finder.Named(name, "Format AmazonConnect"))];
        wait = Cells.Duration(at[(int)Field.Wait]);
        handleParts = context.Reads.HasFlag(CallFields.HandleTime)
            ? [.. at.Skip((int)Field.Interaction).Select(Cells.Duration)]
            : [];
    }

    private enum Field
    {
        Id,
        Updated,
        Channel,
        Initiation,
        DisconnectReason,
        NextContact,
        Queue,
        Enqueued,
        Wait,
        Agent,
        Connected,
        Interaction,
    }

    public override string Description => "Amazon Connect contact records";

    public static bool Fits(TableHead head) => HasColumns(head, [.. Columns.Select(CellText.Key)]);

    /// <summary>Whether piped objects are contact records as ConvertFrom-Json gives them.</summary>
    public static bool IsNestedRecord(string[] names) =>
        !Columns.Take(4).Append("Queue").Except(names, StringComparer.OrdinalIgnoreCase).Any();

    protected override void ReadCall(Row row)
    {
        string Text(Field field) => row[at[(int)field]].ToString();
        if (Text(Field.Id).Length == 0)
        {
            Cells.Fail(at[(int)Field.Id], "", "but every contact record has one. Check that the record is whole.");
            return;
        }

        long updated = Cells.Stamps.TryRead(row, [at[(int)Field.Updated]], out Stamp stamp)
            ? Stamp.Instant(stamp.Ticks, stamp.Offset)
            : 0;
        bool counts =
            CellText.Is(Text(Field.Channel), "VOICE")
            && Text(Field.Enqueued).Length > 0
            && Text(Field.Initiation).ToUpperInvariant() is not ("OUTBOUND" or "CALLBACK");
        LoggedCall? call = counts ? Call(row, Text) : null;
        if (Cells.Fault is null)
            Context.Contacts.Offer(Text(Field.Id), updated, call);
    }

    private LoggedCall Call(Row row, Func<Field, string> text)
    {
        var call = new LoggedCall { Wait = wait.Read(row[wait.Column]), Queue = Cells.Name(row, at[(int)Field.Queue]) };
        call.Outcome =
            text(Field.Connected).Length > 0 ? Outcome.Served
            : CellText.Is(text(Field.DisconnectReason), "CUSTOMER_DISCONNECT") && text(Field.NextContact).Length == 0
                ? Outcome.Abandoned
            : Outcome.Diverted;
        if (call.Wait == LoggedCall.None)
            Cells.Fail(wait.Column, row[wait.Column], "where the wait is needed. Check that the record is whole.");

        int enqueued = at[(int)Field.Enqueued];
        if (Cells.Stamps.TryRead(row, [enqueued], out Stamp arrival) && arrival.HasDate)
            (call.Arrival, call.Offset) = (arrival.Ticks, arrival.HasOffset ? arrival.Offset : (short)0);
        else
            Cells.Fail(enqueued, row[enqueued], "where a stamp is needed. Check that the record is whole.");

        if (call.Outcome == Outcome.Served)
        {
            call.Agent = Cells.Name(row, at[(int)Field.Agent]);
            call.HandleTime = DurationColumn.Sum(row, handleParts, LoggedCall.None);
        }
        return call;
    }
}

/// <summary>The latest record of each contact. Any may be repeated in a later file, so none counts before the end.</summary>
internal sealed class ContactRecords
{
    private readonly Dictionary<string, (long Updated, LoggedCall? Call)> latest = [];

    public void Offer(string id, long updated, LoggedCall? call)
    {
        if (!latest.TryGetValue(id, out var known) || known.Updated <= updated)
            latest[id] = (updated, call);
    }

    public void Flush(ReadContext context)
    {
        foreach (var record in latest.Values)
        {
            if (record.Call is { } call)
                context.Emit(ref call);
        }
        latest.Clear();
    }
}
