using System.Globalization;
using CsCheck;

namespace MmnG.Tests;

public class KaplanMeierTests : Logs
{
    private const string Small =
        "Wait,Outcome\n0,Served\n0,Overflow\n0,Abandoned\n5,Abandoned\n5,Served\n8,Timeout\n12,Abandoned\n12,Abandoned\n20,Served\n30,Served\n";

    [Fact]
    public void A_small_log_gives_exact_fractions()
    {
        PatienceEstimate estimate = Estimate(Save(Small));
        Assert.Equal(
            (10, 8, 4, 1 / 8.0, 12),
            (estimate.Calls, estimate.Delayed, estimate.Abandoned, estimate.BalkProbability, estimate.MedianSeconds)
        );
        Expect.Near(6 / 8.0, new PatiencePoint(estimate, 5).Survival);
        Expect.Near(3 / 8.0, new PatiencePoint(estimate, 29).Survival);
        Expect.Near(0.75 * Math.Sqrt(1 / 56.0 + 1 / 42.0), new PatiencePoint(estimate, 11).StandardError);
        Assert.Equal(
            [(7, 1), (4, 0), (4, 2)],
            new[] { 5, 11, 12 }
                .Select(at => new PatiencePoint(estimate, at))
                .Select(point => (point.AtRisk.Value, point.Abandoned.Value))
        );
        Expect.Near(1 / 80.0, estimate.G0);
        Expect.Near(7 / 8.0 * 3 / 92, Estimate(Save(Small), estimate: new(G0Method.Ratio)).G0);
        Expect.Near(5 * 7 / 8.0 + 7 * 6 / 8.0 + 18 * 3 / 8.0, estimate.RestrictedMeanSeconds);
        Expect.Near(92 / 3.0, estimate.TailMeanSeconds);
    }

    [Fact]
    public void The_curve_equals_a_plain_product_over_the_calls() => TestCall.AnyLog.ForAll(100, calls =>
        {
            PatienceEstimate estimate = Estimate(Save(LogWriter.Plain(calls)));
            TestCall[] sample = [.. calls.Where(call => call.Wait > 0 || !call.Served)];
            double survival = 1;
            for (int second = 0; second <= estimate.TailStartSeconds; second++)
            {
                survival *=
                    1
                    - (double)sample.Count(call => call.Wait == second && !call.Served)
                        / sample.Count(call => call.Wait >= second);
                Expect.Near(survival, new PatiencePoint(estimate, second + 0.0).Survival, 1e-12, 1e-15);
            }
        });

    [Fact]
    public void The_limits_of_g0_cover_the_truth_about_95_percent_of_the_time()
    {
        var random = new Random(1);
        int window = 0,
            ratio = 0;
        for (int log = 0; log < 1000; log++)
        {
            var tally = new WaitTally();
            for (int call = 0; call < 800; call++)
            {
                double patience = -100 * Math.Log(random.NextDouble()),
                    offered = -40 * Math.Log(random.NextDouble());
                tally.Add(
                    (long)(1e7 * Math.Min(patience, offered)),
                    patience < offered ? Outcome.Abandoned : Outcome.Served
                );
            }
            int Covers(G0Method method, double truth) =>
                PatienceEstimate.From(tally, null, 0, new(method)) is var fit
                && fit.G0Lower <= truth
                && truth <= fit.G0Upper
                    ? 1
                    : 0;
            (window, ratio) = (
                window + Covers(G0Method.Window, (1 - Math.Exp(-0.1)) / 10),
                ratio + Covers(G0Method.Ratio, 0.01)
            );
        }
        Expect.All([window, ratio], covered => Assert.InRange(covered, 930, 975));
    }

    [Fact]
    public void Waits_made_by_subtraction_tie() =>
        Expect.Near(
            0.5,
            new PatiencePoint(
                Estimate(
                    Save("Start,Answer,End\n2024-01-01 10:00:00.1,10:00:00.4,\n2024-01-01 10:00:00.7,,10:00:01.0")
                ),
                0.3
            ).Survival
        );

    [Fact]
    public void A_log_that_cannot_show_patience_says_why()
    {
        Expect.Refusal(Problem.NoHangUps, () => Estimate(Save("Wait,Outcome\n5,Served")), "abandoned calls");
        Expect.Refusal(Problem.NoAnsweredCalls, () => Estimate(Save("Wait,Outcome\n5,Abandoned")), "answered calls");
        Expect.Refusal(Problem.NoInput, () => Estimate(Save("Wait,Outcome\n")));
        Assert.Null(Estimate(Save("Wait,Outcome\n5,Abandoned\n9,Served\n9,Served")).MedianSeconds);
    }

    [BankFact]
    public void The_bank_months_agree_with_R()
    {
        foreach (var month in Records(File.ReadAllText(TestData.File("kaplan-meier.csv")).Replace("\r", "")))
        {
            string log = Path.Combine(TestData.BankFolder, (string)month["File"]);
            PatienceEstimate fit = Estimate(log);
            PatiencePoint minute = new(fit, 60);
            double?[] actual =
            [
                fit.Calls,
                fit.Delayed,
                fit.Abandoned,
                fit.BalkProbability,
                fit.G0,
                Estimate(log, estimate: new(G0Method.Ratio)).G0,
                fit.MedianSeconds,
                .. new[] { 30, 60, 120, 300 }.Select(at => new PatiencePoint(fit, at).Survival),
                minute.StandardError,
                minute.Lower,
                minute.Upper,
            ];
            Assert.Equal(month.Count - 1, actual.Length);
            Expect.All(month.Skip(1).Zip(actual), pair =>
                Expect.Near(
                    double.Parse((string)pair.First.Value, CultureInfo.InvariantCulture),
                    pair.Second,
                    what: pair.First.Key
                )
            );
        }
    }

    [BankFact]
    public void Merging_the_bank_months_equals_fitting_them_together()
    {
        string[] months = [TestData.Bank(1), TestData.Bank(2), TestData.Bank(3)];
        Assert.Equal(
            Estimate(months).Definition,
            PatienceEstimate.Merge([.. months.Select(month => Estimate(month))], null, options => options).Definition
        );
    }

    [BankFact]
    public void February_s_patience_gives_the_known_staffing()
    {
        PatienceEstimate february = Estimate(TestData.Bank(2));
        Assert.Equal(
            [9, 81],
            new[] { 120, 1500 }.Select(calls =>
                Given
                    .Staff(
                        Given.Load(calls * 190 / 3600.0, 190, february),
                        new ServiceLevelTarget(0.8),
                        new MaxAbandonTarget(0.05)
                    )
                    .Agents
            )
        );
    }
}
