namespace MmnG;

/// <summary>
/// What two rows of one call have in common where there is no id. The handle time is no part of it, since a patience
/// does not read that, and all cmdlets must agree on the calls.
/// </summary>
internal readonly record struct Signature(long Instant, long Wait, Outcome Outcome, string? Queue)
{
    public static Signature Of(in LoggedCall call) =>
        new(call.Instant, call.Wait, call.Outcome, call.Queue?.ToUpperInvariant());
}
