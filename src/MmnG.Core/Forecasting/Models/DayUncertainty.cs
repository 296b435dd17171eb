using MathNet.Numerics.Statistics;

namespace MmnG;

/// <summary>How far a whole day's workload may lie from its forecast, going by the errors of the latest weeks.</summary>
internal sealed class DayUncertainty
{
    // The deviation is k / calls^0.25, with the k at which 80% of past errors lie within 1.2816 deviations.
    private const double Power = 0.25;
    private const double Covered = 0.8;
    private const double NormalQuantile = 1.2816;
    private const int LeastErrors = 5;

    private readonly double? coefficient;

    public DayUncertainty(OriginModels models, CallSeries queue, int origin)
    {
        OriginModel latest = models.At(origin);
        bool isThin = latest.VolumeOf(queue) is SharedVolume;
        List<double> errors = [];
        foreach (OriginModel earlier in models.Before(origin, queue))
        {
            // A queue that was new or thin then had errors that say nothing of it now.
            if (!isThin && earlier.VolumeOf(queue) is SharedVolume)
                continue;
            errors.AddRange(Errors(earlier, queue, latest.DaysThatTest(earlier, queue)));
        }
        if (errors.Count >= LeastErrors)
            coefficient = errors.QuantileCustom(Covered, QuantileDefinition.R7) / NormalQuantile;
    }

    /// <summary>The variance of the logarithm of the workload.</summary>
    /// <param name="calls">The forecast of the day, above 0.</param>
    /// <param name="daysAhead">0 for the first day after the history.</param>
    public double Variance(double calls, int daysAhead)
    {
        double firstWeek = coefficient / Math.Pow(calls, Power) ?? Uncertainty.CautiousShare;
        return Numeric.Square(firstWeek) + Uncertainty.DriftVariance(daysAhead);
    }

    private static IEnumerable<double> Errors(OriginModel model, CallSeries queue, IEnumerable<int> days)
    {
        HandleTimes? handleTimes = model.HandleTimesOf(queue);
        foreach (int day in days.Where(day => queue[day].Total > 0))
        {
            double[] forecast = model.VolumeOf(queue).CallsOn(day);
            if (forecast.Sum() < 1)
                continue;

            double ratio = WorkloadRatio(queue[day], forecast, handleTimes?.On(model.Past.WeekdayOf(day)));
            yield return Math.Abs(Math.Log(ratio)) * Math.Pow(forecast.Sum(), Power);
        }
    }

    // A call whose length is unknown is taken to have been as long as forecast.
    private static double WorkloadRatio(DayCounts actual, double[] forecast, double[]? handleTimes)
    {
        if (handleTimes is null)
            return actual.Total / forecast.Sum();

        double untimedWork = handleTimes.Select((time, slot) => time * (actual.Calls[slot] - actual.Timed[slot])).Sum();
        return (actual.Work.Sum() + untimedWork) / forecast.Times(handleTimes).Sum();
    }
}
