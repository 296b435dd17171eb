using System.Runtime.CompilerServices;

namespace MmnG;

/// <summary>A table of one call a row, with a wait and an outcome, or with stamps that give them.</summary>
internal class CallRowLayout : Layout
{
    private readonly CallStamps stamps;
    private readonly CallOutcomes outcomes;
    private readonly CallWaits? waits;
    private readonly DurationColumn[] handleParts;
    private readonly DurationColumn[] wrapUps;
    private readonly int talk;
    private readonly bool readsStamps;
    private readonly bool readsHandling;

    public CallRowLayout(TableHead head, ReadContext context, LogOptions options)
        : base(head, context)
    {
        Columns = new(head, options, context.Needs, context.Reads);
        stamps = new(Cells, Columns, context);
        outcomes = new(Cells, Columns, stamps, options);
        if (Columns.Wait >= 0)
            waits = new(Cells, Duration(Columns.Wait), outcomes, context);

        handleParts = [.. Columns.Handle.Select(Duration)];
        wrapUps = [.. Columns.WrapUp.Select(Duration)];
        talk = TalkAmongParts(head, Columns.Handle);
        readsStamps = Columns.Arrival.Length + Columns.End.Length > 0;
        readsHandling = handleParts.Length + wrapUps.Length > 0 || Columns.Agent >= 0;

        int[] needed = [Columns.Wait, Columns.Outcome, Columns.AlsoAnswered, .. Columns.Arrival, .. Columns.Answer];
        LeastWidth = needed.Max() + 1;
    }

    public override string Description => Columns.ToString();

    protected CallColumns Columns { get; }

    public override void Finish()
    {
        base.Finish();
        waits?.WarnOfBlanks();
    }

    [MethodImpl(Compilation.Hot)]
    protected override void ReadCall(Row row)
    {
        if (outcomes.BlankIsAnOutcome && Fillers.IsBlankOrTotal(row))
            return;

        OutcomeMeaning meaning = outcomes.Read(row);
        if (meaning is OutcomeMeaning.Ignored or OutcomeMeaning.Unknown)
            return;

        var call = new LoggedCall { Outcome = (Outcome)meaning };
        if (readsStamps)
            ReadStamps(row, ref call);
        if (waits is not null)
            call.Wait = waits.Read(row, call.Outcome);
        if (readsHandling && call.Outcome == Outcome.Served)
            ReadHandling(row, ref call);
        if (Columns.Queue >= 0)
            call.Queue = Cells.Name(row, Columns.Queue);

        if (Cells.Fault is null && IsCallToQueue(row, call))
            Context.Emit(ref call);
    }

    protected virtual void ReadStamps(Row row, ref LoggedCall call) => stamps.Read(row, ref call);

    [MethodImpl(Compilation.Hot)]
    protected virtual string? AgentOf(Row row)
    {
        Cell name = row[Columns.Agent];
        return name.IsNone() ? null : Context.Tables.Names[name];
    }

    protected virtual bool IsCallToQueue(Row row, in LoggedCall call) => true;

    private static int TalkAmongParts(TableHead head, int[] parts)
    {
        int[] talks = Array.FindAll(parts, column => ColumnVocabulary.RoleOf(head.Names[column]) == Role.Talk);
        return parts.Length > 1 && talks.Length > 0 ? talks[0] : -1;
    }

    [MethodImpl(Compilation.Inline)]
    private void ReadHandling(Row row, ref LoggedCall call)
    {
        // A wrap-up without its talk is no handle time.
        if (talk < 0 || !row[talk].IsNone())
        {
            bool hasTalkFromStamps = call.HandleTime != LoggedCall.None;
            call.HandleTime = DurationColumn.Sum(row, hasTalkFromStamps ? wrapUps : handleParts, call.HandleTime);
        }
        if (Columns.Agent >= 0)
            call.Agent = AgentOf(row);
    }
}
