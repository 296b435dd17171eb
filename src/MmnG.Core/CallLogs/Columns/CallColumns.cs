namespace MmnG;

/// <summary>Where a table of one call a row keeps each field. −1 and an empty list mean that it is absent, or not asked for.</summary>
internal sealed class CallColumns
{
    private readonly TableHead head;
    private readonly LogOptions options;
    private readonly ColumnFinder finder;

    public CallColumns(TableHead head, LogOptions options, CallFields needs, CallFields reads)
    {
        (this.head, this.options) = (head, options);
        finder = new(head);
        finder.Reserve(options.NamedColumns);

        bool stampsGiven = options.AnswerColumn is not null && options.WaitColumn is null;
        Wait = stampsGiven ? -1 : finder.One(options.WaitColumn, nameof(options.WaitColumn), Role.Wait);
        FindOutcome();
        if (reads.HasFlag(CallFields.HandleTime))
            Handle = FindHandleTime();

        bool handleFromStamps = reads.HasFlag(CallFields.HandleTime) && Handle.Length == 0;
        if (Wait < 0 || Outcome < 0 || handleFromStamps)
            Answer = finder.Stamp(options.AnswerColumn, nameof(options.AnswerColumn), Role.Answer);
        if (Answer.Length > 0 && (Wait < 0 || handleFromStamps))
            End = finder.Stamp(options.EndColumn, nameof(options.EndColumn), Role.End);
        if (End.Length > 0 && handleFromStamps)
            Transfer = finder.Stamp(options.TransferColumn, nameof(options.TransferColumn), Role.Transfer);
        RequireWaitAndOutcome();

        if (Wait < 0 || reads.HasFlag(CallFields.Arrival))
            FindArrival(
                needed: Wait < 0 || needs.HasFlag(CallFields.Arrival),
                needsClock: Wait < 0 || needs.HasFlag(CallFields.Clock)
            );
        if (reads.HasFlag(CallFields.Queue))
            Queue = finder.One(options.QueueColumn, nameof(options.QueueColumn), Role.Queue);
        if (needs.HasFlag(CallFields.Queue) && Queue < 0)
            throw finder.Missing("the queue", "Name it with -QueueColumn, or leave out -GroupBy");
        if (reads.HasFlag(CallFields.Agent))
            Agent = finder.One(options.AgentColumn, nameof(options.AgentColumn), Role.Agent);
    }

    public int Wait { get; }

    public int Outcome { get; private set; }

    /// <summary>An Answered flag beside an Abandoned one: a call with neither was diverted.</summary>
    public int AlsoAnswered { get; private set; } = -1;

    public int[] Arrival { get; private set; } = [];

    public int Offset { get; private set; } = -1;

    public int[] Answer { get; } = [];

    public int[] End { get; } = [];

    public int[] Transfer { get; } = [];

    /// <summary>Summed.</summary>
    public int[] Handle { get; } = [];

    /// <summary>Added to a handle time that comes from stamps.</summary>
    public int[] WrapUp => End.Length > 0 && Handle.Length == 0 ? finder.All(Role.WrapUp) : [];

    public int Queue { get; } = -1;

    public int Agent { get; } = -1;

    public override string ToString()
    {
        (string Field, int[] Columns)[] fields =
        [
            ("wait", [Wait]),
            ("outcome", [Outcome, AlsoAnswered]),
            ("arrival", Arrival),
            ("answer", Answer),
            ("end", End),
            ("transfer", Transfer),
            ("handle time", Handle),
            ("wrap-up", WrapUp),
            ("queue", [Queue]),
            ("agent", [Agent]),
        ];
        return string.Join(
            ", ",
            fields
                .Where(field => field.Columns.Any(column => column >= 0))
                .Select(field =>
                    $"{field.Field} from {string.Join(" + ", field.Columns.Where(column => column >= 0).Select(column => Wording.Quote(head.Names[column])))}"
                )
        );
    }

    private void FindOutcome()
    {
        if (
            options.OutcomeColumn is null
            && finder.All(Role.Outcome).Length == 0
            && finder.All(Role.AbandonedFlag) is [int abandoned]
            && finder.All(Role.Answered) is [int answered]
        )
            (Outcome, AlsoAnswered) = (abandoned, answered);
        else
            Outcome = finder.One(
                options.OutcomeColumn,
                nameof(options.OutcomeColumn),
                Role.Outcome,
                Role.AbandonedFlag,
                Role.Answered
            );
    }

    private int[] FindHandleTime()
    {
        const string Option = nameof(options.HandleTimeColumn);
        if (options.HandleTimeColumn is { } given)
            return [.. given.Select(name => finder.Named(name, Option)).Distinct()];
        if (options.TransferColumn is not null || (options.EndColumn is not null && options.AnswerColumn is not null))
            return [];
        if (finder.One(null, Option, Role.Handle) is >= 0 and int total)
            return [total];
        return finder.One(null, Option, Role.Talk) is >= 0 and int talk
            ?
            [
                .. new[] { talk, finder.One(null, Option, Role.Hold), finder.One(null, Option, Role.WrapUp) }.Where(
                    column => column >= 0
                ),
            ]
            : [];
    }

    private void RequireWaitAndOutcome()
    {
        if (Wait < 0 && (Answer.Length == 0 || End.Length == 0))
        {
            throw finder.All(Role.Hold) is [int hold, ..]
                ? Problem.AmbiguousColumn.Error(
                    $"In {head.Source}, {Wording.Quote(head.Names[hold])} is the wait in the queue on some phone systems and part of handling on others. If it is the wait, say so with -WaitColumn."
                )
                : finder.Missing(
                    "the wait",
                    "Name it with -WaitColumn, or name the stamps with -ArrivalColumn, -AnswerColumn and -EndColumn"
                );
        }
        if (Outcome < 0 && Answer.Length == 0)
            throw finder.Missing(
                "the outcome",
                "Name it with -OutcomeColumn, or name the stamp of the answer with -AnswerColumn"
            );
    }

    private void FindArrival(bool needed, bool needsClock)
    {
        const string Option = nameof(options.ArrivalColumn);
        Arrival = finder.Stamp(options.ArrivalColumn, Option, Role.Arrival, Role.Start, Role.Date);
        Offset = finder.All(Role.Offset) is [int offset] ? offset : -1;
        if (Arrival is [int column])
        {
            Stamp[] stamps =
            [
                .. head.Values(column)
                    .Select(value => StampCells.TryPeek(value, options, out Stamp stamp) ? stamp : default)
                    .Where(stamp => stamp.HasDate || stamp.HasClock),
            ];
            if (stamps.Length > 0 && !stamps.Any(stamp => stamp.HasDate))
            {
                int date = finder.One(null, Option, Role.Date);
                Arrival =
                    date >= 0 ? [date, column]
                    : needed && Wait >= 0
                        ? throw finder.Missing(
                            $"the date that goes with {Wording.Quote(head.Names[column])}",
                            "Name the date and the time with -ArrivalColumn"
                        )
                    : Arrival;
            }
            else if (
                stamps.Length > 0
                && !stamps.Any(stamp =>
                    stamp.HasClock && (stamp.TimeOfDay > 0 || ColumnVocabulary.RoleOf(head.Names[column]) != Role.Date)
                )
                && needsClock
            )
            {
                throw finder.Missing(
                    $"the time of day that goes with {Wording.Quote(head.Names[column])}",
                    "Name the date and the time with -ArrivalColumn"
                );
            }
        }
        if (Arrival.Length == 0 && needed)
            throw finder.Missing("the arrival", "Name it, or its date and its time, with -ArrivalColumn");
    }
}
