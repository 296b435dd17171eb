namespace MmnG;

/// <summary>
/// Conditions one queue's day on its first intervals. Errors of intervals that lie close together are alike, so a busy
/// morning raises the next hour much and the evening little.
/// </summary>
internal sealed class RestOfDay
{
    private const double SharedPart = 0.9;
    private const double MemoryHours = 4;
    private const double LeastShareOfForecast = 0.2;
    private const double HandleTimeVariance = 0.05 * 0.05;

    // As in the forecast itself, the square of the deviation grows with the calls to the power of 1.5.
    private const double DeviationPower = 0.75;

    private readonly Surprises calls;
    private readonly Surprises logHandleTimes;

    public RestOfDay(IReadOnlyList<SeenInterval> seen)
    {
        calls = new([.. seen.Select(OfCalls)], CallsCovariance);
        logHandleTimes = new([.. seen.Where(HasHandleTimes).Select(OfHandleTime)], HandleTimeCovariance);
    }

    public void Update(ForecastInterval row)
    {
        double earlier = row.Calls;
        row.EarlierCalls = earlier;
        if (earlier == 0)
            return;

        double expected = Math.Max(earlier + calls.ShiftOf(row), LeastShareOfForecast * earlier);
        double deviation = Math.Sqrt(calls.VarianceOf(row)) * Math.Pow(expected / earlier, DeviationPower);
        row.HandleTimeSeconds *= Math.Exp(logHandleTimes.ShiftOf(row));
        row.Expect(expected, deviation);
    }

    private static Surprise OfCalls(SeenInterval seen) =>
        new(seen.Forecast, seen.Calls - seen.Forecast.Calls, Noise: seen.Forecast.Calls);

    private static bool HasHandleTimes(SeenInterval seen) =>
        seen is { Calls: > 0, HandleTime: > 0, Forecast.HandleTimeSeconds: > 0 };

    private static Surprise OfHandleTime(SeenInterval seen)
    {
        double ratio = seen.HandleTime!.Value / seen.Forecast.HandleTimeSeconds!.Value;
        return new(seen.Forecast, Math.Log(ratio), Noise: 1 / seen.Calls);
    }

    private static double CallsCovariance(ForecastInterval one, ForecastInterval other)
    {
        double correlation = one == other ? 1 : SharedPart * Memory(one, other);
        return correlation * one.CallsStandardDeviation * other.CallsStandardDeviation;
    }

    private static double HandleTimeCovariance(ForecastInterval one, ForecastInterval other) =>
        HandleTimeVariance * Memory(one, other);

    private static double Memory(ForecastInterval one, ForecastInterval other)
    {
        TimeSpan apart = one.Start - other.Start - (one.ClockAhead - other.ClockAhead);
        return Math.Exp(-Math.Abs(apart.TotalHours) / MemoryHours);
    }

    /// <summary>How far an interval lay from its forecast, and the variance that chance alone gives to that.</summary>
    private sealed record Surprise(ForecastInterval Row, double Size, double Noise);

    /// <summary>A Gaussian process, given the surprises so far.</summary>
    private sealed class Surprises
    {
        private readonly Surprise[] seen;
        private readonly Func<ForecastInterval, ForecastInterval, double> covariance;
        private readonly CholeskyFactor factor;
        private readonly double[] weights;

        public Surprises(Surprise[] seen, Func<ForecastInterval, ForecastInterval, double> covariance)
        {
            this.seen = seen;
            this.covariance = covariance;
            factor = new([.. seen.Select(one => CovariancesOf(one.Row))], [.. seen.Select(one => one.Noise)]);
            weights = factor.Solve([.. seen.Select(one => one.Size)]);
        }

        public double ShiftOf(ForecastInterval row) => CovariancesOf(row).Times(weights).Sum();

        public double VarianceOf(ForecastInterval row)
        {
            double[] shared = CovariancesOf(row);
            double explained = shared.Times(factor.Solve(shared)).Sum();
            return covariance(row, row) - explained;
        }

        private double[] CovariancesOf(ForecastInterval row) => Array.ConvertAll(seen, one => covariance(row, one.Row));
    }
}

/// <summary>A finished interval for which calls were forecast, with what came.</summary>
internal sealed record SeenInterval(ForecastInterval Forecast, double Calls, double? HandleTime);
