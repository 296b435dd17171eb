namespace MmnG;

internal static class VendorRegistry
{
    /// <summary>In the order in which they are tried. The last fits any table.</summary>
    public static Vendor[] Create(ReadContext context) =>
        [
            new AsteriskVendor(context),
            new AmazonConnectVendor(context),
            new TechnionVendor(context),
            new DelimitedVendor(context),
        ];
}
