namespace MmnG;

/// <summary>The export of Genesys Cloud's Interactions view.</summary>
internal sealed class GenesysCloudVendor(ReadContext context, LogTraits traits) : Vendor(context)
{
    public override string Name => "GenesysCloud";

    // Users choose the view's columns, and may leave out the id.
    public override bool Fits(TableHead head) =>
        head.HasColumns("Total Queue", "Abandoned")
        && (head.HasColumns("Conversation ID") || head.HasColumns("Media Type", "Users"));

    public override Layout CreateLayout(TableHead head) => new GenesysCloudLayout(head, Context, traits);
}
