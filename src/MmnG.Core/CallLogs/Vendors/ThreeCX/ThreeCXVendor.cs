namespace MmnG;

/// <summary>The call report of 3CX.</summary>
internal sealed class ThreeCXVendor(ReadContext context, LogTraits traits) : Vendor(context)
{
    public override string Name => "ThreeCX";

    public override bool Fits(TableHead head) => head.HasColumns("Call Time", "Status", "Ringing", "Talking");

    public override Layout CreateLayout(TableHead head) => new ThreeCXLayout(head, Context, traits);
}
