using MathNet.Numerics.Statistics;

namespace MmnG;

internal static class Robust
{
    private const double DeviationPerMedian = 1.4826;

    /// <summary>The standard deviation of normal errors of these sizes. A few wild ones hardly move it.</summary>
    public static double Deviation(IEnumerable<double> sizes) => DeviationPerMedian * sizes.Median();
}
