namespace MmnG;

/// <summary>
/// Where a table of one call a row keeps each field. −1 and an empty list mean absent, or not asked for.
/// </summary>
internal sealed class CallColumns
{
    private readonly TableHead head;
    private readonly LogOptions options;
    private readonly ColumnFinder finder;

    public CallColumns(TableHead head, LogOptions options, CallFields needs, CallFields reads)
    {
        this.head = head;
        this.options = options;
        finder = new(head);
        finder.Reserve(options.NamedColumns());

        FindWait();
        FindOutcome();
        if (reads.HasFlag(CallFields.HandleTime))
            Handle = FindHandleTime();
        FindLaterStamps(givesHandleTime: reads.HasFlag(CallFields.HandleTime) && Handle.Length == 0);
        RequireWaitAndOutcome();

        bool waitIsFromStamps = Wait < 0;
        if (waitIsFromStamps || reads.HasFlag(CallFields.Arrival))
            FindArrival(waitIsFromStamps ? CallFields.Arrival | CallFields.Clock : needs);
        FindNames(needs, reads);
    }

    public int Wait { get; private set; } = -1;

    public int Outcome { get; private set; }

    /// <summary>An Answered flag beside an Abandoned one: a call with neither was diverted.</summary>
    public int AlsoAnswered { get; private set; } = -1;

    public int[] Arrival { get; private set; } = [];

    public int Offset { get; private set; } = -1;

    public int[] Answer { get; private set; } = [];

    public int[] End { get; private set; } = [];

    public int[] Transfer { get; private set; } = [];

    /// <summary>Summed.</summary>
    public int[] Handle { get; } = [];

    /// <summary>Added to a handle time that comes from stamps.</summary>
    public int[] WrapUp => End.Length > 0 && Handle.Length == 0 ? finder.All(Role.WrapUp) : [];

    public int Queue { get; private set; } = -1;

    public int Agent { get; private set; } = -1;

    public override string ToString()
    {
        string?[] fields =
        [
            Describe("wait", Wait),
            Describe("outcome", Outcome, AlsoAnswered),
            Describe("arrival", Arrival),
            Describe("answer", Answer),
            Describe("end", End),
            Describe("transfer", Transfer),
            Describe("handle time", Handle),
            Describe("wrap-up", WrapUp),
            Describe("queue", Queue),
            Describe("agent", Agent),
        ];
        return string.Join(", ", fields.OfType<string>());
    }

    private string? Describe(string field, params int[] columns)
    {
        string[] names = [.. columns.Where(column => column >= 0).Select(QuotedName)];
        return names.Length == 0 ? null : $"{field} from {string.Join(" + ", names)}";
    }

    private string QuotedName(int column) => Wording.Quote(head.Names[column]);

    private void FindWait()
    {
        bool stampsAreGiven = options.AnswerColumn is not null && options.WaitColumn is null;
        if (!stampsAreGiven)
            Wait = finder.One(options.WaitColumn, nameof(options.WaitColumn), Role.Wait);
    }

    private void FindOutcome()
    {
        bool hasOutcomeColumn = options.OutcomeColumn is not null || finder.All(Role.Outcome).Length > 0;
        int[] abandoned = finder.All(Role.AbandonedFlag);
        int[] answered = finder.All(Role.Answered);
        if (!hasOutcomeColumn && abandoned.Length == 1 && answered.Length == 1)
        {
            Outcome = abandoned[0];
            AlsoAnswered = answered[0];
            return;
        }

        const string Option = nameof(options.OutcomeColumn);
        Outcome = finder.One(options.OutcomeColumn, Option, Role.Outcome, Role.AbandonedFlag, Role.Answered);
    }

    private int[] FindHandleTime()
    {
        const string Option = nameof(options.HandleTimeColumn);
        if (options.HandleTimeColumn is { } given)
            return [.. given.Select(name => finder.Named(name, Option)).Distinct()];

        bool stampsAreGiven = options.EndColumn is not null && options.AnswerColumn is not null;
        if (stampsAreGiven || options.TransferColumn is not null)
            return [];

        int total = finder.One(null, Option, Role.Handle);
        if (total >= 0)
            return [total];

        int talk = finder.One(null, Option, Role.Talk);
        if (talk < 0)
            return [];

        int[] parts = [talk, finder.One(null, Option, Role.Hold), finder.One(null, Option, Role.WrapUp)];
        return Array.FindAll(parts, column => column >= 0);
    }

    // A stamp is looked for only where no column gives its result, so that an unused one cannot fail the read.
    private void FindLaterStamps(bool givesHandleTime)
    {
        if (Wait < 0 || Outcome < 0 || givesHandleTime)
            Answer = finder.Stamp(options.AnswerColumn, nameof(options.AnswerColumn), Role.Answer);
        if (Answer.Length > 0 && (Wait < 0 || givesHandleTime))
            End = finder.Stamp(options.EndColumn, nameof(options.EndColumn), Role.End);
        if (End.Length > 0 && givesHandleTime)
            Transfer = finder.Stamp(options.TransferColumn, nameof(options.TransferColumn), Role.Transfer);
    }

    private void RequireWaitAndOutcome()
    {
        if (Wait < 0 && (Answer.Length == 0 || End.Length == 0))
            throw NoWait();
        if (Outcome < 0 && Answer.Length == 0)
        {
            throw finder.Missing(
                "the outcome",
                "Name it with -OutcomeColumn, or name the stamp of the answer with -AnswerColumn"
            );
        }
    }

    private MmnGException NoWait()
    {
        if (finder.All(Role.Hold) is [int hold, ..])
        {
            return Problem.AmbiguousColumn.Error(
                $"In {head.Source}, {QuotedName(hold)} is the wait in the queue on some phone systems and part of "
                    + $"handling on others. If it is the wait, say so with -WaitColumn."
            );
        }
        return finder.Missing(
            "the wait",
            "Name it with -WaitColumn, or name the stamps with -ArrivalColumn, -AnswerColumn and -EndColumn"
        );
    }

    private void FindArrival(CallFields needs)
    {
        Arrival = finder.Stamp(
            options.ArrivalColumn,
            nameof(options.ArrivalColumn),
            Role.Arrival,
            Role.Start,
            Role.Date
        );
        Offset = finder.All(Role.Offset) is [int offset] ? offset : -1;
        if (Arrival is [int column])
            CompleteArrival(column, needs);
        if (Arrival.Length == 0 && needs.HasFlag(CallFields.Arrival))
            throw finder.Missing("the arrival", "Name it, or its date and its time, with -ArrivalColumn");
    }

    // One column may hold only the date or only the clock, which its first values show.
    private void CompleteArrival(int column, CallFields needs)
    {
        const string Cure = "Name the date and the time with -ArrivalColumn";
        List<Stamp> stamps = SampledStamps(column);
        if (stamps.Count == 0)
            return;

        if (!stamps.Any(stamp => stamp.HasDate))
        {
            int date = finder.One(null, nameof(options.ArrivalColumn), Role.Date);
            if (date >= 0)
                Arrival = [date, column];
            else if (needs.HasFlag(CallFields.Arrival) && Wait >= 0)
                throw finder.Missing($"the date that goes with {QuotedName(column)}", Cure);
            return;
        }

        // A database writes a date alone with a clock of midnight.
        bool isNamedDate = ColumnVocabulary.RoleOf(head.Names[column]) == Role.Date;
        bool hasClock = stamps.Any(stamp => stamp.HasClock && (stamp.TimeOfDay > 0 || !isNamedDate));
        if (!hasClock && needs.HasFlag(CallFields.Clock))
            throw finder.Missing($"the time of day that goes with {QuotedName(column)}", Cure);
    }

    private List<Stamp> SampledStamps(int column)
    {
        List<Stamp> stamps = [];
        foreach (string value in head.Values(column))
        {
            if (StampCells.TryPeek(value, options, out Stamp stamp) && (stamp.HasDate || stamp.HasClock))
                stamps.Add(stamp);
        }
        return stamps;
    }

    private void FindNames(CallFields needs, CallFields reads)
    {
        if (reads.HasFlag(CallFields.Queue))
            Queue = finder.One(options.QueueColumn, nameof(options.QueueColumn), Role.Queue);
        if (needs.HasFlag(CallFields.Queue) && Queue < 0)
            throw finder.Missing("the queue", "Name it with -QueueColumn, or leave out -GroupBy");
        if (reads.HasFlag(CallFields.Agent))
            Agent = finder.One(options.AgentColumn, nameof(options.AgentColumn), Role.Agent);
    }
}
