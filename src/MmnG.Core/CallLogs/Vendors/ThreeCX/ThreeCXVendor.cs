namespace MmnG;

/// <summary>The reports of 3CX: the Call Log of version 20, and the call report of earlier versions.</summary>
internal sealed class ThreeCXVendor(ReadContext context, LogTraits traits) : Vendor(context)
{
    private readonly ThreeCXCalls calls = new(context);

    public override string Name => "ThreeCX";

    public override bool Fits(TableHead head) =>
        head.HasColumns("Call Time", "Status", "Ringing", "Talking") || head.HasColumns(ThreeCXLegLayout.Details);

    public override Layout CreateLayout(TableHead head)
    {
        if (head.HasColumns("Caller ID", "Destination", "Trunk", "Did"))
        {
            throw Problem.MissingColumn.Error(
                $"{head.Source} is the Inbound Calls report of 3CX, which does not say which rows belong to one "
                    + $"call, or whether a caller hung up. Export the Call Log report instead."
            );
        }
        if (!IsCallLog(head))
            return new ThreeCXLayout(head, Context, traits);

        WarnOfOutcomeOptions();
        return new ThreeCXLegLayout(head, Context, calls);
    }

    public override void Flush() => calls.Flush();

    // A Call Log that has lost columns must not pass for the older report, whose wait is in another column.
    private static bool IsCallLog(TableHead head) =>
        head.HasColumns(ThreeCXLegLayout.Details)
        || head.HasColumns("Call ID", "From", "To", "Direction")
        || head.Sample.Any(row => row.Any(cell => CellText.Is(cell, ThreeCXLegLayout.QueueDirection)));
}
