namespace MmnG;

/// <summary>Prices: of an hour of an agent on the phones, of a hang-up, and of an hour of one caller's waiting.</summary>
internal sealed record Costs(double AgentPerHour, double PerAbandon, double WaitPerHour)
{
    /// <summary>The part of the hourly cost that falls as agents are added.</summary>
    public double OfCallers(QueueMeasures measures, double arrivalRate) =>
        arrivalRate
        * (
            (PerAbandon > 0 ? PerAbandon * 3600 * measures.Abandoned : 0)
            + (WaitPerHour > 0 ? WaitPerHour * measures.Wait : 0)
        );
}

/// <summary>What a staffing must achieve.</summary>
internal sealed class StaffingGoal
{
    private string? description;

    public StaffingGoal(
        IReadOnlyList<Target> targets,
        double minimumAgents = 0,
        Costs? costs = null,
        double shrinkage = 0,
        bool fractional = false
    )
    {
        if (targets.Count == 0 && minimumAgents == 0 && !(costs?.PerAbandon + costs?.WaitPerHour > 0))
            throw Problem.NoTarget.Error(
                $"There is nothing to aim for. Give a target, such as -ServiceLevel 80% or -MaxAbandon 5%."
            );
        if (costs is { AgentPerHour: <= 0 })
            throw Problem.MissingValue.Error(
                $"With costs of hang-ups or waiting and free agents, more agents are always cheaper. Give -AgentCostPerHour above 0."
            );
        if (shrinkage >= 1)
            throw Problem.InvalidValue.Error(
                $"-Shrinkage 100% leaves nobody on the phones. Give the share of paid time spent off them, such as 30%."
            );
        if (minimumAgents > Limits.Agents)
            throw Problem.LimitExceeded.Error(
                $"-MinimumAgents {minimumAgents} is above the limit of {Limits.Agents:N0}. Check the number."
            );
        (Targets, Costs, Shrinkage, Fractional) = (targets, costs, shrinkage, fractional);
        MinimumAgents = fractional ? minimumAgents : Math.Ceiling(minimumAgents);
    }

    public IReadOnlyList<Target> Targets { get; }

    public double MinimumAgents { get; }

    public Costs? Costs { get; }

    public double Shrinkage { get; }

    public bool Fractional { get; }

    public double Scheduled(double agents) =>
        Fractional ? agents / (1 - Shrinkage) : Numeric.CarefulCeiling(agents / (1 - Shrinkage));

    /// <summary>The goal as the parameters that ask for it, without their dashes, which a spreadsheet would take for a formula.</summary>
    public string Description =>
        description ??= string.Join(
            "; ",
            Targets
                .Select(target => target.ToString())
                .Concat(Setting(nameof(MinimumAgents), MinimumAgents))
                .Concat(Setting("AgentCostPerHour", Costs?.AgentPerHour))
                .Concat(Setting("AbandonCost", Costs?.PerAbandon))
                .Concat(Setting("WaitCostPerHour", Costs?.WaitPerHour))
                .Concat(Setting(nameof(Shrinkage), 100 * Shrinkage, "%"))
        );

    /// <summary>The goal that has this <see cref="Description"/>.</summary>
    public static StaffingGoal Parse(string description, bool fractional)
    {
        Dictionary<string, double> given = [];
        foreach (string setting in description.Split(';'))
        {
            if (
                setting.Trim().Split(' ') is not [var name, var text]
                || !double.TryParse(
                    text.TrimEnd('%', 's'),
                    NumberStyles.AllowDecimalPoint,
                    CultureInfo.InvariantCulture,
                    out double value
                )
            )
                throw Problem.InvalidValue.Error(
                    $"The Targets {Wording.Quote(description)} are not as a staffing cmdlet wrote them. Restore that column, or leave it out."
                );
            given[name] = text[^1] == '%' ? value / 100 : value;
        }

        double Given(string name) => given.TryGetValue(name, out double value) ? value : 0;
        Func<double, Target>[] kinds =
        [
            Target.ServiceLevel,
            Target.MaxAbandon,
            Target.MaxAverageWait,
            Target.MaxAverageSpeedOfAnswer,
            Target.MaxDelayProbability,
            Target.MaxOccupancy,
        ];
        Costs? costs =
            Given("AgentCostPerHour") > 0
                ? new(Given("AgentCostPerHour"), Given("AbandonCost"), Given("WaitCostPerHour"))
                : null;
        return new(
            [.. kinds.Where(kind => given.ContainsKey(kind.Method.Name)).Select(kind => kind(given[kind.Method.Name]))],
            Given(nameof(MinimumAgents)),
            costs,
            Given(nameof(Shrinkage)),
            fractional
        );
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

    public static MmnGException NotGiven(Traffic traffic, string parameter) =>
        traffic.RateDeviation > 0 && traffic.Patience.Law.NeverLeave > 0
            ? Problem.UnreachableTarget.Error(
                $"With an uncertain volume and callers who never hang up, the mean wait is infinite at any staffing, so {parameter} cannot be used. Give a finite -Patience."
            )
            : Problem.MeasureNotGiven.Error(
                $"-Method {traffic.Method} does not give the measure that {parameter} needs. Use -Method Exact."
            );

    private static string[] Setting(string name, double? value, string unit = "") =>
        value > 0 ? [Invariant($"{name} {value:0.##########}{unit}")] : [];
}
