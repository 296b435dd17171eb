namespace MmnG;

/// <summary>
/// Sums over calls. Ticks are summed as doubles, which is exact, and so the same in any order, up to 28 years.
/// </summary>
internal sealed class IntervalCounts
{
    public long Answered;
    public long Abandoned;
    public long Diverted;
    public long AnsweredInTime;
    public double WaitTicks;
    public double AnsweredWaitTicks;
    public bool WaitsMissing;
    public long FirstArrival = long.MaxValue;
    public long LastArrival;
    private long handled;
    private double handleTicks;

    public long Calls => Answered + Abandoned + Diverted;

    public double? MeanHandleTime => handleTicks > 0 ? handleTicks / TimeSpan.TicksPerSecond / handled : null;

    [MethodImpl(Compilation.Inline)]
    public void Add(in LoggedCall call, long withinTicks)
    {
        FirstArrival = Math.Min(FirstArrival, call.Arrival);
        LastArrival = Math.Max(LastArrival, call.Arrival);
        WaitsMissing |= call.Wait == LoggedCall.None;
        WaitTicks += call.Wait;
        if (call.Outcome != Outcome.Served)
        {
            Abandoned += call.Outcome == Outcome.Abandoned ? 1 : 0;
            Diverted += call.Outcome == Outcome.Diverted ? 1 : 0;
            return;
        }
        Answered++;
        AnsweredWaitTicks += call.Wait;
        AnsweredInTime += call.Wait <= withinTicks ? 1 : 0;
        if (call.HandleTime != LoggedCall.None)
        {
            handled++;
            handleTicks += call.HandleTime;
        }
    }

    public void Add(IntervalCounts other)
    {
        Answered += other.Answered;
        Abandoned += other.Abandoned;
        Diverted += other.Diverted;
        AnsweredInTime += other.AnsweredInTime;
        WaitTicks += other.WaitTicks;
        AnsweredWaitTicks += other.AnsweredWaitTicks;
        WaitsMissing |= other.WaitsMissing;
        handled += other.handled;
        handleTicks += other.handleTicks;
    }
}
