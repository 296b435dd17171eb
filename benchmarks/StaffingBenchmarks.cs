using BenchmarkDotNet.Attributes;
using static MmnG.PatienceSpec;

namespace MmnG.Benchmarks;

/// <summary>
/// A whole search for 80% in 20 s, with 5-minute calls and 2-minute patience. Each starts afresh, and ends with every
/// measure.
/// </summary>
public abstract class StaffingBenchmark
{
    private readonly StaffingGoal goal = new([new ServiceLevelTarget(0.8)]);

    private protected double Staff(double load, Patience patience, QueueRules? rules = null) =>
        new StaffingSearch(goal)
            .Find(
                new(patience)
                {
                    ArrivalRate = load / 300,
                    HandleTime = 300,
                    Rules = rules ?? QueueRules.Plain,
                }
            )
            .Agents;
}

public class StaffingByLoad : StaffingBenchmark
{
    private Patience patience = null!;

    public static string[] Families => Enum.GetNames<PatienceFamily>();

    [ParamsSource(nameof(Families))]
    public string Family { get; set; } = "";

    [GlobalSetup]
    public void Setup()
    {
        var spec = new PatienceSpec(Enum.Parse<PatienceFamily>(Family));
        double[] times = [.. Enumerable.Range(1, 600).Select(second => (double)second)];
        patience = new ParametricPatience(
            spec.Family switch
            {
                PatienceFamily.Uniform => spec.With(Maximum, 240),
                PatienceFamily.HyperExponential => spec.With(Mean, 60, 180).With(Weight, 0.5, 0.5),
                PatienceFamily.Gamma => spec.With(Shape, 2).With(Mean, 120),
                PatienceFamily.Weibull => spec.With(Shape, 0.7).With(Mean, 120),
                PatienceFamily.LogNormal => spec.With(Mean, 120).With(StandardDeviation, 150),
                PatienceFamily.Empirical => spec.With(Time, times)
                    .With(Survival, [.. times.Select(time => Math.Exp(-time / 120))])
                    .With(TailMean, 120),
                PatienceFamily.Infinite => spec,
                _ => spec.With(Mean, 120),
            }
        );
    }

    [Benchmark(Baseline = true)]
    public double Load100() => Staff(100, patience);

    [Benchmark]
    public double Load100000() => Staff(100_000, patience);
}

public class StaffingAgainstErlangC : StaffingBenchmark
{
    private readonly Patience patience = ParametricPatience.Exponential(120);
    private readonly int agents = 10_000;

    [Benchmark(Baseline = true)]
    public double Recursion()
    {
        double load = agents - 20,
            blocked = 1;
        for (int n = 1; n <= agents; n++)
            blocked = load * blocked / (n + load * blocked);
        return agents * blocked / (agents - load * (1 - blocked));
    }

    [Benchmark]
    public double Search() => Staff(agents, patience);
}

/// <summary>The lines lie one standard deviation above the load, so that they matter at every size.</summary>
public class StaffingWithRules : StaffingBenchmark
{
    private readonly Patience patience = ParametricPatience.Exponential(120);

    [Params(10, 100, 10_000)]
    public int Load { get; set; }

    [Benchmark(Baseline = true)]
    public double Plain() => Staff(Load, patience);

    [Benchmark]
    public double Lines() => Staff(Load, patience, new() { Lines = Load + (int)Math.Sqrt(Load) });

    [Benchmark]
    public double Chats() => Staff(Load, patience, new() { Concurrency = 3, Slowdown = 0.3 });

    [Benchmark]
    public double Redials() => Staff(Load, patience, new() { Redial = 0.5 });
}
