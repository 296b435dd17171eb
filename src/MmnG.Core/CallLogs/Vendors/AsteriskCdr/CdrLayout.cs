namespace MmnG;

/// <summary>Keeps the call detail records that the Queue application wrote, one for each ring of each member.</summary>
internal sealed class CdrLayout : LegLayout
{
    // As in PJSIP/201-0000002a and Local/201@from-queue-0000002a;1.
    private static readonly Regex Member = new(@"^\w+/(.+?)(@.*|-[0-9a-fA-F]+(;\d)?)?$");

    private readonly CdrCalls calls;
    private readonly DurationColumn duration;
    private readonly DurationColumn billed;
    private readonly int application;
    private readonly int disposition;
    private readonly int queue;
    private readonly int destination;
    private readonly int agent;
    private readonly int channel;
    private readonly int linkedId;
    private readonly int uniqueId;
    private readonly int caller;

    public CdrLayout(TableHead head, ReadContext context, CdrCalls calls)
        : base(head, context, "AsteriskCdr")
    {
        this.calls = calls;
        LogOptions options = context.Options;
        application = Required("lastapp");
        FindStart(head.HasColumns("start") && !head.HasColumns("calldate") ? "start" : "calldate");
        duration = Duration(Required("duration"));
        billed = Duration(Required("billsec"));
        disposition = Required("disposition", options.OutcomeColumn, nameof(options.OutcomeColumn));
        queue = Optional("lastdata", options.QueueColumn, nameof(options.QueueColumn));
        destination = Optional("dstchannel");
        agent = Optional("dstchannel", options.AgentColumn, nameof(options.AgentColumn));
        channel = Optional("channel");
        linkedId = Optional("linkedid", options.CallIdColumn, nameof(options.CallIdColumn));
        uniqueId = Optional("uniqueid");
        caller = Optional("src", options.CallerColumn, nameof(options.CallerColumn));
        LeastWidth = new[] { application, duration.Column, billed.Column, disposition }.Max() + 1;
        if (context.Needs.HasFlag(CallFields.Queue) && queue < 0)
            Required("lastdata");
    }

    protected override string[] UsedOptions { get; } =
    [
        nameof(LogOptions.ArrivalColumn),
        nameof(LogOptions.CallIdColumn),
        nameof(LogOptions.CallerColumn),
        nameof(LogOptions.QueueColumn),
        nameof(LogOptions.AgentColumn),
        nameof(LogOptions.OutcomeColumn),
    ];

    public override string Description => "Asterisk call detail records, from the rows whose 'lastapp' is 'Queue'";

    /// <summary>What a disposition means for a call that has no other row; null for an unknown word.</summary>
    public static Outcome? OutcomeOf(string disposition) =>
        CellText.Key(disposition) switch
        {
            "answered" => Outcome.Served,
            "noanswer" or "cancel" => Outcome.Abandoned,
            "busy" or "failed" or "congestion" => Outcome.Diverted,
            _ => null,
        };

    protected override void ReadCall(Row row)
    {
        bool isInQueue = row[application].Is("Queue");
        if (!isInQueue && row[disposition].IsNone())
            return;

        // Other rows are checked too, since a queue's row whose cells have shifted looks like one of them.
        if (OutcomeOf(row[disposition].ToString()) is not { } outcome)
        {
            const string Complaint =
                "where ANSWERED, NO ANSWER, BUSY, FAILED or CONGESTION is needed. "
                + "Correct it, or look for a delimiter in a cell without quotes.";
            Cells.Fail(disposition, row[disposition], Complaint, Problem.UnknownOutcome);
        }
        else if (isInQueue)
        {
            ReadRing(row, outcome);
        }
        else
        {
            calls.HasOtherRows = true;
        }
    }

    private static string TextOf(Row row, int column) =>
        column < 0 || row[column].IsNone() ? "" : row[column].ToString();

    private void ReadRing(Row row, Outcome outcome)
    {
        string ownId = TextOf(row, uniqueId);
        bool isAnswered = outcome == Outcome.Served;
        var ring = new CdrRing
        {
            Id = TextOf(row, linkedId) is [_, ..] linked ? linked : ownId,
            OwnId = ownId,
            Channel = TextOf(row, channel),
            Destination = destination < 0 ? null : TextOf(row, destination),
            Queue = QueueOf(row),
            Agent = isAnswered ? AgentOf(row) : null,
            Outcome = outcome,
            Duration = Length(row, duration),
            Talk = isAnswered ? Length(row, billed) : 0,
        };
        if (ring.Talk > ring.Duration)
            Cells.Fail(billed.Column, row[billed.Column], "which is longer than the row's 'duration'. Correct it.");
        if (TryComplete(ring, row, caller))
            calls.Add(ring, Cells.Head.Source);
    }

    // Old versions part the arguments with bars. A column of the user's own holds the name alone.
    private string? QueueOf(Row row)
    {
        string text = TextOf(row, queue);
        bool holdsArguments = queue >= 0 && CellText.Is(Cells.Head.Names[queue], "lastdata");
        return Cells.Name(holdsArguments ? text.Split(',', '|')[0].Trim() : text, queue);
    }

    private string? AgentOf(Row row)
    {
        string text = TextOf(row, agent);
        Match member = Member.Match(text);
        return Cells.Name(member.Success ? member.Groups[1].Value : text, agent);
    }
}
