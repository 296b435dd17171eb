using CsCheck;
using MathNet.Numerics.Integration;
using static MmnG.PatienceSpec;
using static MmnG.Tests.Given;

namespace MmnG.Tests;

/// <summary>A curve of many uneven steps, which are summed several at a time, against quadrature of each step.</summary>
public class LongCurveTests
{
    [Fact]
    public void The_waits_of_those_who_queue_agree() =>
        Gen.Select(Gen.Double[0.1, 3].Array[5, 150], Spread(2, 400), Spread(0.4, 1.3))
            .ForAll(100, given =>
            {
                var (widths, load, agentsPerLoad) = given;
                Compare(widths, load, agentsPerLoad);
            });

    private static void Compare(double[] widths, double load, double agentsPerLoad)
    {
        double[] times = [.. widths.Select((_, i) => widths.Take(i + 1).Sum())];
        double[] survival = [.. times.Select(time => Math.Pow(1 - time / times[^1], 2))];
        Traffic traffic = Load(load, 240, Law(PatienceFamily.Empirical, (Time, times), (Survival, survival)));
        QueueSystem queue = traffic.With(agentsPerLoad * load);

        double mass = 0;
        double abandoned = 0;
        double wait = 0;
        double offeredWait = 0;
        double waitedBefore = 0;
        for (int i = 0; i <= times.Length; i++)
        {
            double from = i == 0 ? 0 : times[i - 1];
            double to = i < times.Length ? times[i] : from + 45 / queue.ServiceRate;
            double staying = i == 0 ? 1 : survival[i - 1];
            double Waited(double x) => waitedBefore + staying * (x - from);
            double Density(double x) => Math.Exp(queue.ArrivalRate * Waited(x) - queue.ServiceRate * x);
            double Integral(Func<double, double> weight) =>
                GaussLegendreRule.Integrate(x => weight(x) * Density(x), from, to, 32);

            mass += Integral(_ => 1);
            abandoned += Integral(_ => 1 - staying);
            wait += Integral(Waited);
            offeredWait += Integral(x => x);
            waitedBefore = Waited(to);
        }

        QueueMeasures actual = ExactMethod.Instance.Measures(queue, traffic.Thresholds);
        Assert.Equal(1, actual.Abandoned / actual.Queued / (abandoned / mass), 1e-11);
        Assert.Equal(1, actual.Wait / actual.Queued / (wait / mass), 1e-11);
        Assert.Equal(1, actual.OfferedWait / actual.Queued / (offeredWait / mass), 1e-11);
    }
}
