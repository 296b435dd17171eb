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

    // To name the field that is read anyway is no mistake.
    public override string? WhyUnused(ColumnOption option)
    {
        string[] fields = option.Name switch
        {
            nameof(LogOptions.WaitColumn) => [Wait],
            nameof(LogOptions.ArrivalColumn) => [Enqueued],
            nameof(LogOptions.AnswerColumn) => [Connected],
            nameof(LogOptions.HandleTimeColumn) => HandleParts,
            nameof(LogOptions.QueueColumn) => [Queue],
            nameof(LogOptions.AgentColumn) => [Agent],
            nameof(LogOptions.CallIdColumn) => [Id],
            nameof(LogOptions.CallerColumn) => [Caller],
            _ => [],
        };
        bool namesOwnFields = fields.Select(CellText.Key).SequenceEqual(option.Columns.Select(CellText.Key));
        return namesOwnFields ? null : base.WhyUnused(option);
    }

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
        if (!ContactRules.IsVoice(Text(row, Channel)))
            return $"'{Channel}' is {Wording.Quote(Text(row, Channel))}";

        string method = Text(row, Initiation);
        return ContactRules.IsInbound(method) ? null : $"'{Initiation}' is {Wording.Quote(method)}";
    }

    private Outcome OutcomeOf(Row row)
    {
        if (Has(row, Connected))
            return Outcome.Served;

        bool wentOn = Has(row, NextContact) || Has(row, Transferred);
        return ContactRules.OfUnanswered(Text(row, DisconnectReason), wentOn);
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
