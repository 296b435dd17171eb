namespace MmnG;

/// <summary>An interval as it was planned, and as it went.</summary>
internal sealed record ComparedInterval(PromisedInterval Plan, ActualInterval Actual);

/// <summary>Splits the gap between the planned and the observed service level of some intervals into its causes.</summary>
internal sealed class MissSplit(IReadOnlyList<ComparedInterval> intervals, CancellationToken cancellation)
{
    private static readonly Causes[] Each = [Causes.Volume, Causes.HandleTime, Causes.Agents];

    private readonly Dictionary<Causes, Service[]> services = [];

    /// <summary>The inputs that are the actual ones. The others are the plan's.</summary>
    [Flags]
    private enum Causes
    {
        None = 0,
        Volume = 1,
        HandleTime = 2,
        Agents = 4,
    }

    /// <summary>The review of a queue that has agents of its own, or of the whole centre.</summary>
    public Review Explained(DateTime date, DateTime? start, string? queue)
    {
        Service[] modelled = ServicesWith(Causes.None);
        double? planned = CallWeights.Mean(
            modelled.Select((own, i) => (own.Calls, intervals[i].Plan.ServiceLevel ?? (double?)own.InTime))
        );
        double? observed = Observed();
        double? volume = EffectOf(Causes.Volume);
        double? handleTime = Knows(actual => actual.HandleTime > 0) ? EffectOf(Causes.HandleTime) : null;
        double? agents = Knows(actual => actual.Agents is not null) ? EffectOf(Causes.Agents) : null;
        return new()
        {
            Date = date,
            Start = start,
            Queue = queue,
            PlannedCalls = modelled.Sum(own => own.Calls),
            Calls = intervals.Sum(interval => interval.Actual.Calls),
            PlannedServiceLevel = planned,
            ObservedServiceLevel = observed,
            VolumeEffect = volume,
            HandleTimeEffect = handleTime,
            AgentsEffect = agents,
            Unexplained = observed - planned - volume - (handleTime ?? 0) - (agents ?? 0),
        };
    }

    /// <summary>The review of a queue that teams share, for which no model of one queue holds.</summary>
    public Review AsPartOfCentre(DateTime date, DateTime? start, string? queue) =>
        new()
        {
            Date = date,
            Start = start,
            Queue = queue,
            IsPartOfCentre = true,
            PlannedCalls = intervals.Sum(interval => interval.Plan.Calls),
            Calls = intervals.Sum(interval => interval.Actual.Calls),
            PlannedServiceLevel = CallWeights.Mean(intervals.Select(one => (one.Plan.Calls, one.Plan.ServiceLevel))),
            ObservedServiceLevel = Observed(),
        };

    // A log counts each attempt as a call, so the redials are in its volume already.
    private static Traffic WithVolumeOf(ActualInterval actual, Traffic planned)
    {
        QueueRules rules = planned.Rules with { Redial = 0, BlockedRedial = 0 };
        return planned with
        {
            ArrivalRate = actual.Calls / actual.Slot.Seconds,
            RateDeviation = 0,
            Rules = rules.IsPlain ? QueueRules.Plain : rules,
        };
    }

    // A log shows agents by their calls, so where none came it shows nobody, whoever was there.
    private static double? AgentsOf(ActualInterval actual) => actual is { Calls: 0, Agents: 0 } ? null : actual.Agents;

    private double? Observed() =>
        CallWeights.Mean(intervals.Select(one => (one.Actual.Calls, one.Actual.ServiceLevel)));

    private bool Knows(Func<ActualInterval, bool> isKnown) =>
        intervals.Any(interval => interval.Actual.Calls > 0 && isKnown(interval.Actual));

    // Of the six orders, two put a cause first, two put it last, and one puts it after each of the others alone.
    private double? EffectOf(Causes cause)
    {
        Causes[] others = Array.FindAll(Each, other => other != cause);
        double? ChangeAfter(Causes before) => LevelWith(before | cause) - LevelWith(before);

        double? firstAndLast = ChangeAfter(Causes.None) + ChangeAfter(others[0] | others[1]);
        double? between = ChangeAfter(others[0]) + ChangeAfter(others[1]);
        return (2 * firstAndLast + between) / 6;
    }

    private double? LevelWith(Causes actual) =>
        CallWeights.Mean(ServicesWith(actual).Select(own => (own.Calls, (double?)own.InTime)));

    private Service[] ServicesWith(Causes actual)
    {
        if (!services.TryGetValue(actual, out Service[]? known))
        {
            known = [.. intervals.Select(one => MmnGException.Naming(one.Plan.Place, () => ServiceOf(one, actual)))];
            services.Add(actual, known);
        }
        return known;
    }

    private Service ServiceOf(ComparedInterval interval, Causes replaced)
    {
        cancellation.ThrowIfCancellationRequested();
        (PromisedInterval plan, ActualInterval actual) = interval;
        bool hasActualVolume = replaced.HasFlag(Causes.Volume);
        double calls = hasActualVolume ? actual.Calls : plan.Calls;
        double agents = replaced.HasFlag(Causes.Agents) ? AgentsOf(actual) ?? plan.Agents : plan.Agents;
        Traffic traffic = hasActualVolume ? WithVolumeOf(actual, plan.Traffic) : plan.Traffic;
        if (replaced.HasFlag(Causes.HandleTime) && actual is { Calls: > 0, HandleTime: > 0 })
            traffic = traffic with { HandleTime = actual.HandleTime };

        // Only a day without planned calls lacks a handle time, and it has no effects.
        if (calls == 0 || agents == 0 || traffic.HandleTime is not > 0)
            return new(calls, InTime: 0);

        // An uncertain volume may be stable on its quieter days.
        QueueSystem queue = traffic.With(agents);
        if (!queue.IsStable && traffic.RateDeviation == 0)
            return new(calls, InTime: 0);
        QueueMeasures measures = traffic.Solver(Method.Exact).Measures(queue, traffic.Thresholds);
        return new(calls * measures.Attempts, measures.ServedInTime);
    }

    /// <param name="Calls">With their redials.</param>
    /// <param name="InTime">The share of them that is answered in time.</param>
    private readonly record struct Service(double Calls, double InTime);
}
