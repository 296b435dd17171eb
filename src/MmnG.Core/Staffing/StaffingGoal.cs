namespace MmnG;

/// <summary>What a staffing must achieve.</summary>
internal sealed class StaffingGoal
{
    private string? description;

    public StaffingGoal(
        IReadOnlyList<Target> targets,
        double minimumAgents = 0,
        Costs? costs = null,
        double shrinkage = 0,
        bool fractional = false,
        PeriodTarget? period = null
    )
    {
        if (period is not null && costs is not null)
            throw period.Refusal("-AgentCostPerHour or other costs", "it seeks the fewest agent-hours");
        if (period is not null && fractional)
            throw period.Refusal("-Fractional", "it shares out whole agents");
        Validate(targets, minimumAgents, costs, shrinkage);
        Period = period;
        Targets = targets;
        MinimumAgents = fractional ? minimumAgents : Math.Ceiling(minimumAgents);
        Costs = costs;
        Shrinkage = shrinkage;
        Fractional = fractional;
    }

    public IReadOnlyList<Target> Targets { get; }

    /// <summary>Null unless the service level holds over a day or a week, which takes a PeriodSearch.</summary>
    public PeriodTarget? Period { get; }

    /// <summary>The targets that hold in every interval, apart from a period's floor.</summary>
    public IEnumerable<Target> IntervalTargets =>
        Targets.Where(target => Period is null || target is not ServiceLevelTarget);

    public double MinimumAgents { get; }

    public Costs? Costs { get; }

    public double Shrinkage { get; }

    public bool Fractional { get; }

    /// <summary>The goal as text, which every row of a result carries.</summary>
    public string Description => description ??= TargetsFormat.Write(this);

    /// <summary>The goal that has this <see cref="Description"/>.</summary>
    public static StaffingGoal Parse(string description, bool fractional) =>
        TargetsFormat.Read(description, fractional);

    /// <summary>The error for a parameter whose measure has no value.</summary>
    public static MmnGException NotGiven(Traffic traffic, string parameter)
    {
        if (traffic.RateDeviation > 0 && traffic.Patience.Law.NeverLeave > 0)
        {
            return Problem.UnreachableTarget.Error(
                $"With an uncertain volume and callers who never hang up, the mean wait is infinite at any staffing, "
                    + $"so {parameter} cannot be used. Give a finite -Patience."
            );
        }

        return Problem.MeasureNotGiven.Error(
            $"-Method {traffic.Method} does not give the measure that {parameter} needs. Use -Method Exact."
        );
    }

    /// <summary>The agents of an interval without calls.</summary>
    public double IdleAgents(Traffic traffic) => traffic.IsClosed ? 0 : MinimumAgents;

    /// <summary>The agents to put on the schedule, so that these remain after shrinkage.</summary>
    public double Scheduled(double agents)
    {
        double scheduled = agents / (1 - Shrinkage);
        return Fractional ? scheduled : Numeric.CarefulCeiling(scheduled);
    }

    /// <summary>Holds the measures of one queue against every target.</summary>
    public Trial Judge(double position, QueueMeasures measures, Traffic traffic)
    {
        double[] slack = new double[Targets.Count];
        for (int i = 0; i < slack.Length; i++)
        {
            slack[i] = Targets[i].Slack(measures, traffic);
            if (double.IsNaN(slack[i]))
                throw NotGiven(traffic, $"-{Targets[i].Name}");
        }
        return new(position, slack, measures);
    }

    private static void Validate(IReadOnlyList<Target> targets, double minimumAgents, Costs? costs, double shrinkage)
    {
        bool callersHaveCost = costs?.PerAbandon + costs?.WaitPerHour > 0;
        if (targets.Count == 0 && minimumAgents == 0 && !callersHaveCost)
        {
            throw Problem.NoTarget.Error(
                $"There is nothing to aim for. Give a target, such as -ServiceLevel 80% or -MaxAbandon 5%."
            );
        }

        if (costs is { AgentPerHour: <= 0 })
        {
            throw Problem.MissingValue.Error(
                $"With costs of hang-ups or waiting and free agents, more agents are always cheaper. "
                    + $"Give -AgentCostPerHour above 0."
            );
        }

        if (shrinkage >= 1)
        {
            throw Problem.InvalidValue.Error(
                $"-Shrinkage 100% leaves nobody on the phones. Give the share of paid time spent off them, such as 30%."
            );
        }

        if (minimumAgents > Limits.Agents)
        {
            throw Problem.LimitExceeded.Error(
                $"-MinimumAgents {minimumAgents} is above the limit of {Limits.Agents:N0}. Check the number."
            );
        }
    }
}
