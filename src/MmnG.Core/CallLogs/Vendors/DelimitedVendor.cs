namespace MmnG;

/// <summary>Any table of one call a row, whose columns are found by their names.</summary>
internal sealed class DelimitedVendor(ReadContext context, LogTraits traits) : Vendor(context)
{
    public override string Name => "Delimited";

    public override bool Fits(TableHead head) => true;

    public override Layout CreateLayout(TableHead head) => new CallRowLayout(head, Context, Context.Options, traits);
}
