namespace MmnG;

/// <summary>The Call Log report of version 20. Only the legs in a queue, and those that an agent took, are kept.</summary>
internal sealed class ThreeCXLegLayout : LegLayout
{
    public const string Details = "Call Activity Details";
    public const string QueueDirection = "Inbound Queue";

    // The last step begins with these words. An old encoding turns the arrow between steps into other signs.
    private static readonly Regex Ending = new(
        @"(?<![a-z0-9,]\s*)Ended by(?!.*(\u2192|\u00E2\u2020\u2019|\s[?\uFFFD]\s[a-z]))",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    );

    private static readonly Regex Extension = new(
        @"^(?!Voicemail Box|Voice Agent|Shared Parking).*\(\d+\)$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    );

    private static readonly Regex UnderOneHourWithoutSeconds = new(@"^0?0:\d\d$");

    private readonly ThreeCXCalls calls;
    private readonly DurationColumn talking;
    private readonly int id;
    private readonly int caller;
    private readonly int to;
    private readonly int queue;
    private readonly int agent;
    private readonly int direction;
    private readonly int status;
    private readonly int details;

    public ThreeCXLegLayout(TableHead head, ReadContext context, ThreeCXCalls calls)
        : base(head, context, "ThreeCX")
    {
        this.calls = calls;
        LogOptions options = context.Options;
        FindStart("Call Time");
        id = Required("Call ID", options.CallIdColumn, nameof(options.CallIdColumn));
        caller = Optional("From", options.CallerColumn, nameof(options.CallerColumn));
        to = Required("To");
        queue = Required("To", options.QueueColumn, nameof(options.QueueColumn));
        agent = Required("To", options.AgentColumn, nameof(options.AgentColumn));
        direction = Required("Direction", options.DirectionColumn, nameof(options.DirectionColumn));
        status = Required("Status", options.OutcomeColumn, nameof(options.OutcomeColumn));
        details = Required(Details);
        talking = Duration(Required("Talking"));
        LeastWidth = new[] { id, to, direction, status, details, talking.Column }.Max() + 1;
        RequireSeconds(head);
    }

    protected override string[] UsedOptions { get; } =
    [
        nameof(LogOptions.ArrivalColumn),
        nameof(LogOptions.CallIdColumn),
        nameof(LogOptions.CallerColumn),
        nameof(LogOptions.QueueColumn),
        nameof(LogOptions.AgentColumn),
        nameof(LogOptions.DirectionColumn),
        nameof(LogOptions.OutcomeColumn),
    ];

    public override string Description => "3CX Call Log, a call for each 'Inbound Queue' row, its wait in 'Talking'";

    protected override void ReadCall(Row row)
    {
        bool isInQueue = KeyOf(row, direction) == "inboundqueue";
        if (isInQueue || IsTakenByAgent(row))
            ReadLeg(row, isInQueue);
        else if (row[status].BeginsExactly("Inbound"))
            Cells.Fail(status, row[status], "which is a direction. Look for a delimiter in a cell without quotes.");
        else if (!row[status].IsNone())
            calls.HasOtherLegs = true;
    }

    private static string KeyOf(Row row, int column) => CellText.Key(row[column].ToString());

    private bool IsTakenByAgent(Row row)
    {
        if (KeyOf(row, direction) == "outbound" || !Extension.IsMatch(row[to].ToString()))
            return false;

        string word = KeyOf(row, status);
        if (word is not ("answered" or "unanswered" or "waiting") && !DurationColumn.IsNoTime(row[talking.Column]))
        {
            const string Complaint = "where a row with talk at an extension has 'Answered'. Correct it.";
            Cells.Fail(status, row[status], Complaint, Problem.UnknownOutcome);
        }
        return word == "answered";
    }

    private void ReadLeg(Row row, bool isInQueue)
    {
        string steps = row[details].ToString();
        bool endsCall = Ending.IsMatch(steps);
        var leg = new ThreeCXLeg
        {
            Id = row[id].ToString(),
            IdKey = CallKeys.OfId(row[id]),
            To = Cells.Name(row, to) ?? "",
            Name = Cells.Name(row, isInQueue ? queue : agent),
            QueueOutcome = isInQueue ? OutcomeOf(row, endsCall) : null,
            Talking = Length(row, talking),
            BeginsCall = steps.StartsWith("Inbound:", StringComparison.OrdinalIgnoreCase),
            StepsIfHandedOn = endsCall ? null : steps,
        };
        if (leg.IdKey == 0)
            Cells.Fail(id, row[id], "where the id that joins the rows of a call is needed. Export the log again.");
        if (TryComplete(leg, row, isInQueue ? caller : -1))
            calls.Add(leg);
    }

    private Outcome OutcomeOf(Row row, bool endsCall)
    {
        if (KeyOf(row, status) == "waiting")
            return Outcome.Served;

        if (KeyOf(row, status) != "unanswered")
        {
            const string Complaint = "where a queue's row has 'Waiting' or 'Unanswered'. Correct it.";
            Cells.Fail(status, row[status], Complaint, Problem.UnknownOutcome);
        }
        else if (row[details].IsNone())
        {
            Cells.Fail(details, row[details], "so a hang-up cannot be told from a timeout. Export the log again.");
        }
        return endsCall ? Outcome.Abandoned : Outcome.Diverted;
    }

    // Hours and minutes would pass for minutes and seconds, but then hardly any talk would reach a minute.
    private void RequireSeconds(TableHead head)
    {
        const double TellingShare = 0.9;

        string[] talks =
        [
            .. head
                .Sample.Where(row => row.Length >= LeastWidth && CellText.Is(row[status], "Answered"))
                .Select(row => row[talking.Column]),
        ];
        if (talks.Count(UnderOneHourWithoutSeconds.IsMatch) <= TellingShare * talks.Length)
            return;

        throw Problem.UnreadableFile.Error(
            $"In {head.Source}, 'Talking' has lost its seconds, as in {Wording.Quote(talks[0])}, so the waits are "
                + $"unknown. Give the file as 3CX wrote it, without saving it from a spreadsheet."
        );
    }
}
