namespace MmnG;

internal sealed class InstantHangUpsCheck(CheckContext context) : Check(context)
{
    // Real centres have under 1%. The least count spares a log of a few calls.
    private const double MostShare = 0.1;
    private const int LeastCount = 5;

    private readonly AffectedCalls instant = new(context);
    private long waited;

    [MethodImpl(Compilation.Hot)]
    public override void Observe(CallBatch calls)
    {
        for (int i = 0; i < calls.Count; i++)
        {
            ref LoggedCall call = ref calls[i];
            waited += call.Wait > 0 ? 1 : 0;
            if (call.Outcome == Outcome.Abandoned && call.Wait == 0)
                instant.Add(call);
        }
    }

    public override CallLogFinding? Conclude()
    {
        long metQueue = waited + instant.Count;
        if (instant.Count < LeastCount || instant.Count <= MostShare * metQueue)
            return null;

        double share = (double)instant.Count / metQueue;
        return instant.Finding("InstantHangUps", Severity.Error, () =>
            $"Of the {metQueue:N0} callers who met a queue, {instant.Count:N0} ({share:0%}) hung up after a wait of "
            + $"0, such as {instant.Example}. Real callers seldom do, so the patience is probably wrong. Export "
            + $"the waits in seconds, also for hang-ups, and check -WaitColumn. Leave out hang-ups in the menu "
            + $"with -ExcludeQueue or -IgnoredValue, and calls to a closed centre with -OpeningHours."
        );
    }
}
