namespace MmnG;

/// <summary>Finds the range of agents that an estimated patience leaves open, by staffing at its limits.</summary>
internal sealed class ConfidenceSearch
{
    // One target may need more agents for patient callers and another fewer, so the least need can lie between limits.
    private static readonly double[] OuterShares = [-1, 1];
    private static readonly double[] InnerShares = [-0.75, -0.5, -0.25, 0.25, 0.5, 0.75];

    private readonly ConditionalWeakTable<PatienceEstimate, Patience[]> outerLimits = new();
    private readonly ConditionalWeakTable<PatienceEstimate, Patience[]> innerLimits = new();
    private readonly StaffingGoal goal;
    private readonly StaffingSearch search;
    private readonly double deviations;

    public ConfidenceSearch(StaffingGoal goal, double confidence, CancellationToken cancellation = default)
    {
        if (confidence is not (>= 0.01 and <= 0.9999))
        {
            throw Problem.InvalidValue.Error(
                $"-Confidence is {confidence:0.####%}. Give a share from 1% to 99.99%, such as 95%."
            );
        }

        this.goal = goal;
        search = new(goal, cancellation);
        deviations = StandardNormal.Quantile((1 + confidence) / 2);
    }

    /// <summary>Why a patience gives no range; null for one that does.</summary>
    public static RunWarning? WarningAbout(Patience patience)
    {
        if (patience is PatienceEstimate)
            return null;

        string cause =
            patience is ReportPatience
                ? "A patience fitted to an interval report keeps no count of hang-ups to judge it by"
                : $"The patience '{patience}' was stated rather than estimated from calls, and has no "
                    + $"uncertainty of its own";
        return new(
            "NoRange",
            $"{cause}, so -Confidence leaves AgentsLower and AgentsUpper empty. "
                + "For a range, give -Patience an estimate from Get-PatienceFromSurvival."
        );
    }

    /// <summary>The answer with its range, which is empty unless the patience was estimated from a log.</summary>
    public Staffing WithRange(Staffing answer)
    {
        bool isEstimated = answer.Traffic.Patience is PatienceEstimate;
        NeededAgents? range = isEstimated ? Range(answer.Traffic, answer.Agents) : null;
        return new StaffingWithRange(answer, goal, range);
    }

    /// <summary>The range around the answer for a traffic whose patience is an estimate.</summary>
    public NeededAgents Range(Traffic traffic, double agents) =>
        Widen(OuterRange(traffic, agents), traffic, LimitsOf(traffic, innerLimits, InnerShares));

    /// <summary>The range by the two limits alone, which is quicker and seldom narrower.</summary>
    public NeededAgents OuterRange(Traffic traffic, double agents) =>
        Widen(new(agents, agents), traffic, LimitsOf(traffic, outerLimits, OuterShares));

    private Patience[] LimitsOf(
        Traffic traffic,
        ConditionalWeakTable<PatienceEstimate, Patience[]> known,
        double[] shares
    ) =>
        known.GetValue((PatienceEstimate)traffic.Patience, estimate =>
            [.. shares.Select(share => new PatienceLimit(estimate, share * deviations))]
        );

    private NeededAgents Widen(NeededAgents range, Traffic traffic, Patience[] limits)
    {
        foreach (Patience limit in limits)
        {
            double agents = AgentsFor(traffic with { Patience = limit });
            range = new(Math.Min(range.Lower, agents), Math.Max(range.Upper, agents));
        }
        return range;
    }

    private double AgentsFor(Traffic traffic) =>
        MmnGException.Naming("For a patience within the limits of -Confidence", () => search.Find(traffic).Agents);
}

/// <summary>The fewest and the most agents that an interval may need.</summary>
internal readonly record struct NeededAgents(double Lower, double Upper);

/// <summary>A staffing for which a range was asked. Its type selects the table that shows the range.</summary>
internal sealed class StaffingWithRange : Staffing
{
    public StaffingWithRange(Staffing answer, StaffingGoal goal, NeededAgents? range)
        : base(answer.Traffic, goal, answer.Agents, answer.BindingTarget, answer.Measures)
    {
        AgentsLower = range?.Lower;
        AgentsUpper = range?.Upper;
    }
}
