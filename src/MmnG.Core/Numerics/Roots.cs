using MathNet.Numerics.RootFinding;

namespace MmnG;

internal static class Roots
{
    // The farthest logarithm tried, a little inside the range of doubles.
    private const double LogReach = 650;

    /// <summary>
    /// The positive x at which a falling function crosses zero, sought on a logarithmic scale around a guess.
    /// It is 0 or infinite when the crossing lies beyond the range of doubles.
    /// </summary>
    public static double OfFalling(Func<double, double> falling, double guess)
    {
        // Brent's method interpolates, so it needs finite values.
        double At(double log) => Numeric.Clamp(falling(Math.Exp(log)), -1e3, 1e3);

        double near = Math.Log(guess);
        bool rootIsAbove = At(near) > 0;
        for (double step = rootIsAbove ? 0.5 : -0.5; Math.Abs(near) < LogReach; step *= 2)
        {
            double far = Numeric.Clamp(near + step, -LogReach, LogReach);
            bool rootIsAboveFar = At(far) > 0;
            if (rootIsAboveFar != rootIsAbove)
                return Math.Exp(Between(At, Math.Min(near, far), Math.Max(near, far)));
            near = far;
        }
        return rootIsAbove ? double.PositiveInfinity : 0;
    }

    // Brent's method gives up at a jump or on a flat stretch, where halving still works.
    private static double Between(Func<double, double> falling, double low, double high)
    {
        if (Brent.TryFindRoot(falling, low, high, 1e-13, 40, out double root))
            return root;
        for (int i = 0; i < 64; i++)
        {
            double middle = (low + high) / 2;
            if (falling(middle) > 0)
                low = middle;
            else
                high = middle;
        }
        return high;
    }
}
