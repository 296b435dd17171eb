namespace MmnG;

/// <summary>A row without a time continues the call above it, so each call is held until the next begins.</summary>
internal sealed class ThreeCXLayout : CallRowLayout
{
    private const string Unanswered = "unanswered";

    private readonly int time;
    private LoggedCall? held;

    public ThreeCXLayout(TableHead head, ReadContext context, LogTraits traits)
        : base(head, context, WithDefaults(context.Options), traits)
    {
        time = new ColumnFinder(head).Named("Call Time", "Format ThreeCX");
    }

    public override string Description => "3CX layout, " + base.Description;

    public override void Finish()
    {
        Release();
        base.Finish();
    }

    protected override void ReadCall(Row row)
    {
        if (!row[time].IsNone())
        {
            Release();
            base.ReadCall(row);
            return;
        }

        // The vendor's name at the end has neither a time nor a status.
        if (held is { } call && !row[Columns.Outcome].IsNone())
            Continue(row, call);
    }

    protected override void Deliver(ref LoggedCall call) => held = call;

    private static LogOptions WithDefaults(LogOptions given)
    {
        string[]?[] otherMeanings = [given.ServedValue, given.DivertedValue, given.IgnoredValue];
        bool isClaimed = otherMeanings.Any(words => words?.Any(word => CellText.Key(word) == Unanswered) == true);
        return given with
        {
            WaitColumn = given.WaitColumn ?? "Ringing",
            OutcomeColumn = given.OutcomeColumn ?? "Status",
            AbandonedValue = isClaimed ? given.AbandonedValue : [Unanswered, .. given.AbandonedValue ?? []],
        };
    }

    private void Continue(Row row, LoggedCall call)
    {
        OutcomeMeaning meaning = OutcomeOf(row);
        if (meaning is OutcomeMeaning.Ignored or OutcomeMeaning.Unknown)
            return;

        // Until somebody answers, the caller is still waiting.
        if (call.Outcome != Outcome.Served)
        {
            call.Outcome = (Outcome)meaning;
            long wait = WaitOf(row, call.Outcome);
            if (wait != LoggedCall.None)
                call.Wait = Math.Max(0, call.Wait) + wait;
        }
        if (meaning == OutcomeMeaning.Served)
            ReadHandling(row, ref call);
        if (Cells.Fault is null)
            held = call;
    }

    private void Release()
    {
        if (held is not { } call)
            return;

        held = null;
        Context.Emit(ref call);
    }
}
