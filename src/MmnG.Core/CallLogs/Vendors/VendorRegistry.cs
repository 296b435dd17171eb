namespace MmnG;

internal static class VendorRegistry
{
    /// <summary>In the order in which they are tried. The last fits any table.</summary>
    public static Vendor[] Create(ReadContext context) => Create(context, new());

    private static Vendor[] Create(ReadContext context, LogTraits traits) =>
        [
            new AsteriskVendor(context),
            new AmazonConnectVendor(context),
            new TechnionVendor(context, traits),
            new GenesysCloudVendor(context, traits),
            new ThreeCXVendor(context, traits),
            new DelimitedVendor(context, traits),
        ];
}
