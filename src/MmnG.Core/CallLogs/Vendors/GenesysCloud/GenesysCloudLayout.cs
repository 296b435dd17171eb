namespace MmnG;

/// <summary>One conversation a row, with durations in milliseconds.</summary>
internal sealed class GenesysCloudLayout : CallRowLayout
{
    private const double Millisecond = 0.001;

    private static readonly string[] HandleParts = ["Total Talk", "Total Hold", "Total ACW"];
    private static readonly string[] AgentNames = ["Users - Interacted", "Users"];

    private readonly int[] signsOfAgent = [];
    private readonly int nonAcd;
    private readonly int direction;
    private readonly int flowOut;

    public GenesysCloudLayout(TableHead head, ReadContext context, LogTraits traits)
        : base(head, context, WithDefaults(context.Options, head), traits, Millisecond)
    {
        // "Users" also lists agents who were only alerted, so it decides only where no duration does.
        var finder = new ColumnFinder(head);
        int[] durations = [.. finder.Like("Total Handle"), .. finder.Like("Total Talk")];
        if (context.Options.OutcomeColumn is null)
            signsOfAgent = durations.Length > 0 ? durations : finder.Like(AgentName(head));

        nonAcd = head.IndexOf("Non-ACD");
        direction = head.IndexOf("Direction");
        flowOut = head.IndexOf("Flow-Out Type");
    }

    public override string Description => "Genesys Cloud layout, " + base.Description;

    /// <summary>The column of the agents, if there is one.</summary>
    public static string? AgentName(TableHead head) => Array.Find(AgentNames, name => head.HasColumns(name));

    protected override Func<string>? WhyNotInbound(Row row)
    {
        if (nonAcd >= 0 && FlagWords.IsSet(row[nonAcd].ToString()))
            return Evidence(row, nonAcd);
        return WasRungBack(row) ? Evidence(row, flowOut) : null;
    }

    // "Abandoned" is NO also for a call that flowed out of its queue, or that ended in the menu.
    protected override OutcomeMeaning OutcomeOf(Row row)
    {
        OutcomeMeaning meaning = base.OutcomeOf(row);
        if (meaning != OutcomeMeaning.Served || MetAgent(row))
            return meaning;

        bool hasNoQueue = Columns.Queue >= 0 && row[Columns.Queue].IsNone();
        bool endedInMenu = hasNoQueue && Columns.Wait >= 0 && DurationColumn.IsNoTime(row[Columns.Wait]);
        return endedInMenu && !Context.Options.EveryRow ? OutcomeMeaning.Abandoned : OutcomeMeaning.Diverted;
    }

    private static LogOptions WithDefaults(LogOptions given, TableHead head)
    {
        string? IfPresent(string name) => head.HasColumns(name) ? name : null;

        bool hasOnlyParts = !head.HasColumns("Total Handle") && head.HasColumns("Total Talk");
        string[]? parts = hasOnlyParts ? Array.FindAll(HandleParts, name => head.HasColumns(name)) : null;
        return given with
        {
            WaitColumn = given.WaitColumn ?? (given.AnswerColumn is null ? "Total Queue" : null),
            OutcomeColumn = given.OutcomeColumn ?? "Abandoned",
            HandleTimeColumn = given.HandleTimeColumn ?? parts,
            QueueColumn = given.QueueColumn ?? IfPresent("Queue"),
            AgentColumn = given.AgentColumn ?? AgentName(head),
        };
    }

    // Its time in the queue is the time until the callback, not a wait on the line.
    private bool WasRungBack(Row row)
    {
        if (flowOut < 0 || direction < 0 || row[flowOut].IsNone())
            return false;

        bool leftForCallback = CellText.Key(row[flowOut].ToString()).Contains("callback");
        return leftForCallback && CellText.Key(row[direction].ToString()).Contains("outbound");
    }

    private bool MetAgent(Row row)
    {
        foreach (int column in signsOfAgent)
        {
            if (!row[column].IsNone())
                return true;
        }
        return signsOfAgent.Length == 0;
    }
}

/// <summary>The export of Genesys Cloud's Interactions view.</summary>
internal sealed class GenesysCloudVendor(ReadContext context, LogTraits traits) : Vendor(context)
{
    public override string Name => "GenesysCloud";

    // Users choose the view's columns, and may leave out the id.
    public override bool Fits(TableHead head) =>
        head.HasColumns("Total Queue", "Abandoned") && (head.HasColumns("Conversation ID") || HasMediaAndUsers(head));

    public override Layout CreateLayout(TableHead head) => new GenesysCloudLayout(head, Context, traits);

    private static bool HasMediaAndUsers(TableHead head) =>
        head.HasColumns("Media Type") && GenesysCloudLayout.AgentName(head) is not null;
}
