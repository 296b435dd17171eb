namespace MmnG;

/// <summary>Elementary functions that keep their digits near zero, and that both targets have.</summary>
internal static class Numeric
{
    public static bool IsFinite(double x) => Math.Abs(x) <= double.MaxValue;

    /// <summary>NaN, which stands for an undefined value inside the core, passes through.</summary>
    public static double Clamp(double x, double lowest, double highest)
    {
        if (x < lowest)
            return lowest;
        return x > highest ? highest : x;
    }

    public static double Probability(double x) => Clamp(x, 0, 1);

    public static double? OrNull(double x) => IsFinite(x) ? x : null;

    public static double Ratio(double part, double whole) => whole > 0 ? part / whole : double.NaN;

    public static double Square(double x) => x * x;

    /// <summary>1/(1 + eˣ), without overflow.</summary>
    public static double FallingLogistic(double x)
    {
        double decay = Math.Exp(-Math.Abs(x));
        return x > 0 ? decay / (1 + decay) : 1 / (1 + decay);
    }

    /// <summary>r − 1 − ln r for r = x/a, which cancels where x is near a.</summary>
    public static double LogDeficit(double x, double a)
    {
        double excess = (x - a) / a;
        if (Math.Abs(excess) > 0.4)
            return excess - Math.Log(x / a);

        // ln r = 2·atanh(u), whose first term is taken out by hand.
        double u = excess / (2 + excess);
        double power = u;
        double rest = 0;
        for (int odd = 3; odd < 33; odd += 2)
        {
            power *= u * u;
            rest += power / odd;
        }
        return excess * u - 2 * rest;
    }

    /// <summary>(eᶻ − 1 − z)/z² to full precision for |z| up to 0.1.</summary>
    public static double ExpRemainder(double z)
    {
        double z2 = z * z;
        double low = 1.0 / 2 + z * (1.0 / 6) + z2 * (1.0 / 24 + z * (1.0 / 120));
        double high = 1.0 / 720 + z * (1.0 / 5040) + z2 * (1.0 / 40320 + z * (1.0 / 362880) + z2 * (1.0 / 3628800));
        return low + z2 * z2 * high;
    }

    /// <summary>1 − e⁻ˣ, given e⁻ˣ.</summary>
    public static double OneMinusDecay(double x, double decay) => x < 0.1 ? x - x * x * ExpRemainder(-x) : 1 - decay;

    /// <summary>Rounds up, but not for the last bit of a quotient such as 21/0.7.</summary>
    public static double CarefulCeiling(double x) => Math.Ceiling(x * (1 - 1e-12));
}
