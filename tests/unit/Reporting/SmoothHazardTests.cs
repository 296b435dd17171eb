namespace MmnG.Tests;

public class SmoothHazardTests : Logs
{
    [Fact]
    public void An_exponential_patience_has_a_flat_hazard()
    {
        var tally = new WaitTally();
        var random = new Random(1);
        for (int i = 0; i < 400_000; i++)
        {
            double patience = -200 * Math.Log(1 - random.NextDouble()),
                offered = -60 * Math.Log(1 - random.NextDouble());
            tally.Add(
                (long)Math.Ceiling(1000 * Math.Min(patience, offered)) * TimeSpan.TicksPerMillisecond,
                patience < offered ? Outcome.Abandoned : Outcome.Served
            );
        }

        var hazard = new SmoothHazard(PatienceEstimate.From(tally, null, 0, new()), 100);
        Expect.All([0, 1, 10, 50, 100], time => Expect.Near(1.0 / 200, hazard.At(time), 0.1));
    }

    [BankFact]
    public void The_bank_s_two_peaks_stand_out()
    {
        var hazard = new SmoothHazard(Estimate(TestData.Bank(2)), 170);
        double Highest(int from, int to) => Enumerable.Range(from, to - from + 1).Max(time => hazard.At(time));
        Assert.True(Highest(7, 13) > 1.5 * Highest(30, 45));
        Assert.True(Highest(55, 65) > 1.25 * Math.Max(Highest(30, 45), Highest(75, 150)));
    }
}
