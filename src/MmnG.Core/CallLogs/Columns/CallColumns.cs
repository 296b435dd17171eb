namespace MmnG;

/// <summary>
/// Where a table of one call a row keeps each field. −1 and an empty list mean absent, or not asked for. The user's
/// names come first, then the usual names, and the words of a name only for what is still missing.
/// </summary>
internal sealed class CallColumns
{
    private readonly TableHead head;
    private readonly LogOptions options;
    private readonly ColumnFinder finder;
    private readonly ColumnSample sample;
    private readonly WordFinder words;
    private readonly ArrivalColumns arrival;
    private readonly MissingColumns missing;
    private string? description;

    public CallColumns(TableHead head, LogOptions options, CallFields needs, CallFields reads)
    {
        this.head = head;
        this.options = options;
        finder = new(head);
        finder.Reserve(options.NamedColumns());
        finder.Reserve(FreeTextOutcomes.BesideFlag(head, finder, options));
        sample = new(head, options);
        words = new(head, finder, sample);
        arrival = new(head, finder, words, sample);
        missing = new(head, finder, sample);
        Handle = new(head, finder, words);

        bool readsHandleTime = reads.HasFlag(CallFields.HandleTime);
        FindByUsualNames(readsHandleTime);
        FindWaitAndOutcomeByWords(readsHandleTime);
        if (readsHandleTime && Handle.Parts.Length == 0 && End.Length == 0)
            Handle.FindByWords();
        if (readsHandleTime && Handle.Parts.Length == 0 && End.Length > 0)
            Transfer = TransferColumns.Find(options.TransferColumn, Answer, finder, words, sample);

        RequireWaitAndOutcome();
        FindArrival(needs, reads);
        FindNames(needs, reads);
        missing.ThrowIfAny();
        RefuseCountsAsFlags();
        Labels = new(head, options, finder);
        HangUpWait = Wait >= 0 ? HangUpWaitColumn.Find(head, finder) : -1;
    }

    public int Wait { get; private set; } = -1;

    /// <summary>Read for a hang-up whose <see cref="Wait"/> is blank or 0.</summary>
    public int HangUpWait { get; }

    public int Outcome { get; private set; }

    /// <summary>Whether the outcome column is a flag, and which.</summary>
    public Role OutcomeRole =>
        ColumnVocabulary.RoleOf(head.Names[Outcome]) is not Role.None and var usual ? usual : words[Outcome];

    /// <summary>An Answered flag beside an Abandoned one: a call with neither was diverted.</summary>
    public int AlsoAnswered { get; private set; } = -1;

    public int[] Arrival { get; private set; } = [];

    /// <summary>Whether a row is read without its arrival if that is unreadable.</summary>
    public bool ArrivalIsOptional { get; private set; }

    public int Meridiem { get; private set; } = -1;

    public int Offset { get; private set; } = -1;

    public int[] Answer { get; private set; } = [];

    public int[] End { get; private set; } = [];

    /// <summary>The end even where no duration comes from it, since it tells whether 00:00:00 is a true time.</summary>
    public int[] AnyEnd { get; private set; } = [];

    public int[] Transfer { get; private set; } = [];

    public HandleColumns Handle { get; }

    /// <summary>Added to a handle time that comes from stamps.</summary>
    public int[] WrapUp => End.Length > 0 && Handle.Parts.Length == 0 ? finder.All(Role.WrapUp) : [];

    public int Queue { get; private set; } = -1;

    public int Agent { get; private set; } = -1;

    public LabelColumns Labels { get; }

    private bool HasWait => Wait >= 0 || (Answer.Length > 0 && End.Length > 0);

    public override string ToString() => description ??= new ColumnDescription(head).Of(this);

    // A field that nobody asked for must not fail the read.
    private static T Leniently<T>(Func<T> find, T absent)
    {
        try
        {
            return find();
        }
        catch (MmnGException)
        {
            return absent;
        }
    }

    private void FindByUsualNames(bool readsHandleTime)
    {
        bool hasEnd = options.EndColumn is not null || finder.All(Role.End).Length > 0;
        bool hasStart = options.ArrivalColumn is not null || finder.All(Role.Arrival, Role.Start, Role.Date).Length > 0;
        bool stampsAreGiven = options.AnswerColumn is not null && options.WaitColumn is null && hasStart && hasEnd;
        if (!stampsAreGiven)
            Wait = finder.One(options.WaitColumn, nameof(options.WaitColumn), Role.Wait);

        FindOutcome(finder.All);
        if (Outcome < 0)
        {
            const string Option = nameof(options.OutcomeColumn);
            Outcome = finder.One(options.OutcomeColumn, Option, Role.Outcome, Role.AbandonedFlag, Role.Answered);
        }

        bool handlingIsFromStamps =
            (options.EndColumn is not null && options.AnswerColumn is not null) || options.TransferColumn is not null;
        if (readsHandleTime && (options.HandleTimeColumn is not null || !handlingIsFromStamps))
            Handle.FindByUsualNames(options.HandleTimeColumn);
        FindLaterStamps(givesHandleTime: readsHandleTime && Handle.Parts.Length == 0);
    }

    private void FindOutcome(Func<Role[], int[]> all)
    {
        bool hasOutcomeColumn = options.OutcomeColumn is not null || all([Role.Outcome]).Length > 0;
        Outcome = -1;
        if (!hasOutcomeColumn && all([Role.AbandonedFlag]) is [int abandoned] && all([Role.Answered]) is [int answered])
        {
            Outcome = abandoned;
            AlsoAnswered = answered;
        }
    }

    // A stamp is looked for only where no column gives its result, so that an unused one cannot fail the read.
    private void FindLaterStamps(bool givesHandleTime)
    {
        if (Wait < 0 || Outcome < 0 || givesHandleTime)
            Answer = finder.Stamp(options.AnswerColumn, nameof(options.AnswerColumn), Role.Answer);
        if (Answer.Length > 0 && (Wait < 0 || givesHandleTime))
            End = UsualEnd();
    }

    private int[] UsualEnd() => finder.Stamp(options.EndColumn, nameof(options.EndColumn), Role.End);

    private void FindWaitAndOutcomeByWords(bool readsHandleTime)
    {
        bool prefersStamps = options.TransferColumn is not null || !Handle.IsNamedByWords;
        bool lacksHandleTime = readsHandleTime && Handle.Parts.Length == 0 && prefersStamps;
        if (!HasWait || (Outcome < 0 && Answer.Length == 0))
        {
            if (!HasWait)
                Wait = words.One(Role.Wait);
            if (Outcome < 0)
                FindOutcomeByWords();
            FindLaterStampsByWords(lacksHandleTime);
        }
        else if (lacksHandleTime && (options.AnswerColumn ?? options.EndColumn ?? options.TransferColumn) is not null)
        {
            FindLaterStampsByWords(givesHandleTime: true);
        }
        if (Answer.Length > 0)
            AnyEnd = Leniently(UsualEnd, []) is [_, ..] usual ? usual : words.Stamp(Role.End);
    }

    private void FindOutcomeByWords()
    {
        FindOutcome(roles => [.. roles.SelectMany(words.All)]);
        if (Outcome < 0)
            Outcome = words.Best(_ => true, Role.Outcome, Role.AbandonedFlag, Role.Answered);
    }

    private void FindLaterStampsByWords(bool givesHandleTime)
    {
        if (Answer.Length == 0 && (Wait < 0 || Outcome < 0 || givesHandleTime))
            Answer = words.Stamp(Role.Answer);
        if (Answer.Length > 0 && End.Length == 0 && (Wait < 0 || givesHandleTime))
            End = UsualEnd() is [_, ..] usual ? usual : words.Stamp(Role.End);
    }

    private void RequireWaitAndOutcome()
    {
        if (!HasWait)
            missing.AddWait(hasAnswerStamp: Answer.Length > 0);
        if (Outcome < 0 && Answer.Length == 0)
        {
            missing.Add(
                "the outcome",
                "Name the outcome with -OutcomeColumn, or name the stamp of the answer with -AnswerColumn"
            );
        }
    }

    private void FindArrival(CallFields needs, CallFields reads)
    {
        bool givesWait = Wait < 0 && Answer.Length > 0;
        bool isRead = givesWait || reads.HasFlag(CallFields.Arrival);
        int[] Find() => arrival.Find(options.ArrivalColumn);

        Arrival = isRead ? Find() : Leniently(Find, []);
        bool isNeeded = givesWait || needs.HasFlag(CallFields.Arrival);
        ArrivalIsOptional = !isNeeded && (!isRead || arrival.IsByWords);

        // Failing on every row would be slow.
        if (ArrivalIsOptional && Arrival is [int only] && !sample.IsEmpty(only) && !sample.CanRead(only))
            Arrival = [];

        Offset = finder.All(Role.Offset) is [int offset] ? offset : -1;
        Meridiem = Arrival.Length > 0 ? arrival.Meridiem : -1;

        const string Cure = "Name the date and the time with -ArrivalColumn";
        if (isNeeded && Arrival.Length == 0)
            missing.Add("the arrival", "Name the arrival, or its date and its time, with -ArrivalColumn");
        if (isNeeded && !givesWait && arrival.MissingDate is { } date)
            missing.Add(date, Cure);
        if ((givesWait || needs.HasFlag(CallFields.Clock)) && arrival.MissingClock is { } clock)
            missing.Add(clock, Cure);
    }

    private void FindNames(CallFields needs, CallFields reads)
    {
        int FindQueue() => FindName(options.QueueColumn, nameof(options.QueueColumn), Role.Queue);

        if (reads.HasFlag(CallFields.Queue))
            Queue = FindQueue();
        else if (!options.EveryRow)
            Queue = Leniently(FindQueue, -1);

        if (needs.HasFlag(CallFields.Queue) && Queue < 0)
        {
            missing.Add(
                "the queue",
                "Name the queue with -QueueColumn, or leave out -GroupBy and any choice of queues"
            );
        }
        if (reads.HasFlag(CallFields.Agent))
            Agent = FindName(options.AgentColumn, nameof(options.AgentColumn), Role.Agent);
    }

    private int FindName(string? given, string option, Role role) =>
        finder.One(given, option, role) is >= 0 and int usual ? usual : words.One(role);

    // A report's "Abandoned" counts hang-ups, and would be refused row by row as an unknown outcome.
    private void RefuseCountsAsFlags()
    {
        bool isFoundFlag = options.OutcomeColumn is null && Outcome >= 0 && OutcomeRole != Role.Outcome;
        bool hasCounts =
            isFoundFlag && (sample.HasCounts(Outcome) || (AlsoAnswered >= 0 && sample.HasCounts(AlsoAnswered)));
        if (hasCounts && missing.IsIntervalTable)
            throw missing.NotALog();
    }
}
