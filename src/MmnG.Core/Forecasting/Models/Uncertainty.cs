using MathNet.Numerics.Statistics;

namespace MmnG;

/// <summary>How far the rate of calls may lie from its forecast, going by the errors of the latest weeks.</summary>
internal sealed class Uncertainty
{
    /// <summary>The deviation, as a share of the calls, where no earlier week could be forecast.</summary>
    public const double CautiousShare = 0.2;

    // The variance is c × calls^1.5, with the c at which 90% of past errors lie within 1.645 deviations.
    private const double Power = 1.5;
    private const double Covered = 0.9;
    private const double NormalQuantile = 1.645;

    // The level wanders by about this share in each further week.
    private const double DriftPerWeek = 0.03;

    private readonly double? coefficient;

    public Uncertainty(OriginModels models, CallSeries series, int origin)
    {
        List<double> excesses = [];
        foreach (OriginModel earlier in models.Before(origin, series))
        {
            // A queue that was new then had errors that say nothing of it now.
            if (earlier.VolumeOf(series) is not OwnVolume volume)
                continue;
            foreach (int day in models.At(origin).DaysThatTest(earlier, series))
                AddExcesses(volume.CallsOn(day), series[day], excesses);
        }
        if (excesses.Count > 0)
            coefficient = Math.Max(0, excesses.QuantileCustom(Covered, QuantileDefinition.R7));
    }

    /// <summary>The variance of the rate, as a share of its square.</summary>
    /// <param name="calls">The forecast of an interval, above 0.</param>
    /// <param name="daysAhead">0 for the first day after the history.</param>
    public double RelativeVariance(double calls, int daysAhead)
    {
        double firstWeek = coefficient * Math.Pow(calls, Power - 2) ?? CautiousShare * CautiousShare;
        return firstWeek + DriftVariance(daysAhead);
    }

    /// <summary>What the weeks after the first add to a relative variance.</summary>
    public static double DriftVariance(int daysAhead) =>
        DriftPerWeek * DriftPerWeek * (Math.Max(0, daysAhead - 6) / 7.0);

    private static void AddExcesses(double[] forecast, DayCounts actual, List<double> excesses)
    {
        for (int slot = 0; slot < forecast.Length && actual.Total > 0; slot++)
        {
            double calls = forecast[slot];
            if (calls < 1)
                continue;

            // Random arrivals alone have a variance of their mean.
            double variance = Numeric.Square((actual.Calls[slot] - calls) / NormalQuantile);
            excesses.Add((variance - calls) / Math.Pow(calls, Power));
        }
    }
}
