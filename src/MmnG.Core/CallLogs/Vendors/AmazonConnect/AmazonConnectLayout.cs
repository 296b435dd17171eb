namespace MmnG;

/// <summary>One contact record a row.</summary>
internal sealed class AmazonConnectLayout : Layout
{
    private const string Id = "ContactId";
    private const string Updated = "LastUpdateTimestamp";
    private const string Channel = "Channel";
    private const string Initiation = "InitiationMethod";
    private const string DisconnectReason = "DisconnectReason";
    private const string NextContact = "NextContactId";
    private const string Queue = "Queue.Name";
    private const string Enqueued = "Queue.EnqueueTimestamp";
    private const string Wait = "Queue.Duration";
    private const string Agent = "Agent.Username";
    private const string Connected = "Agent.ConnectedToAgentTimestamp";
    private const string Transferred = "TransferCompletedTimestamp";
    private const string Caller = "CustomerEndpoint.Address";
    private const string CheckRecord = "Check that the record is whole.";

    private static readonly string[] HandleParts =
    [
        "Agent.AgentInteractionDuration",
        "Agent.CustomerHoldDuration",
        "Agent.AfterContactWorkDuration",
    ];

    private readonly ContactRecords contacts;
    private readonly Dictionary<string, int> at;
    private readonly DurationColumn wait;
    private readonly DurationColumn[] handleParts = [];

    public AmazonConnectLayout(TableHead head, ReadContext context, ContactRecords contacts)
        : base(head, context)
    {
        this.contacts = contacts;
        var finder = new ColumnFinder(head);
        IEnumerable<string> present = Columns.Where(name => RequiredColumns.Contains(name) || head.HasColumns(name));
        at = present.ToDictionary(name => name, name => finder.Named(name, "Format AmazonConnect"));
        wait = Duration(at[Wait]);
        if (context.Reads.HasFlag(CallFields.HandleTime))
            handleParts = [.. HandleParts.Select(name => Duration(at[name]))];
    }

    public static string[] RequiredColumns { get; } =
    [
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
        .. HandleParts,
    ];

    public static string[] Columns { get; } = [.. RequiredColumns, Transferred, Caller];

    public override string Description => "Amazon Connect contact records";

    protected override void ReadCall(Row row)
    {
        string id = Text(row, Id);
        if (id.Length == 0)
        {
            Cells.Fail(at[Id], "", $"but every contact record has one. {CheckRecord}");
            return;
        }

        bool hasUpdate = Cells.Stamps.TryRead(row, [at[Updated]], out Stamp update);
        long updated = hasUpdate ? Stamp.Instant(update.Ticks, update.Offset) : 0;
        if (Cells.Fault is not null)
            return;

        LoggedCall? call = Has(row, Enqueued) ? CallOf(row) : null;
        string? notInbound = Context.Options.EveryRow ? null : WhyNotInbound(row);

        // A contact that is left out need not be readable.
        if (notInbound is not null)
            Cells.Fault = null;
        if (Cells.Fault is null)
            contacts.Offer(id, new(updated, call, notInbound));
    }

    private string Text(Row row, string field) => row[at[field]].ToString();

    private bool Has(Row row, string field) => at.TryGetValue(field, out int column) && !row[column].IsNone();

    private string? WhyNotInbound(Row row)
    {
        if (!row[at[Channel]].Is("VOICE"))
            return $"'{Channel}' is {Wording.Quote(Text(row, Channel))}";

        // WEBRTC_API is a customer who calls from an app or a web page.
        string method = Has(row, Initiation) ? Text(row, Initiation) : "";
        bool isInbound = method.ToUpperInvariant() is "" or "INBOUND" or "TRANSFER" or "QUEUE_TRANSFER" or "WEBRTC_API";
        return isInbound ? null : $"'{Initiation}' is {Wording.Quote(method)}";
    }

    // The records have no abandoned flag: a hang-up is a customer who disconnects with nothing to follow.
    private Outcome OutcomeOf(Row row)
    {
        if (Has(row, Connected))
            return Outcome.Served;

        // Older records give no reason.
        bool customerLeft = !Has(row, DisconnectReason) || row[at[DisconnectReason]].Is("CUSTOMER_DISCONNECT");
        bool wentOn = Has(row, NextContact) || Has(row, Transferred);
        return customerLeft && !wentOn ? Outcome.Abandoned : Outcome.Diverted;
    }

    private LoggedCall CallOf(Row row)
    {
        var call = new LoggedCall
        {
            Wait = wait.Read(row[wait.Column]),
            Queue = Cells.Name(row, at[Queue]),
            Outcome = OutcomeOf(row),
        };
        if (call.Wait == LoggedCall.None)
            Cells.Fail(wait.Column, row[wait.Column], $"where the wait is needed. {CheckRecord}");

        Context.SetId(ref call, row[at[Id]]);
        if (Has(row, Caller))
            Context.SetCaller(ref call, row[at[Caller]]);
        ReadArrival(row, ref call);
        if (call.Outcome == Outcome.Served)
        {
            call.Agent = Cells.Name(row, at[Agent]);
            call.HandleTime = DurationColumn.Sum(row, handleParts, LoggedCall.None);
        }
        return call;
    }

    // All of Amazon Connect's stamps are in UTC, even where a tool has dropped the Z.
    private void ReadArrival(Row row, ref LoggedCall call)
    {
        int column = at[Enqueued];
        if (!Cells.Stamps.TryRead(row, [column], out Stamp arrival) || !arrival.HasDate)
        {
            Cells.Fail(column, row[column], $"where a stamp is needed. {CheckRecord}");
            return;
        }

        call.Arrival = arrival.Ticks;
        call.Offset = arrival.HasOffset ? arrival.Offset : (short)0;
    }
}
