namespace MmnG;

internal static class VendorRegistry
{
    /// <summary>In the order in which they are tried. The last fits any table.</summary>
    public static Vendor[] Create(ReadContext context) => Create(context, new());

    private static Vendor[] Create(ReadContext context, LogTraits traits) =>
        [
            new AsteriskVendor(context),
            new AsteriskCdrVendor(context),
            new AmazonConnectVendor(context, traits),
            new TechnionVendor(context, traits),
            new GenesysCloudVendor(context, traits),
            new ThreeCXVendor(context, traits),
            new DelimitedVendor(context, traits),
        ];
}

/// <summary>Any table of one call a row, whose columns are found by their names.</summary>
internal sealed class DelimitedVendor(ReadContext context, LogTraits traits) : Vendor(context)
{
    public override string Name => "Delimited";

    public override bool Fits(TableHead head) => true;

    public override Layout CreateLayout(TableHead head) => new CallRowLayout(head, Context, Context.Options, traits);
}
