namespace MmnG;

/// <summary>Finds the largest step of which every wait is a multiple.</summary>
internal sealed class CoarseWaitsCheck(CheckContext context) : Check(context)
{
    private const long FinestCoarseStep = 10 * TimeSpan.TicksPerSecond;

    // Waits in seconds share a step of 10 by chance once in 10^n logs. A few waits may all be one announcement.
    private const int LeastWaits = 30;

    private readonly AffectedCalls waits = new(context);
    private long step;
    private bool hasSeveralValues;

    private bool IsRuledOut => step is > 0 and < FinestCoarseStep;

    public override void Observe(CallBatch calls)
    {
        // A timeout diverts calls after a round time, so their waits prove nothing.
        for (int i = 0; i < calls.Count && !IsRuledOut; i++)
        {
            if (calls[i].Wait > 0 && calls[i].Outcome != Outcome.Diverted)
                Add(calls[i]);
        }
    }

    public override CallLogFinding? Conclude()
    {
        if (IsRuledOut || waits.Count < LeastWaits)
            return null;

        double seconds = (double)step / TimeSpan.TicksPerSecond;
        string pattern = hasSeveralValues ? "multiples of" : "exactly";
        return waits.Finding("CoarseWaits", Severity.Error, () =>
            $"All {waits.Count:N0} waits above 0 are {pattern} {seconds:0.###} s, as for {waits.Example}. Rounded "
            + $"waits hide how soon callers hang up, so the staffing would be wrong. Export waits and stamps with "
            + $"their seconds: saving a file from Excel can drop them. Or else give -Patience from another source."
        );
    }

    private void Add(in LoggedCall call)
    {
        hasSeveralValues |= step != 0 && call.Wait != step;
        step = MathNet.Numerics.Euclid.GreatestCommonDivisor(step, call.Wait);
        waits.Add(call);
    }
}
