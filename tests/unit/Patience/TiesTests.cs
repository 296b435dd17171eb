namespace MmnG.Tests;

public class TiesTests : Logs
{
    private static readonly EstimateOptions Split = new(Ties: TieRule.Split);

    // 1.5 million calls of 4 minutes to 410 agents, at a load of 400, from callers whose mean patience is 1 minute.
    private static readonly Lazy<List<(double Wait, Outcome Outcome)>> LargeCentre = new(SimulateLargeCentre);

    [Fact]
    public void Split_takes_half_of_the_censored_calls_out_of_each_risk_set_above_zero()
    {
        string log = Save(
            "Wait,Outcome\n0,Served\n0,Abandoned\n5,Abandoned\n5,Served\n5,Overflow\n5,Served\n"
                + "9,Abandoned\n9,Served\n20,Served\n"
        );
        PatienceEstimate estimate = Estimate(log, estimate: Split);

        const double AtNine = 7 / 8.0 * (4.5 / 5.5) * (1.5 / 2.5);
        double greenwood = 1 / (8.0 * 7) + 1 / (5.5 * 4.5) + 1 / (2.5 * 1.5);
        Expect.Near(1 / 8.0, estimate.BalkProbability);
        Expect.Near(AtNine, new PatiencePoint(estimate, 9).Survival);
        Expect.Near(AtNine * Math.Sqrt(greenwood), new PatiencePoint(estimate, 9).StandardError);
        Expect.Near((7 / 8.0 - AtNine) / 10, estimate.G0);
    }

    // With one time of hang-ups, Split raises G0 by the factor 1000 / (1000 - answered / 2).
    [Theory]
    [InlineData(95, false)]
    [InlineData(96, true)]
    public void The_default_warns_when_Split_would_raise_G0_by_over_5_percent(int answeredInTie, bool warns)
    {
        var tally = new WaitTally();
        tally.Add(new WaitCounts(TimeSpan.TicksPerSecond) { Abandoned = 100, Served = answeredInTie });
        tally.Add(new WaitCounts(TimeSpan.TicksPerMinute) { Served = 900 - answeredInTie });
        string WarningOf(EstimateOptions options) => PatienceEstimate.From(tally, null, 0, options).Warning;

        Assert.Equal(warns, WarningOf(new())?.Contains("-Ties Split") ?? false);
        Assert.Equal(warns, WarningOf(new(G0Method.Ratio))?.Contains("-Ties Split") ?? false);
        Assert.Null(WarningOf(Split));
    }

    [Theory]
    [InlineData(MidpointRounding.ToNegativeInfinity)]
    [InlineData(MidpointRounding.AwayFromZero)]
    [InlineData(MidpointRounding.ToPositiveInfinity)]
    public void Split_recovers_a_large_centre_s_patience_from_whole_seconds(MidpointRounding rounding)
    {
        const double TrueAgents = 339.3;
        double trueG0 = (1 - Math.Exp(-10 / 60.0)) / 10;
        var tally = new WaitTally();
        foreach (var call in LargeCentre.Value)
            tally.Add((long)Math.Round(call.Wait, rounding) * TimeSpan.TicksPerSecond, call.Outcome);

        PatienceEstimate split = PatienceEstimate.From(tally, null, 0, Split);
        PatienceEstimate eventsFirst = PatienceEstimate.From(tally, null, 0, new());

        Expect.Near(trueG0, split.G0, relative: 0.03);
        Expect.Near(TrueAgents, AgentsNeeded(split), relative: 0.01);
        Assert.InRange(eventsFirst.G0.Value, 0, 0.92 * trueG0);
        Assert.Contains("-Ties Split", eventsFirst.Warning);
    }

    // For 80% in 20 s.
    private static double AgentsNeeded(Patience patience)
    {
        double ServiceLevel(double agents) =>
            ExactMethod.Instance.Measures(new(400 / 240.0, 240, agents, patience), new()).ServedInTime;
        return MathNet.Numerics.RootFinding.Bisection.FindRoot(agents => ServiceLevel(agents) - 0.8, 300, 400, 1e-4);
    }

    private static List<(double, Outcome)> SimulateLargeCentre()
    {
        var random = new RandomStream(seed: 1, stream: 0);
        var freeAt = new PriorityQueue<double, double>(Enumerable.Repeat((0.0, 0.0), 410));
        List<(double, Outcome)> calls = [];
        for (double now = 0; calls.Count < 1_500_000; now += 0.6 * random.Exponential())
        {
            double offered = Math.Max(0, freeAt.Peek() - now);
            double patience = 60 * random.Exponential();
            if (patience < offered)
            {
                calls.Add((patience, Outcome.Abandoned));
                continue;
            }

            double end = now + offered + 240 * random.Exponential();
            freeAt.DequeueEnqueue(end, end);
            calls.Add((offered, Outcome.Served));
        }
        return calls;
    }
}
