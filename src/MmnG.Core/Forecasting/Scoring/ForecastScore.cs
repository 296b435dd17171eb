using MathNet.Numerics.Distributions;

namespace MmnG;

/// <summary>Adds up one model's errors on one queue.</summary>
internal sealed class ForecastScore(string model, string? queue, int weeks)
{
    private double actualCalls;
    private double forecastCalls;
    private double intervalErrors;
    private double dayErrors;
    private double chanceErrors;
    private double banded;
    private double within80;
    private double within95;
    private double work;
    private double workErrors;

    public void Add(DayForecast forecast, DayCounts actual)
    {
        actualCalls += actual.Total;
        forecastCalls += forecast.Calls.Sum();
        dayErrors += Math.Abs(forecast.Calls.Sum() - actual.Total);
        for (int slot = 0; slot < actual.Calls.Length; slot++)
        {
            double calls = forecast.Calls[slot];
            intervalErrors += Math.Abs(calls - actual.Calls[slot]);
            chanceErrors += MeanChanceError(calls);
            if (calls >= 1 && forecast.Deviations.Length > 0)
                AddBand(new(calls, forecast.Deviations[slot]), actual.Calls[slot]);
            if (forecast.HandleTimes is { } handleTimes)
            {
                work += actual.Work[slot];
                workErrors += Math.Abs(actual.Timed[slot] * handleTimes[slot] - actual.Work[slot]);
            }
        }
    }

    public ForecastAccuracy Accuracy() =>
        new(model)
        {
            Queue = queue,
            Weeks = weeks,
            IntervalError = Share(intervalErrors, actualCalls),
            DayError = Share(dayErrors, actualCalls),
            Bias = Share(forecastCalls - actualCalls, actualCalls),
            NoiseFloor = Share(chanceErrors, forecastCalls),
            Coverage80 = Share(within80, banded),
            Coverage95 = Share(within95, banded),
            HandleTimeError = Share(workErrors, work),
        };

    private static double? Share(double part, double whole) => Numeric.OrNull(Numeric.Ratio(part, whole));

    // The mean absolute deviation of a Poisson count.
    private static double MeanChanceError(double mean) =>
        mean > 0 ? 2 * mean * Poisson.PMF(mean, (int)Math.Min(mean, int.MaxValue - 1)) : 0;

    private void AddBand(CountLaw law, double calls)
    {
        banded++;
        within80 += law.Coverage(calls, 0.8);
        within95 += law.Coverage(calls, 0.95);
    }
}
