namespace MmnG;

/// <summary>Gaussian-process regression, in which a day that the others cannot predict loses its weight.</summary>
internal sealed class RobustRegression
{
    private const int Rounds = 3;

    // A day keeps half its weight at this many robust deviations.
    private const double OutlierDeviations = 4;
    private const double LeastDeviation = 0.5;

    private readonly DayKernel[] days;
    private readonly double[] coefficients = [];

    /// <param name="days">The days that are known.</param>
    /// <param name="values">What each was.</param>
    /// <param name="noise">The variance of each that is its own.</param>
    public RobustRegression(DayKernel[] days, double[] values, double[] noise)
    {
        this.days = days;
        double[][] covariance = [.. days.Select((day, i) => CovariancesUpTo(i))];
        double[] errors = values;
        for (int round = 1; round <= Rounds; round++)
        {
            Weights = WeightsOf(errors, noise);
            var factor = new CholeskyFactor(covariance, [.. noise.Select((variance, i) => variance / Weights[i])]);
            coefficients = factor.Solve(values);
            if (round < Rounds)
                errors = LeaveOneOutErrors(factor);
        }
    }

    /// <summary>From 0 to 1, for each day.</summary>
    public double[] Weights { get; private set; } = [];

    public double Predict(DayKernel day) => days.Select((known, i) => day.With(known) * coefficients[i]).Sum();

    private static double[] WeightsOf(double[] errors, double[] noise)
    {
        double[] sizes = [.. errors.Select((error, i) => Math.Abs(error) / Math.Sqrt(noise[i]))];
        double deviation = Math.Max(Robust.Deviation(sizes), LeastDeviation);
        return Array.ConvertAll(sizes, size => 1 / (1 + Math.Pow(size / (OutlierDeviations * deviation), 4)));
    }

    private double[] CovariancesUpTo(int day)
    {
        double[] row = new double[day + 1];
        for (int other = 0; other <= day; other++)
            row[other] = days[day].With(days[other]);
        return row;
    }

    private double[] LeaveOneOutErrors(CholeskyFactor factor) =>
        [.. factor.DiagonalOfInverse().Select((entry, day) => coefficients[day] / entry)];
}
