namespace MmnG;

/// <summary>One interval's queues as one, by the exact model. It gives the first plan, and what an agent is worth.</summary>
internal sealed class PooledQueue
{
    // Bounds on the logarithm of the factor by which one more agent cuts a loss.
    private const double LeastGain = 1e-4;
    private const double MostGain = 2;

    public PooledQueue(IReadOnlyList<ScheduledInterval> rows, StaffingGoal goal, StaffingSearch search)
    {
        ScheduledInterval busiest = rows.OrderByDescending(row => row.Traffic.Load).First();
        Place = busiest.Time.ToString();
        Traffic = Pool(rows, busiest.Traffic);

        Staffing steady = MmnGException.Naming(Place, () => search.Find(Traffic));
        Agents = (int)steady.Agents;
        Targets = [.. goal.Targets, new MaxAverageWaitTarget(StaffingPlanner.LongestWait(busiest, steady))];
        Gains = Traffic.ArrivalRate > 0 ? GainsOfNextAgent() : [.. Targets.Select(_ => MostGain)];
    }

    public string Place { get; }

    public Traffic Traffic { get; }

    public int Agents { get; }

    /// <summary>The goal's targets in their order, and then the bound on the wait that every plan keeps.</summary>
    public Target[] Targets { get; }

    /// <summary>By target, how far one more agent lowers the logarithm of its loss.</summary>
    public double[] Gains { get; }

    // A busy day is busy in every queue, so the deviations add up. The patience is that of the busiest queue.
    private static Traffic Pool(IReadOnlyList<ScheduledInterval> rows, Traffic busiest)
    {
        double rate = rows.Sum(row => row.Traffic.ArrivalRate);
        return busiest with
        {
            ArrivalRate = rate,
            RateDeviation = rows.Sum(row => row.Traffic.RateDeviation),
            HandleTime = rate > 0 ? rows.Sum(row => row.Traffic.Load) / rate : null,
            IsClosed = rows.All(row => row.Traffic.IsClosed),
            Calls = null,
            CallsPerHour = null,
        };
    }

    private double[] GainsOfNextAgent()
    {
        QueueMethod method = Traffic.Solver();
        QueueMeasures before = method.Measures(Traffic.With(Agents), Traffic.Thresholds);
        QueueMeasures after = method.Measures(Traffic.With(Agents + 1), Traffic.Thresholds);
        double GainIn(Target target)
        {
            double gain = Math.Log(target.RelativeLoss(before, Traffic) / target.RelativeLoss(after, Traffic));
            return gain > 0 ? Numeric.Clamp(gain, LeastGain, MostGain) : 1 / Math.Sqrt(Agents + 1);
        }

        return [.. Targets.Select(GainIn)];
    }
}
