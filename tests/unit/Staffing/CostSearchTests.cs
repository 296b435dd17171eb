using CsCheck;
using MathNet.Numerics.Distributions;
using static MmnG.Tests.Given;

namespace MmnG.Tests;

public class CostSearchTests
{
    // Callers this patient hang up only when the load R exceeds the agents, and then at the rate μ(R − n). So the
    // last agent pays where P{R > n} is the agent's cost over that of the hang-ups which the agent would prevent.
    [Fact]
    public void A_huge_unsure_volume_of_patient_callers_is_staffed_to_a_quantile_of_its_load()
    {
        const double HandleTime = 245.5;
        Patience patience = Family(PatienceFamily.LogNormal, 5699, 5699 / 1721.0);
        Traffic traffic = Load(653_570 * HandleTime / 3600, HandleTime, patience) with
        {
            RateDeviation = 556_600 / 3600.0,
        };
        double shape = Math.Pow(653_570 / 556_600.0, 2);
        double quantile = Gamma.InvCDF(shape, shape / traffic.Load, 1 - 30 / (8 * 3600 / HandleTime));

        (double agents, int trials) = Search(traffic, new(30, 8, 0));
        Assert.Equal(Math.Round(quantile), agents);
        Assert.InRange(trials, 1, 30);
    }

    // An agent costs just what the hang-ups would, so the cost is level until agents begin to idle, and then rises.
    [Theory]
    [InlineData(0, 1500)]
    [InlineData(0.02, 80)]
    public void A_level_cost_takes_few_trials(double variation, int mostTrials)
    {
        Traffic traffic = Load(100_000, 300, Exponential(120)) with { RateDeviation = variation * 100_000 / 300 };
        (double agents, int trials) = Search(traffic, new(30, 2.5, 0));
        Assert.Equal(30 * 100_000, Cost(traffic, new(30, 2.5, 0), agents), 1e-4);
        Assert.InRange(trials, 1, mostTrials);
    }

    [Fact]
    public void No_staffing_is_cheaper_than_the_one_found() =>
        Gen.Select(AnyPatience, Spread(1, 60), Pick(0, 0.01, 0.1, 0.3, 0.9), Spread(0.1, 20), Spread(1, 300))
            .ForAll(30, given =>
            {
                var (patience, load, variation, perAbandon, perWait) = given;
                Traffic traffic = Load(load, 300, patience) with { RateDeviation = variation * load / 300 };
                var costs = new Costs(30, perAbandon, perWait);
                double least = Cost(traffic, costs, Search(traffic, costs).Agents);
                for (int agents = 1; 30 * agents < least; agents++)
                    Assert.True(Cost(traffic, costs, agents) >= least * (1 - 1e-9), $"{agents} agents cost less.");
            });

    // With a fixed patience the cost has one minimum at a single agent and another above the load.
    [Theory]
    [InlineData(20)]
    [InlineData(40)]
    [InlineData(60)]
    [InlineData(90)]
    public void The_lower_of_two_valleys_is_found(double perWait)
    {
        Traffic traffic = Load(80, 300, Family(PatienceFamily.Deterministic, 200)) with { RateDeviation = 8.0 / 300 };
        var costs = new Costs(30, 0, perWait);
        int cheapest = Enumerable.Range(1, 130).MinBy(agents => Cost(traffic, costs, agents));
        Assert.Equal(cheapest, Search(traffic, costs).Agents);
    }

    [Theory]
    [InlineData(1234.5678, 1, 1235)]
    [InlineData(-5, 1, 1)]
    [InlineData(9000, 1, 5000)]
    [InlineData(1234.5678, 1e-4, 1234.5678)]
    public void A_descent_reaches_the_bottom_or_the_end(double bottom, double resolution, double expected)
    {
        var tried = new List<CostPoint>();
        CostPoint Priced(double agents)
        {
            tried.Add(new(agents, Math.Sqrt(1 + Math.Pow(agents - bottom, 2))));
            return tried[^1];
        }

        CostPoint[] first = [Priced(1), Priced(2000), Priced(5000)];
        int start = Array.IndexOf(first, first.MinBy(point => point.Cost));
        var descent = new ValleyDescent(Priced, resolution, isWhole: resolution == 1);
        descent.Run(first[Math.Max(0, start - 1)], first[start], first[Math.Min(2, start + 1)]);
        Assert.Equal(expected, tried.MinBy(point => point.Cost).Agents, Math.Min(resolution, 0.1));
    }

    private static double Cost(Traffic traffic, Costs costs, double agents) =>
        costs.AgentPerHour * agents + costs.OfCallers(new Performance(traffic, agents).Measures, traffic);

    private static (double Agents, int Trials) Search(Traffic traffic, Costs costs)
    {
        int trials = 0;
        QueueMeasures MeasuresAt(double agents)
        {
            trials++;
            return traffic.Solver().PricedMeasures(traffic.With(agents));
        }

        double cheapest = new CostSearch(costs, traffic, MeasuresAt).Cheapest(1, traffic.MostAgents, fractional: false);
        return (cheapest, trials);
    }
}
