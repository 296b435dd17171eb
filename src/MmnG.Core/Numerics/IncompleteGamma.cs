using MathNet.Numerics;

namespace MmnG;

/// <summary>
/// The regularized gamma functions P(a, x) and Q(a, x) of one shape a. MathNet's are off by 2e-10 at a = 10⁶ and
/// underflow in overload, so the smaller tail is computed here as a multiple of the kernel xᵃe⁻ˣ/Γ(a), whose logarithm
/// stays finite.
/// </summary>
internal readonly struct IncompleteGamma
{
    private const double StirlingFrom = 15;
    private const double UniformExpansionFrom = 1000;

    private readonly double shape;
    private readonly double logNormalizer;

    public IncompleteGamma(double shape)
    {
        this.shape = shape;
        logNormalizer =
            shape < StirlingFrom
                ? -LogGamma(shape)
                : 0.5 * Math.Log(shape) - StandardNormal.LogRootTwoPi - StirlingError(shape);
    }

    public static double LogGamma(double x) => SpecialFunctions.GammaLn(x);

    public double LogKernel(double x) =>
        logNormalizer + (shape < StirlingFrom ? shape * Math.Log(x) - x : -shape * Numeric.LogDeficit(x, shape));

    public (double Lower, double Upper) Tails(double x) => Tails(x, Math.Exp(LogKernel(x)));

    public (double Lower, double Upper) Tails(double x, double kernel)
    {
        double tail = kernel > 0 ? kernel * SmallerTailPerKernel(x) : 0;
        return UpperIsSmaller(x) ? (1 - tail, tail) : (tail, 1 - tail);
    }

    /// <summary>ln(Q(a, x) ÷ kernel).</summary>
    public double LogUpperPerKernel(double x)
    {
        if (UpperIsSmaller(x))
            return Math.Log(SmallerTailPerKernel(x));
        double logKernel = LogKernel(x);
        return Math.Log(Tails(x, Math.Exp(logKernel)).Upper) - logKernel;
    }

    /// <summary>ln(P(a, x) ÷ kernel), for x below a + 1.</summary>
    public double LogLowerPerKernel(double x) => Math.Log(SmallerTailPerKernel(x));

    public bool UpperIsSmaller(double x) => x >= shape + 1;

    public double SmallerTailPerKernel(double x)
    {
        // Near x = a the series and the fraction take √a terms.
        if (shape >= UniformExpansionFrom && Math.Abs(x - shape) < 0.2 * shape)
            return UniformExpansion(x);
        return UpperIsSmaller(x) ? UpperFraction(x) : LowerSeries(x);
    }

    private double LowerSeries(double x)
    {
        double term = 1 / shape;
        double sum = term;
        for (double next = shape + 1; term > 1e-17 * sum; next++)
        {
            term *= x / next;
            sum += term;
        }
        return sum;
    }

    // Legendre's continued fraction, summed as a series of the differences between its convergents.
    private double UpperFraction(double x)
    {
        double denominator = x + 1 - shape;
        double ratio = 1 / denominator;
        double term = ratio;
        double sum = term;
        for (int k = 1; Math.Abs(term) > 1e-16 * sum; k++)
        {
            denominator += 2;
            double carried = k * (k - shape) * ratio;
            ratio = 1 / (denominator - carried);
            term *= carried * ratio;
            sum += term;
        }
        return sum;
    }

    // Temme's expansion to four terms, DLMF 8.12.3, 8.12.4 and 8.12.7, divided by the kernel.
    private double UniformExpansion(double x)
    {
        double eta = Math.Sign(x - shape) * Math.Sqrt(2 * Numeric.LogDeficit(x, shape)); // DLMF 8.12.1
        double series = 0;
        for (int k = TemmeCoefficients.Series.Length - 1; k >= 0; k--)
            series = series / shape + Polynomial.Evaluate(eta, TemmeCoefficients.Series[k]);

        double side = UpperIsSmaller(x) ? 1 : -1;
        double root = Math.Sqrt(shape);
        double normalTail = 1 / (StandardNormal.Hazard(side * eta * root) * root);
        double correction = side * series / shape;
        return Math.Exp(StirlingError(shape)) * (normalTail + correction);
    }

    // ln Γ(a) less Stirling's formula for it: DLMF 5.11.1.
    private static double StirlingError(double a)
    {
        double s = 1 / (a * a);
        return (1.0 / 12 - s * (1.0 / 360 - s * (1.0 / 1260 - s * (1.0 / 1680 - s / 1188)))) / a;
    }
}
