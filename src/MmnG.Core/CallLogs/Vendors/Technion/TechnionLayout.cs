namespace MmnG;

/// <summary>A call reaches the queue when it leaves the menu, which these logs call the VRU.</summary>
internal sealed class TechnionLayout : CallRowLayout
{
    private const long Day = TimeSpan.TicksPerDay;

    private readonly int queueStart;
    private readonly int[] menuEntry;
    private readonly int[] menuExit;
    private readonly bool hasOwnArrival;

    public TechnionLayout(TableHead head, ReadContext context, LogTraits traits)
        : base(head, context, WithDefaults(context.Options, head), traits)
    {
        const string Option = "Format Technion";
        var finder = new ColumnFinder(head);
        queueStart = finder.Named("q_start", Option);
        menuEntry = [finder.Named("vru_entry", Option)];
        menuExit = [finder.Named("vru_exit", Option)];
        hasOwnArrival = context.Options.ArrivalColumn is null;
    }

    public override string Description => "Technion layout, " + base.Description;

    [MethodImpl(Compilation.Hot)]
    protected override void ReadArrival(Row row, ref LoggedCall call)
    {
        if (!hasOwnArrival || Columns.Arrival.Length == 0)
        {
            base.ReadArrival(row, ref call);
            return;
        }

        ReadMenuExit(row, ref call);
        if (Cells.Fault is null && LeftMenuNextDay(row, call.Arrival))
            call.Arrival += Day;
    }

    protected override string? AgentOf(Row row) => row[Columns.Agent].Is("NO_SERVER") ? null : base.AgentOf(row);

    // A hang-up that never started to queue left in the menu.
    protected override bool IsCallToQueue(Row row, in LoggedCall call)
    {
        if (call.Outcome != Outcome.Abandoned || call.Wait != 0)
            return true;

        Cell start = row[queueStart];
        bool neverQueued = start.IsNone() || start.Is("0") || DurationText.Seconds(start, '.') == 0;
        return !neverQueued;
    }

    private static LogOptions WithDefaults(LogOptions given, TableHead head) =>
        given with
        {
            WaitColumn = given.WaitColumn ?? "q_time",
            OutcomeColumn = given.OutcomeColumn ?? "outcome",
            ArrivalColumn = given.ArrivalColumn ?? ["date", "vru_exit"],
            HandleTimeColumn = given.HandleTimeColumn ?? ["ser_time"],
            QueueColumn = given.QueueColumn ?? "type",
            AgentColumn = given.AgentColumn ?? "server",
            CallerColumn = given.CallerColumn ?? (head.HasColumns("customer_id") ? "customer_id" : null),
            IgnoredValue = ["PHANTOM", .. given.IgnoredValue ?? []],
        };

    // The date is yyMMdd, and a spreadsheet drops its leading zeros. Any other spelling is read as usual.
    [MethodImpl(Compilation.Hot)]
    private void ReadMenuExit(Row row, ref LoggedCall call)
    {
        Cell date = row[Columns.Arrival[0]];
        int end = 0;
        int digits = StampText.Digits(date, ref end, 6);
        if (end < date.Length)
        {
            base.ReadArrival(row, ref call);
            return;
        }

        int year = DateText.FullYear(digits / 10000);
        int month = digits / 100 % 100;
        int day = digits % 100;
        if (Cells.Stamps.TryRead(row, menuExit, out Stamp exit) && DateText.TryAdd(year, month, day, ref exit))
            call.Arrival = exit.Ticks;
        else
            Cells.Fail(Columns.Arrival[0], date, "which with vru_exit is not a yyMMdd date and a time. Correct it.");
    }

    // Stamps overlap by a second or so; only a long way back is midnight.
    [MethodImpl(Compilation.Hot)]
    private bool LeftMenuNextDay(Row row, long exit) =>
        Cells.Stamps.TryRead(row, menuEntry, out Stamp entry) && entry.TimeOfDay - exit % Day > Day / 2;
}

/// <summary>The Technion's "Anonymous Bank" logs.</summary>
internal sealed class TechnionVendor(ReadContext context, LogTraits traits) : Vendor(context)
{
    public override string Name => "Technion";

    public override bool Fits(TableHead head) =>
        head.HasColumns("vru_entry", "vru_exit", "q_start", "q_time", "outcome");

    public override Layout CreateLayout(TableHead head) => new TechnionLayout(head, Context, traits);
}
