namespace MmnG;

/// <summary>Callers who hang up and try again make the demand look larger when the service is bad.</summary>
internal sealed class RedialsCheck(CheckContext context) : Check(context)
{
    private const long Soon = TimeSpan.TicksPerHour;
    private const int Buckets = 1 << 14;

    private readonly AffectedCalls redials = new(context);

    // Most callers have not hung up, and their bucket says so more quickly than the dictionary.
    private readonly bool[] bucketHasHangUp = new bool[Buckets];
    private Dictionary<uint, long> hungUpAt = [];
    private long withCaller;
    private long hangUps;

    [MethodImpl(Compilation.Hot)]
    public override void Observe(CallBatch calls)
    {
        // Rows taken as they are come in any order, and are not compared.
        if (Context.Options.EveryRow || calls.Count == 0)
            return;

        ForgetBefore(calls[0].Instant - Soon);
        for (int i = 0; i < calls.Count; i++)
        {
            if (calls[i].CallerKey != 0 && calls[i].Arrival != LoggedCall.None)
                Add(calls[i]);
        }
    }

    public override CallLogFinding? Conclude() =>
        redials.Finding("Redials", Severity.Information, () =>
            $"Of {withCaller:N0} calls from a known number, {redials.Count:N0} "
            + $"({(double)redials.Count / withCaller:0.0%}) came within an hour of the same caller's hang-up, "
            + $"such as {redials.Example}. So {(double)redials.Count / hangUps:0.0%} of the {hangUps:N0} hang-ups from a "
            + $"known number were tried again. The log's counts already include these calls, so do not give "
            + $"-RedialProbability for them. With better service the volume may fall by up to their share of the calls."
        );

    [MethodImpl(Compilation.Hot)]
    private void Add(in LoggedCall call)
    {
        withCaller++;
        bool mayHaveHungUp = bucketHasHangUp[call.CallerKey % Buckets];
        if (mayHaveHungUp && hungUpAt.TryGetValue(call.CallerKey, out long hangUp) && call.Instant >= hangUp)
        {
            // One hang-up explains one further call.
            hungUpAt.Remove(call.CallerKey);
            if (call.Instant - hangUp <= Soon)
                redials.Add(call);
        }
        if (call.Outcome != Outcome.Abandoned)
            return;
        hangUps++;
        NoteHangUp(call.CallerKey, call.Instant + Math.Max(0, call.Wait));
    }

    private void NoteHangUp(uint caller, long instant)
    {
        bucketHasHangUp[caller % Buckets] = true;
        hungUpAt[caller] = instant;
    }

    private void ForgetBefore(long instant)
    {
        if (hungUpAt.Count == 0)
            return;

        Dictionary<uint, long> known = hungUpAt;
        hungUpAt = [];
        Array.Clear(bucketHasHangUp, 0, Buckets);
        foreach (KeyValuePair<uint, long> hangUp in known)
        {
            if (hangUp.Value >= instant)
                NoteHangUp(hangUp.Key, hangUp.Value);
        }
    }
}
