namespace MmnG;

/// <summary>The export of Genesys Cloud's Interactions view.</summary>
internal sealed class GenesysCloudVendor(ReadContext context, LogTraits traits) : Vendor(context)
{
    public override string Name => "GenesysCloud";

    public override bool Fits(TableHead head) => head.HasColumns("Conversation ID", "Total Queue", "Abandoned");

    public override Layout CreateLayout(TableHead head) => new GenesysCloudLayout(head, Context, traits);
}
