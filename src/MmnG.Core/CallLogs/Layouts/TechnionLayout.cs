namespace MmnG;

/// <summary>The layout of the Technion's "Anonymous Bank" logs.</summary>
internal sealed class TechnionLayout : CallRowLayout
{
    private readonly int queueStart;
    private readonly int[] menuEntry;
    private readonly int[] menuExit;
    private readonly bool hasOwnArrival;

    public TechnionLayout(TableHead head, ReadContext context)
        : base(head, context, WithDefaults(context.Options))
    {
        var finder = new ColumnFinder(head);
        queueStart = finder.Named("q_start", "Format Technion");
        menuEntry = [finder.Named("vru_entry", "Format Technion")];
        menuExit = [finder.Named("vru_exit", "Format Technion")];
        hasOwnArrival = context.Options.ArrivalColumn is null;
    }

    public override string Description => "Technion layout, " + base.Description;

    public static bool Fits(TableHead head) => HasColumns(head, "vruentry", "vruexit", "qstart", "qtime", "outcome");

    protected override void ReadStamps(Row row, ref LoggedCall call)
    {
        if (!hasOwnArrival || Columns.Arrival.Length == 0)
        {
            base.ReadStamps(row, ref call);
            return;
        }

        // The date is yyMMdd, and a spreadsheet drops its leading zeros.
        Cell date = row[Columns.Arrival[0]];
        int at = 0,
            digits = StampText.Digits(date, ref at, 6);
        if (at < date.Length)
            base.ReadStamps(row, ref call);
        else if (
            Cells.Stamps.TryRead(row, menuExit, out Stamp exit)
            && DateText.TryAdd(DateText.FullYear(digits / 10000), digits / 100 % 100, digits % 100, ref exit)
        )
            call.Arrival = exit.Ticks;
        else
            Cells.Fail(Columns.Arrival[0], date, "which with vru_exit is not a yyMMdd date and a time. Correct it.");

        // Stamps overlap by a second or so; only a long way back is midnight.
        if (
            Cells.Fault is null
            && Cells.Stamps.TryRead(row, menuEntry, out Stamp entry)
            && entry.TimeOfDay - call.Arrival % TimeSpan.TicksPerDay > TimeSpan.TicksPerDay / 2
        )
            call.Arrival += TimeSpan.TicksPerDay;
    }

    protected override string? AgentOf(Row row) => row[Columns.Agent].Is("NO_SERVER") ? null : base.AgentOf(row);

    // A hang-up that never started to queue left in the menu.
    protected override bool IsCallToQueue(Row row, in LoggedCall call) =>
        call.Outcome != Outcome.Abandoned
        || call.Wait != 0
        || !(row[queueStart].IsNone() || row[queueStart].Is("0") || DurationText.Seconds(row[queueStart], '.') == 0);

    private static LogOptions WithDefaults(LogOptions given) =>
        given with
        {
            WaitColumn = given.WaitColumn ?? "q_time",
            OutcomeColumn = given.OutcomeColumn ?? "outcome",
            ArrivalColumn = given.ArrivalColumn ?? ["date", "vru_exit"],
            HandleTimeColumn = given.HandleTimeColumn ?? ["ser_time"],
            QueueColumn = given.QueueColumn ?? "type",
            AgentColumn = given.AgentColumn ?? "server",
            IgnoredValue = ["PHANTOM", .. given.IgnoredValue ?? []],
        };
}
