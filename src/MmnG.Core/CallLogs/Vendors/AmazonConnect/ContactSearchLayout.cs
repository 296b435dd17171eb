namespace MmnG;

/// <summary>The download of Amazon Connect's contact search: one contact a row, with stamps.</summary>
internal sealed class ContactSearchLayout : CallRowLayout
{
    private const string Enqueued = "Enqueue timestamp";
    private const string Connected = "Connected to agent timestamp";
    private const string Disconnected = "Disconnect timestamp";
    private const string WrapUpEnd = "ACW end timestamp";

    private static readonly string[] CallerNames = ["Customer phone number / email address", "Customer phone number"];

    private readonly int channel;
    private readonly int initiation;
    private readonly int disconnectReason;
    private readonly int nextContact;

    public ContactSearchLayout(TableHead head, ReadContext context, LogTraits traits)
        : base(head, context, WithDefaults(context.Options, head), traits)
    {
        channel = head.IndexOf("Channel");
        initiation = head.IndexOf("Initiation method");
        disconnectReason = head.IndexOf("Disconnect reason");
        nextContact = head.IndexOf("Next contact ID");
    }

    public override string Description =>
        "Amazon Connect contact search, "
        + base.Description.Replace($"transfer from '{WrapUpEnd}'", $"end of wrap-up from '{WrapUpEnd}'");

    public static bool Fits(TableHead head, LogOptions options)
    {
        if (head.HasColumns(Enqueued, Connected, Disconnected))
            return true;

        // A table that was made from the records may have these names too, and a wait or an answer of its own.
        bool mayGiveWait =
            options.WaitColumn is not null
            || options.AnswerColumn is not null
            || head.Names.Any(name => ColumnVocabulary.RoleOf(name) == Role.Wait);
        return !mayGiveWait && head.HasColumns("Contact ID", "Initiation timestamp");
    }

    public override void Finish()
    {
        base.Finish();
        if (disconnectReason >= 0 || Context.Options.OutcomeColumn is not null)
            return;

        Context.Tables.WarnOnce(
            "DisconnectReason",
            $"In {Cells.Head.Source}, every unanswered contact was read as a hang-up, even if it timed out. "
                + "To tell them apart, add 'Disconnect reason' to the fields of the search."
        );
    }

    protected override void ReadCall(Row row)
    {
        bool metQueue = !row[Columns.Arrival[^1]].IsNone();
        if (metQueue)
            base.ReadCall(row);
    }

    protected override Func<string>? WhyNotInbound(Row row)
    {
        if (channel >= 0 && !ContactRules.IsVoice(Text(row, channel)))
            return Evidence(row, channel);
        return ContactRules.IsInbound(Text(row, initiation)) ? null : Evidence(row, initiation);
    }

    protected override OutcomeMeaning OutcomeOf(Row row)
    {
        if (Context.Options.OutcomeColumn is not null || Columns.Answer.Length == 0)
            return base.OutcomeOf(row);
        if (!row[Columns.Answer[^1]].IsNone())
            return OutcomeMeaning.Served;
        if (Columns.End is [.., int end] && row[end].IsNone())
        {
            Cells.Fail(end, row[end], "so the contact was still waiting. Download it again when it has ended.");
            return OutcomeMeaning.Unknown;
        }

        bool wentOn = !CellText.IsNone(Text(row, nextContact));
        return (OutcomeMeaning)ContactRules.OfUnanswered(Text(row, disconnectReason), wentOn);
    }

    private static string Text(Row row, int column) => column < 0 ? "" : row[column].ToString();

    private static LogOptions WithDefaults(LogOptions given, TableHead head)
    {
        LogOptions options = given with
        {
            ArrivalColumn = given.ArrivalColumn ?? [Enqueued],
            AnswerColumn = given.AnswerColumn ?? [Connected],
            EndColumn = given.EndColumn ?? [Disconnected],
            CallerColumn = given.CallerColumn ?? Array.Find(CallerNames, name => head.HasColumns(name)),
        };
        RequireStamps(head, options);

        // Like a transfer, the end of the wrap-up frees the agent in place of the disconnect. It must not count twice.
        bool hasWrapUpTimes = head.Names.Any(name => ColumnVocabulary.RoleOf(name) == Role.WrapUp);
        bool endsWithWrapUp = head.HasColumns(WrapUpEnd) && given.EndColumn is null && !hasWrapUpTimes;
        return endsWithWrapUp ? options with { TransferColumn = given.TransferColumn ?? [WrapUpEnd] } : options;
    }

    private static void RequireStamps(TableHead head, LogOptions options)
    {
        string[] stamps = [Enqueued, Connected, Disconnected];
        string[] absent = [.. stamps.Intersect(options.NamedColumns()).Where(name => !head.HasColumns(name))];
        if (absent.Length == 0)
            return;

        throw Problem.MissingColumn.Error(
            $"The waits are not in {head.Source}, a contact search of Amazon Connect that lacks "
                + $"{Wording.List(absent)}. Add what it lacks to the fields of the search, and download it again. "
                + $"With '{WrapUpEnd}', 'Initiation method' and 'Disconnect reason' too, the handle times include the "
                + $"wrap-up, and hang-ups can be told from timeouts."
        );
    }
}
