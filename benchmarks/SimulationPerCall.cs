using BenchmarkDotNet.Attributes;

namespace MmnG.Benchmarks;

/// <summary>100 agents at load 100 on one thread, against the three exponential numbers that each call needs.</summary>
public class SimulationPerCall
{
    private const int Calls = 500_000;

    private readonly Traffic traffic = new(ParametricPatience.Exponential(120))
    {
        ArrivalRate = 100.0 / 300,
        HandleTime = 300,
    };
    private readonly Simulator simulator = new(new(1) { Threads = 1, Replications = 1 }, new SilentObserver());
    private RandomStream random = new(1, 0);

    [Benchmark(Baseline = true, OperationsPerInvoke = Calls)]
    public double ThreeExponentials()
    {
        double sum = 0;
        for (int i = 0; i < Calls; i++)
            sum += random.Exponential() + random.Exponential() + random.Exponential();
        return sum;
    }

    [Benchmark(OperationsPerInvoke = Calls)]
    public long Simulation() => simulator.Steady(traffic, 100, Calls / traffic.ArrivalRate).SimulatedCalls;
}
