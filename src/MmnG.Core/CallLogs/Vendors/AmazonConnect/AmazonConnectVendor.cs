namespace MmnG;

/// <summary>Amazon Connect's contact search, and its contact records as JSON, as piped objects or as a table.</summary>
internal sealed class AmazonConnectVendor(ReadContext context, LogTraits traits) : Vendor(context)
{
    private static readonly string[] TopLevelFields =
    [
        "ContactId",
        "LastUpdateTimestamp",
        "Channel",
        "InitiationMethod",
        "Queue",
    ];

    private readonly ContactRecords contacts = new();

    public override string Name => "AmazonConnect";

    public override JsonRecordFormat JsonFormat { get; } =
        new(AmazonConnectLayout.Columns, "ContactId", "an Amazon Connect contact record");

    public override bool Fits(TableHead head) => HasRecords(head) || ContactSearchLayout.Fits(head, Context.Options);

    public override Layout CreateLayout(TableHead head)
    {
        if (Context.Options.OutcomeColumn is null)
            WarnOfOutcomeOptions();

        if (!HasRecords(head) && Fits(head))
            return new ContactSearchLayout(head, Context, traits);
        return new AmazonConnectLayout(head, Context, contacts);
    }

    public override string[]? NestedColumnsOf(string[] properties)
    {
        bool lacksField = TopLevelFields.Except(properties, StringComparer.OrdinalIgnoreCase).Any();
        return lacksField ? null : AmazonConnectLayout.Columns;
    }

    public override void Flush() => contacts.Flush(Context);

    private static bool HasRecords(TableHead head) => head.HasColumns(AmazonConnectLayout.RequiredColumns);
}

/// <summary>
/// The latest record of each contact. Any may be repeated in a later file, so none counts before the end.
/// </summary>
internal sealed class ContactRecords
{
    private readonly Dictionary<string, Contact> latest = [];

    public void Offer(string id, Contact contact)
    {
        if (!latest.TryGetValue(id, out Contact known) || known.Updated <= contact.Updated)
            latest[id] = contact;
    }

    public void Flush(ReadContext context)
    {
        foreach (Contact contact in latest.Values)
        {
            if (contact.Call is not { } call)
                continue;
            if (contact.NotInbound is { } evidence)
                context.LeaveOut(Exclusion.NotInbound, call, () => evidence);
            else
                context.Emit(ref call);
        }
        latest.Clear();
    }
}

/// <summary>One version of a contact's record.</summary>
/// <param name="Updated">The instant at which it was written.</param>
/// <param name="Call">Null for a contact that entered no queue.</param>
/// <param name="NotInbound">What shows that it is no inbound voice call, if it is left out for that.</param>
internal readonly record struct Contact(long Updated, LoggedCall? Call, string? NotInbound);
