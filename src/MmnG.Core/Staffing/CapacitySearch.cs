namespace MmnG;

/// <summary>
/// Finds the most calls that a number of agents can take. It searches the position −ln R, so that targets ease as the
/// position rises. With an uncertain volume they ease only up to a peak: the mean rate that a caller meets is λ + σ²/λ,
/// which grows again as λ falls below σ.
/// </summary>
internal sealed class CapacitySearch(Traffic traffic, double agents, StaffingGoal goal, CancellationToken cancellation)
{
    // The method's bounds on the load are strict, so the search stays this far inside them.
    private const double Hair = 1e-9;

    // Below this share of its deviation, a mean volume stands for almost no day with calls.
    private const double LeastShareOfDeviation = 0.01;

    // Volumes this far below the first guess are too light for busy tones to hide a missed target.
    private const double StepClearOfBlocking = 1;
    private const double MissResolution = 1e-4;

    private readonly double handleTime = traffic.HandleTime ?? 0;
    private readonly double inModel = traffic.InModel(agents);

    public Capacity Find()
    {
        Validate();
        if (agents == 0)
            return new(traffic with { ArrivalRate = 0 }, 0, bindingTarget: null, measures: null);

        MonotoneSearch search = Search();
        if (search.Pass is not { } pass)
            throw Unreachable();
        if (search.Fail is null)
            throw Unbounded();

        return new(TrafficAt(pass.Position), agents, goal.Targets[search.Binding].Name, pass.Measures);
    }

    private void Validate()
    {
        if (goal.Targets.Count == 0)
        {
            throw Problem.NoTarget.Error(
                $"Nothing limits the calls. Give a target, such as -ServiceLevel 80% or -MaxAbandon 5%."
            );
        }

        if (agents < goal.MinimumAgents)
        {
            throw Problem.UnreachableTarget.Error(
                $"{agents} agents is below -MinimumAgents {goal.MinimumAgents} at any volume. "
                    + $"Add agents, or lower the minimum."
            );
        }
    }

    private MonotoneSearch Search()
    {
        (double above, double below) = Workload.Bounds(traffic.Solver(), traffic);
        double mostLoad = Math.Min(inModel / above, Math.Min(inModel * 1e6, Limits.OfferedLoad));
        double loadDeviation = traffic.RateDeviation * handleTime;
        double leastLoad = Math.Max(
            inModel / below,
            Math.Max(1 / Limits.OfferedLoad, loadDeviation * LeastShareOfDeviation)
        );
        double lowest = -Math.Log(mostLoad) + Hair;
        double highest = -Math.Log(leastLoad) - Hair;
        bool hasRoom = lowest < highest;
        if (!hasRoom)
            throw Unreachable();

        double guess = FluidGuess();
        bool hasLines = traffic.Rules.Lines is not null;
        if (traffic.RateDeviation > 0)
        {
            double start = hasLines ? guess + StepClearOfBlocking : guess;
            highest = new PeakSearch(Attempt, lowest, highest).Run(start) ?? throw Unreachable();
        }
        if (hasLines)
            lowest = FirstMiss(lowest, highest);

        var search = new MonotoneSearch(Attempt, lowest, highest)
        {
            Scale = Math.Min(0.2, 1 / Math.Sqrt(inModel)),
            Resolution = 1e-12,
        };
        return search.Run(guess);
    }

    // A blocked caller neither waits nor hangs up, so a missed target can be met again at a far greater volume. The
    // capacity ends at the first miss. Above the position that this gives, targets only ease.
    private double FirstMiss(double lowest, double highest)
    {
        foreach (int target in Enumerable.Range(0, goal.Targets.Count))
        {
            double Shortfall(double position) => -Attempt(position).Slack[target];
            lowest = GridSearch.FirstGood(Shortfall, highest, lowest, MissResolution) ?? lowest;
        }
        return lowest;
    }

    private double FluidGuess()
    {
        // The tiny term keeps the logarithm finite when the fluid limit needs no agents.
        double agentsPerLoad = goal.Targets.Max(target => target.FluidShare(traffic));
        double ofUse = Math.Min(inModel, traffic.Rules.Lines ?? inModel);
        return Math.Log(agentsPerLoad * Workload.AgentsPerLoad(traffic.Rules) / ofUse + 1e-300);
    }

    private Traffic TrafficAt(double position) => traffic with { ArrivalRate = Math.Exp(-position) / handleTime };

    private Trial Attempt(double position)
    {
        cancellation.ThrowIfCancellationRequested();
        Traffic offered = TrafficAt(position);
        QueueSystem queue = offered.With(agents);
        if (traffic.Rules.BlockedRedial == 1 && !queue.IsStable)
            return Trial.Flooded(position, goal.Targets.Count);
        QueueMeasures measures = offered.Solver().Measures(queue, traffic.Thresholds);
        return goal.Judge(position, measures, offered);
    }

    private MmnGException Unbounded()
    {
        if (traffic.Rules.Lines is { } lines)
        {
            return Problem.UnboundedCapacity.Error(
                $"With -Lines {lines}, further calls get a busy tone, which these targets do not count, so they hold "
                    + $"at every volume and set no capacity. Add -ServiceLevel, for which a blocked call is not in time."
            );
        }

        return Problem.UnboundedCapacity.Error(
            $"The targets hold at every volume that the model allows for {agents} agents, so they set "
                + $"no capacity. Add a target that is missed when more calls come, such as -ServiceLevel or "
                + $"-MaxOccupancy."
        );
    }

    private MmnGException Unreachable()
    {
        if (traffic.Method == Method.EfficiencyDriven)
        {
            return Problem.AssumptionFails.Error(
                $"-Method EfficiencyDriven needs a load above the {agents} agents, "
                    + $"and the targets cannot be met there. Use -Method Qed or Exact."
            );
        }

        if (traffic is { RateDeviation: > 0, Rules.Lines: { } lines })
        {
            return Problem.UnreachableTarget.Error(
                $"{agents} agents with -Lines {lines} miss the targets at any mean volume, since "
                    + $"CallsStandardDeviation alone brings days that are too busy for them. Add lines or agents, "
                    + $"ease the targets, or give a smaller deviation."
            );
        }

        if (traffic.RateDeviation > 0)
        {
            return Problem.UnreachableTarget.Error(
                $"{agents} agents miss the targets at any mean volume, since CallsStandardDeviation alone brings "
                    + $"days that are too busy for them. Add agents, ease the targets, or give a smaller deviation."
            );
        }

        return Problem.UnreachableTarget.Error(
            $"{agents} agents miss the targets at any volume. Add agents, or ease the targets."
        );
    }
}

/// <summary>The most calls that a number of agents can take, and the measures there.</summary>
public sealed class Capacity : Performance
{
    internal Capacity(Traffic traffic, double agents, string? bindingTarget, QueueMeasures? measures)
        : base(traffic, agents, measures) => BindingTarget = bindingTarget;

    /// <summary>The target that more calls would break.</summary>
    public string? BindingTarget { get; }

    /// <summary>The calls that the piped row had.</summary>
    public double? ActualCalls { get; internal set; }

    internal static Capacity Find(
        Traffic traffic,
        double agents,
        StaffingGoal goal,
        CancellationToken cancellation = default
    ) => new CapacitySearch(traffic, agents, goal, cancellation).Find();
}
