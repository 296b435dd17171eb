using System.Reflection;
using CsCheck;
using MathNet.Numerics.Distributions;
using static MmnG.Tests.Given;

namespace MmnG.Tests;

public class UncertainAccuracyTests
{
    private const double HandleTime = 240;

    [Fact]
    public void Every_measure_agrees_with_a_fine_even_sum_over_the_days() =>
        Gen.Select(AnyPatience, Spread(0.5, 300), Spread(0.01, 0.5), Spread(0.7, 1.5))
            .ForAll(25, given =>
            {
                var (patience, load, variation, share) = given;
                Compare(patience, load, variation, share * load + 1);
            });

    // Here the measures turn within a few agents, and the load varies by hundreds.
    [Theory]
    [InlineData("Deterministic", 120, 1)]
    [InlineData("LogNormal", 600, 4)]
    [InlineData("Weibull", 900, 3)]
    public void So_does_a_sharp_turn(string family, double mean, double shape) =>
        Compare(
            Family(Enum.Parse<PatienceFamily>(family), mean, shape),
            load: 1000,
            variation: 0.1,
            agents: 1050,
            days: 20_000
        );

    [Fact]
    public void The_few_who_hang_up_have_their_right_wait_however_few_they_are()
    {
        Traffic traffic = Load(50, HandleTime, Family(PatienceFamily.LogNormal, 600, 8));
        traffic = traffic with { RateDeviation = 0.003 * traffic.ArrivalRate };
        QueueMeasures expected = EvenSum(traffic, agents: 80, days: 400);
        Assert.InRange(expected.Abandoned, 1e-40, 1e-20);
        Assert.Equal(expected.TimeToAbandon, new Performance(traffic, 80).AverageTimeToAbandonSeconds.Value, 1e-6);
    }

    private static void Compare(Patience patience, double load, double variation, double agents, int days = 4000)
    {
        Traffic traffic = Load(load, HandleTime, patience) with { RateDeviation = variation * load / HandleTime };
        QueueMeasures expected = EvenSum(traffic, agents, days);

        // Rarer hang-ups may come mostly from days that either sum leaves out.
        if (expected.Abandoned < 1e-4)
            expected.TimeToAbandon = double.NaN;
        QueueMeasures actual = traffic.Solver().Measures(traffic.With(agents), traffic.Thresholds);
        foreach (FieldInfo field in typeof(QueueMeasures).GetFields())
        {
            double value = (double)field.GetValue(expected);
            if (!double.IsNaN(value))
                Assert.Equal(value, (double)field.GetValue(actual), 1e-9 * value + 1e-10);
        }

        QueueMeasures priced = traffic.Solver().PricedMeasures(traffic.With(agents));
        Assert.Equal(expected.Abandoned, priced.Abandoned, 1e-8 * expected.Abandoned + 1e-12);
        Assert.Equal(expected.Wait, priced.Wait, 1e-8 * expected.Wait + 1e-10);
    }

    // Days evenly spaced in the logarithm of their rate, each solved to every digit.
    private static QueueMeasures EvenSum(Traffic traffic, double agents, int days)
    {
        double variation = traffic.RateDeviation / traffic.ArrivalRate;
        double shape = 1 / (variation * variation);
        double step = 24 * variation / days;
        var sum = new QueueMeasures
        {
            Occupancy = 0,
            SpeedOfAnswer = 0,
            TimeToAbandon = 0,
        };
        string[] overCallers =
        [
            .. "Queued Delayed Abandoned Served Wait OfferedWait ServedInTime ServedLate".Split(' '),
            .. "ShortAbandoned LateAbandoned AbandonedAfterTarget WaitInTime OfferedWaitInTime".Split(' '),
        ];
        FieldInfo[] fields = [.. overCallers.Select(typeof(QueueMeasures).GetField)];
        double[] totals = new double[fields.Length];
        for (int i = 0; i <= days; i++)
        {
            double busyness = Math.Exp(i * step - 15 * variation);
            double dayShare = step * busyness * Math.Exp(Gamma.PDFLn(shape, shape, busyness));
            QueueSystem queue = traffic.With(agents) with { ArrivalRate = busyness * traffic.ArrivalRate };
            QueueMeasures day = ExactMethod.Instance.Measures(queue, traffic.Thresholds);
            for (int k = 0; k < fields.Length; k++)
                totals[k] += dayShare * busyness * (double)fields[k].GetValue(day);
            sum.Occupancy += dayShare * day.Occupancy;
            sum.SpeedOfAnswer += dayShare * busyness * day.Served * day.SpeedOfAnswer;
            if (day.Abandoned > 1e-250)
                sum.TimeToAbandon += dayShare * busyness * day.Abandoned * day.TimeToAbandon;
        }

        for (int k = 0; k < fields.Length; k++)
            fields[k].SetValue(sum, totals[k]);
        sum.SpeedOfAnswer /= sum.Served;
        sum.TimeToAbandon /= sum.Abandoned;
        return sum;
    }
}
