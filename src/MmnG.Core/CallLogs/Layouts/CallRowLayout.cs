namespace MmnG;

/// <summary>A table of one call a row, with a wait and an outcome, or with stamps that give them.</summary>
internal class CallRowLayout : Layout
{
    private readonly CallStamps stamps;
    private readonly CallOutcomes outcomes;
    private readonly CallWaits? waits;
    private readonly InboundRows? inbound;
    private readonly NamedQueuesAmbiguity? namedQueues;
    private readonly CallDurationAmbiguity? callDuration;
    private readonly ShortHandleTimes? shortHandleTimes;
    private readonly LogOptions options;
    private readonly LogTraits traits;
    private readonly DurationColumn[] handleParts;
    private readonly DurationColumn[] wrapUps;
    private readonly Func<string> menuEvidence;
    private readonly double bareUnit;
    private readonly int talk;
    private readonly int id = -1;
    private readonly int caller = -1;
    private readonly bool readsArrival;
    private readonly bool readsHandling;
    private readonly bool readsQueue;

    /// <param name="head">The table.</param>
    /// <param name="context">The read.</param>
    /// <param name="options">The user's options, with a vendor's defaults.</param>
    /// <param name="traits">Shared by the files of the read.</param>
    /// <param name="bareUnit">The seconds in a bare number, if the vendor fixes them.</param>
    public CallRowLayout(
        TableHead head,
        ReadContext context,
        LogOptions options,
        LogTraits traits,
        double bareUnit = double.NaN
    )
        : base(head, context)
    {
        this.options = options;
        this.traits = traits;
        this.bareUnit = bareUnit;
        Columns = context.ColumnsOf(head, options);
        stamps = new(Cells, Columns, context);
        outcomes = new(Cells, Columns, stamps, options);
        if (Columns.Wait >= 0)
        {
            DurationColumn? hangUpWaits = Columns.HangUpWait is >= 0 and int own ? DurationOf(own) : null;
            BlankWaitAmbiguity blanks = Cells.Share(new BlankWaitAmbiguity(Columns.Wait, LooksAnswered, traits));
            waits = new(Cells, DurationOf(Columns.Wait), hangUpWaits, blanks, context);
        }

        handleParts = [.. Columns.Handle.Parts.Select(DurationOf)];
        wrapUps = [.. Columns.WrapUp.Select(DurationOf)];
        talk = Columns.Handle.Talk;
        readsHandling = handleParts.Length + wrapUps.Length > 0 || Columns.Agent >= 0;
        readsQueue = context.Reads.HasFlag(CallFields.Queue);
        if (Columns.Handle.Parts is [int first, ..] && HasNoUnit(first) && double.IsNaN(bareUnit))
            shortHandleTimes = new(head, first);
        if (Columns.Handle.MayIncludeWait)
            callDuration = Cells.Share(new CallDurationAmbiguity(Columns.Handle, LooksLikeHangUpAfterWait));

        bool isAskedFor = !Columns.ArrivalIsOptional || context.Reads.HasFlag(CallFields.Arrival);
        readsArrival = Columns.Arrival.Length > 0 && (isAskedFor || !options.EveryRow);
        if (!options.EveryRow || context.Reads.HasFlag(CallFields.Labels))
        {
            id = Columns.Labels.Id;
            caller = Columns.Labels.Caller;
        }

        if (Columns.Labels.Traffic.Length > 0)
            inbound = Cells.Share(new InboundRows(Cells, Columns.Labels, traits));
        if (Columns.Queue >= 0 && !options.EveryRow)
            namedQueues = Cells.Share(new NamedQueuesAmbiguity(head, Columns.Queue, traits));
        menuEvidence = () => $"{Wording.Quote(head.Names[Columns.Queue])} names no queue";

        int[] arrival = Columns.ArrivalIsOptional ? [] : Columns.Arrival;
        int[] needed = [Columns.Wait, Columns.Outcome, Columns.AlsoAnswered, .. arrival, .. Columns.Answer];
        LeastWidth = needed.Max() + 1;
    }

    public override string Description => Columns.ToString();

    protected CallColumns Columns { get; }

    // Judged as for a cmdlet that reads the handle time, so that one set of options serves all cmdlets.
    public override string? WhyUnused(ColumnOption option)
    {
        string? reason = OptionEffects.WhyUnused(option.Name, Columns, options);
        if (reason is null || Context.Reads.HasFlag(CallFields.HandleTime))
            return reason;

        var withHandling = new CallColumns(Cells.Head.Pool ?? Cells.Head, options, 0, CallFields.HandleTime);
        return OptionEffects.WhyUnused(option.Name, withHandling, options);
    }

    public override void Finish()
    {
        base.Finish();
        waits?.WarnOfBlanks();
        if (shortHandleTimes?.Warning is { } warning)
            Context.Tables.WarnOnce("DurationUnit", warning);
        if (callDuration?.IsHandleTime == false)
            AskAboutCallDuration();
    }

    [MethodImpl(Compilation.Hot)]
    protected override void ReadCall(Row row)
    {
        if (outcomes.BlankIsAnOutcome && Fillers.IsBlankOrTotal(row))
            return;
        if (!options.EveryRow && WhyNotInbound(row) is { } evidence)
        {
            if (!Fillers.IsFiller(row))
                LeaveOut(row, Exclusion.NotInbound, evidence);
            return;
        }
        if (inbound is not null && IsSetAside(row, inbound))
            return;

        OutcomeMeaning meaning = OutcomeOf(row);
        if (meaning is OutcomeMeaning.Ignored or OutcomeMeaning.Unknown)
            return;

        var call = new LoggedCall { Outcome = (Outcome)meaning };
        if (meaning == OutcomeMeaning.Abandoned && namedQueues is not null && IsSetAside(row, namedQueues))
            return;

        ReadStamps(row, ref call);
        if (waits is not null)
            call.Wait = waits.Read(row, call.Outcome);
        if (readsHandling && call.Outcome == Outcome.Served)
            ReadHandling(row, ref call);
        ReadLabels(row, ref call);

        if (Cells.Fault is null && IsCallToQueue(row, call))
            Deliver(ref call);
    }

    [MethodImpl(Compilation.Hot)]
    protected virtual OutcomeMeaning OutcomeOf(Row row) => outcomes.Read(row);

    [MethodImpl(Compilation.Hot)]
    protected virtual void ReadArrival(Row row, ref LoggedCall call) => stamps.ReadArrival(row, ref call);

    [MethodImpl(Compilation.Hot)]
    protected virtual string? AgentOf(Row row)
    {
        Cell agent = row[Columns.Agent];
        return agent.IsNone() ? null : Cells.Name(agent, Columns.Agent);
    }

    /// <summary>What shows, by a vendor's own columns, that a row is no inbound call; null if nothing does.</summary>
    [MethodImpl(Compilation.Hot)]
    protected virtual Func<string>? WhyNotInbound(Row row) => null;

    protected Func<string> Evidence(Row row, int column)
    {
        string value = row[column].ToString();
        return () => $"{Wording.Quote(Cells.Head.Names[column])} is {Wording.Quote(value)}";
    }

    [MethodImpl(Compilation.Hot)]
    protected virtual bool IsCallToQueue(Row row, in LoggedCall call) => true;

    [MethodImpl(Compilation.Hot)]
    protected virtual void Deliver(ref LoggedCall call) => Context.Emit(ref call);

    protected long WaitOf(Row row, Outcome outcome) => waits?.Read(row, outcome) ?? LoggedCall.None;

    [MethodImpl(Compilation.Inline)]
    protected void ReadHandling(Row row, ref LoggedCall call)
    {
        RowFault? earlier = Cells.Fault;
        if (HasHandleTime(row))
        {
            bool hasTalkFromStamps = handleParts.Length == 0 && call.HandleTime != LoggedCall.None;
            call.HandleTime = DurationColumn.Sum(row, hasTalkFromStamps ? wrapUps : handleParts, call.HandleTime);
        }
        if (Columns.Handle.IsOptional && Cells.Forgive(earlier))
            call.HandleTime = LoggedCall.None;
        if (Cells.Fault is null)
            shortHandleTimes?.Add(call.HandleTime);
        if (Columns.Agent >= 0)
            call.Agent = AgentOf(row);
    }

    private bool HasNoUnit(int column) =>
        double.IsNaN(ColumnVocabulary.UnitOf(Cells.Head.Names[column])) && Context.Options.DurationUnit is null;

    private DurationColumn DurationOf(int column) =>
        HasNoUnit(column) ? Cells.Duration(column, bareUnit) : Duration(column);

    private bool LooksAnswered(Row row) => outcomes.LooksAnswered(row) && inbound?.IsLeftOut(row) != true;

    private bool LooksLikeHangUpAfterWait(Row row) =>
        outcomes.LooksAbandoned(row)
        && (Columns.Wait < 0 || !DurationColumn.IsNoTime(row[Columns.Wait]))
        && inbound?.IsLeftOut(row) != true
        && !TotalLabels.Begins(row);

    [MethodImpl(Compilation.Inline)]
    private bool HasHandleTime(Row row)
    {
        if (callDuration is { IsSettled: false })
            Cells.WaitFor(callDuration);
        if (callDuration is not null)
            return callDuration.IsHandleTime == true;

        // A wrap-up without its talk is no handle time.
        return talk < 0 || !row[talk].IsNone();
    }

    private void AskAboutCallDuration() =>
        Context.Tables.WarnOnce(
            "CallDuration",
            $"In {Cells.Head.Source}, {Wording.Quote(Cells.Head.Names[Columns.Handle.Parts[0]])} may include the "
                + "wait, so it was not read as the handle time. "
                + "If it is the agent's time alone, name it with -HandleTimeColumn."
        );

    [MethodImpl(Compilation.Inline)]
    private void ReadStamps(Row row, ref LoggedCall call)
    {
        if (readsArrival)
        {
            RowFault? earlier = Cells.Fault;
            ReadArrival(row, ref call);
            if (Columns.ArrivalIsOptional && Cells.Forgive(earlier))
                call.Arrival = LoggedCall.None;
        }
        if (Columns.End.Length > 0 && Cells.Fault is null)
            stamps.ReadDurations(row, ref call);
    }

    [MethodImpl(Compilation.Inline)]
    private void ReadLabels(Row row, ref LoggedCall call)
    {
        // A queue that nobody asked for must not fail the read.
        RowFault? earlier = Cells.Fault;
        call.Queue = Cells.Name(row, Columns.Queue);
        if (!readsQueue)
            Cells.Forgive(earlier);

        if (!traits.NamesQueues && Cells.Fault is null)
            namedQueues?.Observe(row);
        if (id >= 0)
            Context.SetId(ref call, row[id]);
        if (caller >= 0)
            Context.SetCaller(ref call, row[caller]);
    }

    // Before the other cells are read: an outbound row has no wait, and outcomes of its own.
    [MethodImpl(Compilation.Hot)]
    private bool IsSetAside(Row row, InboundRows rows)
    {
        if (rows.Objection(row) is not { } evidence)
            return Cells.Fault is not null;

        LeaveOut(row, Exclusion.NotInbound, evidence);
        return true;
    }

    private bool IsSetAside(Row hangUp, NamedQueuesAmbiguity queues)
    {
        if (Cells.Fault is not null || !hangUp[Columns.Queue].IsNone() || !HasNoWait(hangUp))
            return false;

        if (!queues.IsSettled)
            Cells.WaitFor(queues);
        else if (traits.NamesQueues)
            LeaveOut(hangUp, Exclusion.MenuHangUp, menuEvidence);
        return traits.NamesQueues || Cells.Fault is not null;
    }

    private bool HasNoWait(Row hangUp)
    {
        if (Columns.Wait >= 0)
            return DurationColumn.IsNoTime(hangUp[Columns.Wait]);
        if (hangUp[Columns.Arrival[^1]].IsNone() || hangUp[Columns.End[^1]].IsNone())
            return true;

        var call = new LoggedCall { Outcome = Outcome.Abandoned };
        ReadStamps(hangUp, ref call);
        return Cells.Fault is null && call.Wait <= 0;
    }

    private void LeaveOut(Row row, Exclusion reason, Func<string> evidence)
    {
        var call = new LoggedCall { Queue = Cells.Name(row, Columns.Queue) };
        if (readsArrival && !row[Columns.Arrival[^1]].IsNone())
            ReadArrival(row, ref call);
        if (Cells.Forgive(earlier: null))
            call.Arrival = LoggedCall.None;
        if (Cells.Fault is null)
            Context.LeaveOut(reason, call, evidence);
    }
}
