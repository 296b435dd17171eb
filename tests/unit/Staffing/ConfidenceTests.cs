using Xunit.Abstractions;
using static MmnG.Tests.Given;

namespace MmnG.Tests;

public class ConfidenceTests(ITestOutputHelper output)
{
    private const int LogCount = 200;
    private const double HandleTime = 240;

    [Theory]
    [InlineData("Exponential", "ServiceLevel", 400)]
    [InlineData("LogNormal", "ServiceLevel", 400)]
    [InlineData("Balking", "ServiceLevel", 400)]
    [InlineData("Exponential", "ServiceLevel", 50)]
    [InlineData("Exponential", "MaxAbandon", 400)]
    [InlineData("LogNormal", "MaxAbandon", 400)]
    [InlineData("Exponential", "Both", 400)]
    [InlineData("Exponential", "Cost", 400)]
    [InlineData("Balking", "Cost", 400)]
    public void RangeHoldsTheTrueNeedAndNarrowsAsTheLogGrows(string family, string aim, double load)
    {
        Patience truth = PatienceNamed(family);
        StaffingGoal goal = GoalNamed(aim);
        double need = new StaffingSearch(goal).Find(Load(load, HandleTime, truth)).Agents;

        Staffing[] small = [.. Enumerable.Range(0, LogCount).Select(seed => Ranged(goal, load, Fit(truth, 40, seed)))];
        Staffing[] large = [.. Enumerable.Range(0, 20).Select(seed => Ranged(goal, load, Fit(truth, 640, seed)))];

        int held = small.Count(row => row.AgentsLower <= need && need <= row.AgentsUpper);
        double[] answers = [.. small.Select(row => row.Agents).Order()];
        output.WriteLine(
            $"{family} {aim} {load}: need {need}, held {held}, width {Width(small):0.0} then {Width(large):0.0}, "
                + $"95% of answers in {answers[5]}..{answers[^6]}"
        );
        Assert.InRange(held, 0.9 * LogCount, LogCount);
        Assert.InRange(Width(large), 0, Width(small) / 2);

        // A range that is far wider than the answers scatter would hold the need, and say nothing.
        Assert.InRange(Width(small), 0, 2 * (answers[^6] - answers[5]) + 2);
    }

    [Fact]
    public void LimitsOfFewHangUpsAreThoseOfAPoissonCount()
    {
        // The exact 95% limits of a Poisson count of 10 are 4.7954 and 18.3904.
        PatienceEstimate estimate = Estimate(new(Ticks(5)) { Abandoned = 10 }, new(Ticks(9)) { Served = 99_990 });

        Assert.Equal(4.7954, 1e5 * (1 - new PatienceLimit(estimate, -1.96).Law.Survival(5)), 0.02);
        Assert.Equal(18.3904, 1e5 * (1 - new PatienceLimit(estimate, 1.96).Law.Survival(5)), 0.02);
    }

    [Fact]
    public void CurveThatEndsAtZeroOrOnlyBalksHasARange()
    {
        PatienceEstimate allGo = Estimate(new(Ticks(5)) { Served = 20 }, new(Ticks(9)) { Abandoned = 10 });
        PatienceEstimate balks = Estimate(new(0) { Abandoned = 10 }, new(Ticks(9)) { Served = 100 });

        // The exact upper 97.5% limit of a share, when none of 10 stays.
        Assert.Equal(0.3085, new PatienceLimit(allGo, -1.96).Law.Survival(9), 1e-4);
        foreach (PatienceEstimate estimate in new[] { allGo, balks })
        {
            Staffing row = Ranged(new([new MaxAbandonTarget(0.01)], fractional: true), 400, estimate);
            Assert.True(row.AgentsLower < row.Agents && row.Agents < row.AgentsUpper);
        }
    }

    private static long Ticks(double seconds) => (long)(seconds * TimeSpan.TicksPerSecond);

    private static double Width(Staffing[] rows) => rows.Average(row => row.AgentsUpper - row.AgentsLower)!.Value;

    private static Patience PatienceNamed(string name) =>
        name switch
        {
            "LogNormal" => Family(PatienceFamily.LogNormal, 240, shape: 0.5),
            "Balking" => Exponential(240, balk: 0.03),
            _ => Exponential(240),
        };

    private static StaffingGoal GoalNamed(string name) =>
        name switch
        {
            "ServiceLevel" => new([new ServiceLevelTarget(0.8)]),
            "MaxAbandon" => new([new MaxAbandonTarget(0.01)]),
            "Both" => new([new ServiceLevelTarget(0.8), new MaxAbandonTarget(0.04)]),
            _ => new([], costs: new(30, 2, 20)),
        };

    private static Staffing Ranged(StaffingGoal goal, double load, Patience patience)
    {
        Staffing answer = new StaffingSearch(goal).Find(Load(load, HandleTime, patience));
        return new ConfidenceSearch(goal, 0.95).WithRange(answer);
    }

    private static PatienceEstimate Estimate(params WaitCounts[] counts)
    {
        var tally = new WaitTally();
        tally.Add(counts);
        return PatienceEstimate.From(tally, null, 0, new());
    }

    // The log of 50 agents at a load of 48, up to its last hang-up.
    private static PatienceEstimate Fit(Patience truth, int hangUps, int seed)
    {
        var random = new RandomStream(seed, hangUps);
        var freeAt = new PriorityQueue<int, double>(Enumerable.Range(0, 50).Select(agent => (agent, 0.0)));
        var tally = new WaitTally();
        double now = 0;
        while (hangUps > 0)
        {
            now += random.Exponential() * HandleTime / 48;
            freeAt.TryPeek(out int agent, out double free);
            double offered = Math.Max(0, free - now);
            double patience = truth.Law.Sample(ref random);
            if (patience < offered)
            {
                tally.Add(Ticks(patience), Outcome.Abandoned);
                hangUps--;
                continue;
            }
            tally.Add(Ticks(offered), Outcome.Served);
            freeAt.DequeueEnqueue(agent, now + offered + random.Exponential() * HandleTime);
        }
        return PatienceEstimate.From(tally, null, 0, new());
    }
}
