using MathNet.Numerics;

namespace MmnG;

/// <summary>
/// The regularized gamma functions P(a, x) and Q(a, x) of one shape a. MathNet's are off by 2e-10 at a = 10⁶ and underflow
/// in overload, so the smaller tail is computed here as a multiple of the kernel xᵃe⁻ˣ/Γ(a), whose logarithm stays finite.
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

    public bool UpperIsSmaller(double x) => x >= shape + 1;

    private double SmallerTailPerKernel(double x)
    {
        // Near x = a the series and the fraction take √a terms.
        if (shape >= UniformExpansionFrom && Math.Abs(x - shape) < 0.2 * shape)
            return UniformExpansion(x);
        return UpperIsSmaller(x) ? UpperFraction(x) : LowerSeries(x);
    }

    private double LowerSeries(double x)
    {
        double term = 1 / shape,
            sum = term;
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
        double denominator = x + 1 - shape,
            ratio = 1 / denominator,
            term = ratio,
            sum = term;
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

    // Temme's expansion, with its first four coefficients as power series in η.
    private double UniformExpansion(double x)
    {
        double eta = Math.Sign(x - shape) * Math.Sqrt(2 * Numeric.LogDeficit(x, shape)),
            series = 0;
        for (int k = Temme.Coefficients.Length - 1; k >= 0; k--)
            series = series / shape + Polynomial.Evaluate(eta, Temme.Coefficients[k]);

        double side = UpperIsSmaller(x) ? 1 : -1,
            root = Math.Sqrt(shape);
        return Math.Exp(StirlingError(shape))
            * (1 / (StandardNormal.Hazard(side * eta * root) * root) + side * series / shape);
    }

    private static double StirlingError(double a)
    {
        double s = 1 / (a * a);
        return (1.0 / 12 - s * (1.0 / 360 - s * (1.0 / 1260 - s * (1.0 / 1680 - s / 1188)))) / a;
    }

    private static class Temme
    {
        public static readonly double[][] Coefficients =
        [
            [
                -0.3333333333333333,
                0.08333333333333333,
                -0.014814814814814815,
                0.0011574074074074073,
                0.0003527336860670194,
                -0.0001787551440329218,
                3.919263178522438e-05,
                -2.185448510679992e-06,
                -1.85406221071516e-06,
                8.296711340953087e-07,
                -1.7665952736826078e-07,
            ],
            [
                -0.001851851851851852,
                -0.003472222222222222,
                0.0026455026455026454,
                -0.0009902263374485596,
                0.00020576131687242798,
                -4.018775720164609e-07,
                -1.8098550334489977e-05,
                7.64916091608111e-06,
                -1.6120900894563446e-06,
            ],
            [
                0.004133597883597883,
                -0.0026813271604938273,
                0.0007716049382716049,
                2.0093878600823047e-06,
                -0.0001073665322636516,
                5.2923448829120125e-05,
            ],
            [0.0006494341563786008, 0.00022947209362139917, -0.0004691894943952557, 0.00026772063206283885],
        ];
    }
}
