using MathNet.Numerics.Distributions;

namespace MmnG;

/// <summary>
/// The law of an interval's calls: random arrivals at a rate that is itself uncertain. It is negative binomial.
/// </summary>
internal readonly struct CountLaw(double mean, double deviation)
{
    // Beyond this a gamma law of the same mean and variance is as good, and MathNet's beta function stops converging.
    private const double LargeMean = 2000;

    // A rate whose variance is a smaller share of the mean than this is as good as known.
    private const double NegligibleExcess = 1e-4;

    private double Variance => mean + deviation * deviation;

    /// <summary>The chance of at most this many calls.</summary>
    public double AtMost(double count)
    {
        count = Math.Floor(count);
        if (count < 0 || mean == 0)
            return count < 0 ? 0 : 1;
        if (mean > LargeMean)
            return Gamma.CDF(mean * mean / Variance, mean / Variance, count + 0.5);
        if (deviation * deviation < NegligibleExcess * mean)
            return Poisson.CDF(mean, count);

        double shape = Numeric.Square(mean / deviation);
        return NegativeBinomial.CDF(shape, mean / Variance, count);
    }

    /// <summary>The least count that is not exceeded with this chance.</summary>
    public double Quantile(double chance)
    {
        double guess = Math.Max(0, Math.Round(mean + Normal.InvCDF(0, 1, chance) * Math.Sqrt(Variance)));
        double tooFew = guess - 1;
        double enough = guess;
        for (double step = 1; AtMost(enough) < chance; step *= 2)
            enough += step;
        for (double step = 1; AtMost(tooFew) >= chance; step *= 2)
            tooFew -= step;
        while (enough - tooFew > 1)
        {
            double middle = Math.Floor((tooFew + enough) / 2);
            if (AtMost(middle) >= chance)
                enough = middle;
            else
                tooFew = middle;
        }
        return enough;
    }

    /// <summary>
    /// 1 if the count lies in the central band of this level, 0 if outside, and a part if on its edge.
    /// </summary>
    public double Coverage(double count, double level)
    {
        double tail = (1 - level) / 2;
        double below = AtMost(count - 1);
        double upTo = AtMost(count);
        double inside = Numeric.Clamp(upTo, tail, 1 - tail) - Numeric.Clamp(below, tail, 1 - tail);
        return upTo > below ? inside / (upTo - below) : 0;
    }
}
