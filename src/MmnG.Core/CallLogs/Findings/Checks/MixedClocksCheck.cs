namespace MmnG;

/// <summary>Stamps on clocks far apart, as when some files were exported in UTC and others in local time.</summary>
internal sealed class MixedClocksCheck(CheckContext context) : Check(context)
{
    private readonly Dictionary<short, AffectedCalls> byOffset = [];
    private readonly bool clocksMatter = context.Options.TimeZone is null && context.TimesOfDayMatter;

    [MethodImpl(Compilation.Hot)]
    public override void Observe(CallBatch calls)
    {
        short offset = Stamp.NoOffset;
        AffectedCalls? onClock = null;
        for (int i = 0; i < calls.Count && clocksMatter; i++)
        {
            if (calls[i].Offset == Stamp.NoOffset)
                continue;
            if (onClock is null || calls[i].Offset != offset)
            {
                offset = calls[i].Offset;
                onClock = CallsAt(offset);
            }
            onClock.Add(calls[i]);
        }
    }

    public override CallLogFinding? Conclude()
    {
        if (byOffset.Count < 2)
            return null;

        var clocks = byOffset.OrderByDescending(clock => clock.Value.Count).ThenBy(clock => clock.Key).ToList();
        short usual = clocks[0].Key;
        var farClocks = clocks.FindAll(clock => Math.Abs(clock.Key - usual) > Stamp.LargestShiftMinutes);
        if (farClocks.Count == 0)
            return null;

        long count = farClocks.Sum(clock => clock.Value.Count);
        return new(
            "MixedClocks",
            Severity.Error,
            count,
            farClocks.SelectMany(clock => clock.Value.Days).Distinct(),
            $"Most stamps are at {Stamp.OffsetText(usual)} from UTC, but those of {CheckContext.Count(count, "call")} "
                + $"are on another clock, such as {Stamp.OffsetText(farClocks[0].Key)} for "
                + $"{farClocks[0].Value.Example}. Their hours do not line up. Give -TimeZone to bring them onto one."
        );
    }

    private AffectedCalls CallsAt(short offset)
    {
        if (!byOffset.TryGetValue(offset, out AffectedCalls? calls))
            byOffset[offset] = calls = new(Context);
        return calls;
    }
}
