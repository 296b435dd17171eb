namespace MmnG;

/// <summary>What a user says about one interval, apart from the agents. Rates are per second.</summary>
internal sealed record Traffic(Patience Patience)
{
    public double ArrivalRate { get; init; }

    /// <summary>The standard deviation of the arrival rate from day to day.</summary>
    public double RateDeviation { get; init; }

    /// <summary>The standard deviation of the logarithm of its whole day's workload, where a forecast gave one.</summary>
    public double? DayDeviation { get; init; }

    /// <summary>Whether it has no calls because its day is closed, so that no minimum of agents holds.</summary>
    public bool IsClosed { get; init; }

    /// <summary>The volume as it was given, so that results repeat it without rounding.</summary>
    public double? Calls { get; init; }

    public double? CallsPerHour { get; init; }

    public double? Interval { get; init; }

    /// <summary>May be absent when there are no calls.</summary>
    public double? HandleTime { get; init; }

    public Thresholds Thresholds { get; init; } = new();

    public ServiceLevelDefinition Definition { get; init; }

    public Method Method { get; init; }

    /// <summary>With redials, the volume is that of first attempts.</summary>
    public QueueRules Rules { get; init; } = QueueRules.Plain;

    /// <summary>What one person on duty is worth to the model. Every "agents" outside a queue means people.</summary>
    public double AgentFactor { get; init; } = 1;

    public double Load => ArrivalRate * (HandleTime ?? 0);

    /// <summary>The most people that the limit on agents allows, both before and after the factor.</summary>
    public double MostAgents => Math.Floor(Limits.Agents / Math.Max(1, AgentFactor));

    /// <summary>The factor on agents, unless it is out of bounds. The error gives it this name.</summary>
    public static double CheckedFactor(double factor, string name) =>
        factor is > 0 and <= Limits.AgentFactor
            ? factor
            : throw Problem.InvalidValue.Error($"{name} is {factor}. Give a factor near 1, such as 0.97.");

    /// <summary>The agents that the model sees when these people are on duty.</summary>
    public double InModel(double agents) => agents * AgentFactor;

    /// <summary>The queue with these people on duty.</summary>
    public QueueSystem With(double agents)
    {
        double counted = Math.Max(agents, InModel(agents));
        if (counted > Limits.Agents * (1 + QueueSystem.Rounding))
        {
            throw Problem.LimitExceeded.Error(
                $"{counted:N0} agents is above the limit of {Limits.Agents:N0}. Check the number."
            );
        }

        RequireLoadWithinLimits();
        return new(ArrivalRate, HandleTime ?? 0, InModel(agents), Patience) { Rules = Rules };
    }

    public void RequireLoadWithinLimits()
    {
        if (Load > Limits.OfferedLoad || Load < 1 / Limits.OfferedLoad)
        {
            throw Problem.LimitExceeded.Error(
                $"An offered load of {Load:G4} is outside the limits of "
                    + $"{1 / Limits.OfferedLoad:0e0} to {Limits.OfferedLoad:0e0}. "
                    + $"Check the units of the volume and the handle time."
            );
        }
    }

    public QueueMethod Solver() => Solver(Method);

    public QueueMethod Solver(Method method)
    {
        if (method != Method.Exact && !Rules.IsPlain)
        {
            throw Problem.AssumptionFails.Error(
                $"-Method {method} holds only for endless lines, no redials and one call an agent. Use -Method "
                    + $"Exact with -Lines, a redial probability or -Concurrency."
            );
        }

        if (RateDeviation == 0)
            return QueueMethod.Of(method);
        if (Rules.Lines is null ? Rules.Redial == 1 && Patience.Law.NeverLeave == 0 : Rules.BlockedRedial == 1)
        {
            string option = Rules.Lines is null ? "-RedialProbability" : "-BlockedRedialProbability";
            throw Problem.AssumptionFails.Error(
                $"With CallsStandardDeviation some days are too busy for the agents, and if every caller tries "
                    + $"again, the attempts of those days grow without end. Give a {option} below 100%."
            );
        }

        if (method is Method.QualityDriven or Method.EfficiencyDriven)
        {
            throw Problem.AssumptionFails.Error(
                $"-Method {method} needs the agents to be always above the load, or always below it, but "
                    + $"with CallsStandardDeviation some days are busier and some quieter. Use -Method Exact or "
                    + $"Qed."
            );
        }

        return new UncertainVolume(QueueMethod.Of(method), RateDeviation);
    }
}
