namespace MmnG;

/// <summary>Amazon Connect contact records, as JSON, as piped objects or as a table of the same fields.</summary>
internal sealed class AmazonConnectVendor(ReadContext context) : Vendor(context)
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

    public override bool Fits(TableHead head) => head.HasColumns(AmazonConnectLayout.RequiredColumns);

    public override Layout CreateLayout(TableHead head)
    {
        WarnOfUnusedOptions();
        return new AmazonConnectLayout(head, Context, contacts);
    }

    public override string[]? NestedColumnsOf(string[] properties)
    {
        bool lacksField = TopLevelFields.Except(properties, StringComparer.OrdinalIgnoreCase).Any();
        return lacksField ? null : AmazonConnectLayout.Columns;
    }

    public override void Flush() => contacts.Flush(Context);
}
