namespace MmnG;

/// <summary>The Technion's "Anonymous Bank" logs.</summary>
internal sealed class TechnionVendor(ReadContext context, LogTraits traits) : Vendor(context)
{
    public override string Name => "Technion";

    public override bool Fits(TableHead head) =>
        head.HasColumns("vru_entry", "vru_exit", "q_start", "q_time", "outcome");

    public override Layout CreateLayout(TableHead head) => new TechnionLayout(head, Context, traits);
}
