using System.Runtime.CompilerServices;

namespace MmnG;

/// <summary>Sums over calls. Ticks are summed as doubles, which is exact, and so the same in any order, up to 28 years.</summary>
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
            (call.Outcome == Outcome.Abandoned ? ref Abandoned : ref Diverted)++;
            return;
        }
        Answered++;
        AnsweredWaitTicks += call.Wait;
        AnsweredInTime += call.Wait <= withinTicks ? 1 : 0;
        if (call.HandleTime != LoggedCall.None)
            (handled, handleTicks) = (handled + 1, handleTicks + call.HandleTime);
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

/// <summary>The same interval over many days.</summary>
internal sealed class TypicalCounts
{
    private double callsSum;
    private double callsSquares;

    public IntervalCounts Total { get; } = new();

    public int Days { get; private set; }

    public double Seconds { get; private set; }

    public double AgentSeconds { get; private set; }

    /// <summary>A Poisson count's variance is its mean; what exceeds that is uncertainty in the rate.</summary>
    public double ExcessDeviation =>
        Days < 2
            ? 0
            : Math.Sqrt(Math.Max(0, (callsSquares - callsSum * callsSum / Days) / (Days - 1) - callsSum / Days));

    public void Add(IntervalCounts counts, double seconds, double usualSeconds, double agents)
    {
        double calls = counts.Calls * (usualSeconds / seconds);
        Total.Add(counts);
        Days++;
        Seconds += seconds;
        AgentSeconds += agents * seconds;
        callsSum += calls;
        callsSquares += calls * calls;
    }
}
