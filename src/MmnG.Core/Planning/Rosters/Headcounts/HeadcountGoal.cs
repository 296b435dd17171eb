namespace MmnG;

/// <summary>A week's calls, those among them that are lost, and those in time.</summary>
internal readonly record struct WeekService(double Calls, double HangUps, ServiceCount Count)
{
    public double Level => Numeric.Probability(Numeric.Ratio(Count.InTime, Count.Counted));

    public double Abandoned => Numeric.Probability(Numeric.Ratio(HangUps, Calls));

    public static WeekService Of(DemandInterval interval, double present, bool roughly)
    {
        if (interval.MeasuresWith(present, roughly) is not { } measures)
            return default;
        (double inTime, double counted) = measures.ServiceLevelTerms(interval.Traffic!.Definition);
        double calls = interval.Calls * measures.Attempts;
        return new(calls, calls * measures.Abandoned, new ServiceCount(inTime, counted).Times(calls));
    }

    /// <summary>With so many people that only the lines turn a caller away.</summary>
    public static WeekService AtBest(DemandInterval interval)
    {
        double calls = interval.Calls;
        if (interval.Traffic is not { Rules.Lines: { } lines } traffic)
            return new(calls, HangUps: 0, new(calls, calls));
        double agents = Math.Min(lines / traffic.AgentFactor, traffic.MostAgents);
        return Of(interval, agents / interval.AgentsOf(present: 1), roughly: false);
    }

    public WeekService Plus(WeekService other) =>
        new(Calls + other.Calls, HangUps + other.HangUps, Count.Plus(other.Count));
}

/// <summary>What must hold over each week. Where both targets are given, both must.</summary>
internal sealed class HeadcountGoal(double? serviceLevel, double? maxAbandon)
{
    private const double Tiny = 1e-12;
    private const double LeastRoughLoss = 0.04;

    private readonly ServiceLevelTarget? level = serviceLevel is { } least ? new(least) : null;
    private readonly MaxAbandonTarget? hangUps = maxAbandon is { } most ? new(most) : null;

    public bool IsEmpty => level is null && hangUps is null;

    /// <summary>Whether it allows so little loss that rough measures cannot judge it.</summary>
    public bool IsStrict => 1 - level?.Limit < LeastRoughLoss || hangUps?.Limit < LeastRoughLoss;

    /// <summary>The logarithm of the loss that is allowed over the loss that there is: 0 or more meets the goal.</summary>
    public double Slack(WeekService service)
    {
        double late = double.IsNaN(service.Level) ? 1 : 1 - service.Level;
        double ofLevel = level is null ? 0 : late / (1 - level.Limit);
        double ofHangUps = hangUps is null ? 0 : service.Abandoned / hangUps.Limit;
        return -Math.Log(Math.Max(Tiny, Math.Max(ofLevel, ofHangUps)));
    }
}
