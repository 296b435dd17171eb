using MathNet.Numerics.Statistics;

namespace MmnG;

/// <summary>Cuts a series into runs of one level each, by least squares with a price for each cut.</summary>
internal static class LevelRuns
{
    public const int ShortestRun = 3;

    private const double VariancesPerCut = 10;
    private const double WildDeviations = 3;
    private const int Neighbourhood = 2 * ShortestRun - 1;

    /// <summary>The positions at which the second and later runs begin.</summary>
    [MethodImpl(Compilation.Hot)]
    public static List<int> Cuts(double[] values, double spread)
    {
        double[] sums = new double[values.Length + 1];
        for (int i = 0; i < values.Length; i++)
            sums[i + 1] = sums[i] + Tamed(values, i, spread);

        // The sum of the squared values is the same for all cuts, so only what the runs' means explain is counted.
        double price = VariancesPerCut * spread * spread;
        double[] bestGain = new double[sums.Length];
        int[] lastCut = new int[sums.Length];
        for (int end = 1; end < sums.Length; end++)
        {
            bestGain[end] = double.NegativeInfinity;
            for (int cut = 0; cut <= end - ShortestRun; cut++)
            {
                double sum = sums[end] - sums[cut];
                double gain = bestGain[cut] + sum * sum / (end - cut) - price;
                if (gain > bestGain[end])
                    (bestGain[end], lastCut[end]) = (gain, cut);
            }
        }

        List<int> cuts = [];
        for (int cut = lastCut[^1]; cut > 0; cut = lastCut[cut])
            cuts.Insert(0, cut);
        return cuts;
    }

    // The median of the neighbours keeps the edge of a step, but not one or two wild values.
    private static double Tamed(double[] values, int position, double spread)
    {
        double[] near = new double[Math.Min(Neighbourhood, values.Length)];
        int first = Math.Max(0, Math.Min(position - near.Length / 2, values.Length - near.Length));
        Array.Copy(values, first, near, 0, near.Length);
        double median = ArrayStatistics.MedianInplace(near);
        return Numeric.Clamp(values[position], median - WildDeviations * spread, median + WildDeviations * spread);
    }
}
