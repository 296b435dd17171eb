using BenchmarkDotNet.Attributes;

namespace MmnG.Benchmarks;

/// <summary>
/// A day of 25 uneven queues, 6 overlapping teams and 42 agents on one thread, against the same calls as one queue.
/// </summary>
public class TeamSimulationPerCall
{
    private const int Queues = 25;
    private const int Teams = 6;
    private const int Slots = 24;
    private const int CallsInSlot = 228;
    private const int Replications = 100;
    private const int Calls = Slots * CallsInSlot * Replications;

    private readonly SimulationOptions options = new(1) { Threads = 1, Replications = Replications };
    private readonly double[][] agents = [.. Enumerable.Repeat(Enumerable.Repeat(7.0, Teams).ToArray(), Slots)];
    private readonly List<OpenStretch> pooled = OpenStretch.Split(Day("All", share: 1));
    private readonly TeamStretch stretch;

    public TeamSimulationPerCall()
    {
        int[] queues = [.. Enumerable.Range(1, Queues)];
        double weights = queues.Sum(queue => 1.0 / queue);
        Team TeamOf(int team) =>
            new($"T{team}", null, null, [.. queues.Where(queue => (queue + team) % Teams < 3).Select(SkillOf)]);

        var table = new TeamTable([.. Enumerable.Range(0, Teams).Select(TeamOf)]);
        stretch = TeamStretch.Split([.. queues.SelectMany(queue => Day($"Q{queue}", 1 / (queue * weights)))], table)[0];
    }

    [Benchmark(Baseline = true, OperationsPerInvoke = Calls)]
    public double AsOneQueue() => new Simulator(options, new SilentObserver()).Run(pooled, options)[0].Total.Calls;

    [Benchmark(OperationsPerInvoke = Calls)]
    public double ByTeams() =>
        new TeamSimulator(options, new SilentObserver())
            .Run(stretch, agents, Replications, forTuning: true)
            .Tally(0, 0)
            .Calls;

    private static TeamSkill SkillOf(int queue) => new($"Q{queue}", Rank: 1, Priority: 1);

    private static IEnumerable<ScheduledInterval> Day(string queue, double share)
    {
        double rate = share * CallsInSlot / 1800;
        var traffic = new Traffic(ParametricPatience.Exponential(120))
        {
            ArrivalRate = rate,
            RateDeviation = 0.1 * rate,
            HandleTime = 300,
            Interval = 1800,
        };
        TimeSlot first = TimeSlot.OfSeconds(Simulator.SteadyStart, traffic.Interval);
        for (int slot = 0; slot < Slots; slot++)
            yield return new(slot, queue, queue, first.Later(slot * first.Ticks).Start, traffic, Agents: 7 * Teams);
    }
}
