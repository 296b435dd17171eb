namespace MmnG;

/// <summary>
/// The means of several analytic functions of one gamma-distributed variable y of scale 1, by the trapezoid rule. Under
/// a bell-shaped weight each halving of the step doubles that rule's digits, so it needs a third of the nodes of
/// <see cref="GammaQuadrature"/>, unless the functions turn sharply.
/// </summary>
/// <param name="shape">The shape of the gamma law, at least 1.</param>
/// <param name="sharpness">The deviation of y, divided by the distance over which the functions turn.</param>
/// <param name="valuesAt">The functions.</param>
internal sealed class GammaTrapezoid(double shape, double sharpness, ValuesAt valuesAt)
{
    /// <summary>Beyond this, panels that close in on each turn take fewer nodes than an even step.</summary>
    public const double MostSharpness = 8;

    // Steps are in deviations of y. Twice the first is about the longest that passes the check on a constant.
    private const double StepIfLevel = 0.55;
    private const double FinestStep = 0.05;
    private const double RoughStepFactor = 3;
    private const double RoughLeftOut = 1e-3;
    private const double FairLeftOut = 1e-5;

    // The nodes are even in this root of y, which makes the weight nearly normal and flat where y is 0.
    private readonly double root = Math.Max(2, 24 / shape);

    // It changes the speed only. A small shape skews the weight, which takes a finer step too.
    private double FirstStep => StepIfLevel / Math.Sqrt(1 + sharpness * sharpness + 4 / shape);

    /// <summary>The means, once leaving out every other node changes none of them; null if no step is so fine.</summary>
    public double[]? Means()
    {
        double step = 2 * FirstStep;
        WeightedSums sums = Sum(step, offset: 0, GammaQuadrature.LeftOut);
        while (step / 2 >= FinestStep)
        {
            double[] coarse = sums.Means();
            sums.Add(Sum(step, offset: step / 2, GammaQuadrature.LeftOut));
            double[] fine = sums.Means();
            if (Agree(coarse, fine))
                return fine;
            step /= 2;
        }
        return null;
    }

    /// <summary>The means to two or three digits, from a few nodes and with no check.</summary>
    public double[] RoughMeans() => Sum(RoughStepFactor * FirstStep, offset: 0, RoughLeftOut).Means();

    /// <summary>The means from the first nodes of <see cref="Means"/> and with no check.</summary>
    public double[] FairMeans() => Sum(2 * FirstStep, offset: 0, FairLeftOut).Means();

    private static bool Agree(double[] coarse, double[] fine)
    {
        for (int k = 0; k < fine.Length; k++)
        {
            if (GammaQuadrature.IsTooLarge(fine[k] - coarse[k], fine[k]))
                return false;
        }
        return true;
    }

    private WeightedSums Sum(double step, double offset, double leftOut)
    {
        var sums = new WeightedSums();
        AddOutward(sums, offset, step, leftOut);
        AddOutward(sums, offset - step, -step, leftOut);
        return sums;
    }

    private void AddOutward(WeightedSums sums, double first, double step, double leftOut)
    {
        double rootPerDeviation = 1 / (root * Math.Sqrt(shape));
        for (double deviations = first; ; deviations += step)
        {
            double u = 1 + deviations * rootPerDeviation;
            if (u <= 0)
                return;
            double y = shape * Math.Pow(u, root);
            double weight = Math.Exp(-shape * Numeric.LogDeficit(y, shape)) / u;
            if (weight < leftOut)
                return;
            sums.Add(valuesAt(y, weight), weight);
        }
    }

    private sealed class WeightedSums
    {
        private double[]? sums;
        private double totalWeight;

        public void Add(double[] values, double weight)
        {
            sums ??= new double[values.Length];
            for (int k = 0; k < values.Length; k++)
                sums[k] += weight * values[k];
            totalWeight += weight;
        }

        public void Add(WeightedSums other) => Add(other.Means(), other.totalWeight);

        public double[] Means() => Array.ConvertAll(sums!, sum => sum / totalWeight);
    }
}
