using MathNet.Numerics;

namespace MmnG;

/// <summary>The normal tail Φ̄ and its hazard h (4.2), in forms that hold far beyond where erfc underflows.</summary>
internal static class StandardNormal
{
    public const double LogRootTwoPi = 0.91893853320467274;
    private const double FractionFrom = 4;

    public static double Survival(double x) => 0.5 * SpecialFunctions.Erfc(x / Constants.Sqrt2);

    public static double Quantile(double p) => -Constants.Sqrt2 * SpecialFunctions.ErfcInv(2 * p);

    public static double LogDensity(double x) => -0.5 * x * x - LogRootTwoPi;

    public static double LogSurvival(double x) =>
        x < FractionFrom ? Math.Log(Survival(x)) : LogDensity(x) - LogHazard(x);

    public static double LogHazard(double x) =>
        x < FractionFrom ? LogDensity(x) - Math.Log(Survival(x)) : Math.Log(Hazard(x));

    public static double Hazard(double x) =>
        x < FractionFrom ? Math.Exp(LogDensity(x)) / Survival(x) : x + HazardExcess(x);

    /// <summary>h(x) − x. Laplace's continued fraction gives it without the subtraction.</summary>
    public static double HazardExcess(double x)
    {
        if (x < FractionFrom)
            return Hazard(x) - x;

        int terms = x < 10 ? 40 : 14;
        double fraction = 0;
        for (int k = terms; k > 0; k--)
            fraction = k / (x + fraction);
        return fraction;
    }
}
