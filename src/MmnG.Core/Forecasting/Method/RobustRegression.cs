using System.Runtime.CompilerServices;
using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra.Factorization;
using MathNet.Numerics.Statistics;

namespace MmnG;

/// <summary>Gaussian-process regression, in which a day that the others cannot predict loses its weight.</summary>
internal sealed class RobustRegression
{
    private const int Rounds = 3;

    // A day keeps half its weight at this many robust deviations.
    private const double OutlierDeviations = 4;
    private const double DeviationPerMedian = 1.4826;
    private const double LeastDeviation = 0.5;

    private readonly DayKernel[] days;
    private readonly double[] coefficients = [];

    /// <param name="days">The days that are known.</param>
    /// <param name="values">What each was.</param>
    /// <param name="noise">The variance of each that is its own.</param>
    public RobustRegression(DayKernel[] days, double[] values, double[] noise)
    {
        this.days = days;
        Matrix<double> covariance = CreateMatrix.Dense<double>(days.Length, days.Length, (i, j) =>
            days[i].With(days[j])
        );
        double[] signal = covariance.Diagonal().ToArray();
        double[] errors = values;
        for (int round = 1; round <= Rounds; round++)
        {
            Weights = WeightsOf(errors, noise);
            covariance.SetDiagonal([.. signal.Select((variance, i) => variance + noise[i] / Weights[i])]);
            Cholesky<double> cholesky = covariance.Cholesky();
            coefficients = cholesky.Solve(CreateVector.DenseOfArray(values)).ToArray();
            if (round < Rounds)
                errors = LeaveOneOutErrors(cholesky.Factor);
        }
    }

    /// <summary>From 0 to 1, for each day.</summary>
    public double[] Weights { get; private set; } = [];

    public double Predict(DayKernel day) => days.Select((known, i) => day.With(known) * coefficients[i]).Sum();

    private static double[] WeightsOf(double[] errors, double[] noise)
    {
        double[] sizes = [.. errors.Select((error, i) => Math.Abs(error) / Math.Sqrt(noise[i]))];
        double deviation = Math.Max(DeviationPerMedian * sizes.Median(), LeastDeviation);
        return Array.ConvertAll(sizes, size => 1 / (1 + Math.Pow(size / (OutlierDeviations * deviation), 4)));
    }

    // Each is its coefficient over the diagonal of the inverse. That diagonal takes a sixth of the work of the whole
    // inverse: entry i is the squared length of the solution of L x = e(i).
    [MethodImpl(Compilation.Hot)]
    private double[] LeaveOneOutErrors(Matrix<double> factor)
    {
        int count = days.Length;
        double[] lower = factor.AsColumnMajorArray();
        double[] errors = new double[count];
        double[] rest = new double[count];
        for (int day = 0; day < count; day++)
        {
            Array.Clear(rest, day, count - day);
            rest[day] = 1;
            double squaredLength = 0;
            for (int column = day; column < count; column++)
            {
                double solved = rest[column] / lower[column * count + column];
                squaredLength += solved * solved;
                for (int row = column + 1; row < count; row++)
                    rest[row] -= solved * lower[column * count + row];
            }
            errors[day] = coefficients[day] / squaredLength;
        }
        return errors;
    }
}
