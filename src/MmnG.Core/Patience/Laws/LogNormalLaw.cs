namespace MmnG;

internal sealed class LogNormalLaw : SmoothLaw
{
    private readonly double sigma;
    private readonly double median;

    public LogNormalLaw(double mean, double standardDeviation)
    {
        double variation = Numeric.Square(standardDeviation / mean);
        sigma = Math.Sqrt(LogOfOnePlus(variation));
        median = mean / Math.Sqrt(1 + variation);
        Mean = mean;
    }

    public override double Mean { get; }

    public override LeadingTerm? Origin => null;

    public static PatienceLaw Build(PatienceParameters parameters)
    {
        double mean = parameters.Scale(PatienceSpec.Mean);
        double standardDeviation = parameters.One(PatienceSpec.StandardDeviation, mean / 1e3, mean * 1e3);
        return PatienceLaw.Of(new LogNormalLaw(mean, standardDeviation));
    }

    public override LawPoint At(double x)
    {
        if (x <= 0)
            return new(1, 0, 0, Mean);
        double z = Math.Log(x / median) / sigma;
        (double cdf, double survival) = Tails(z);
        (double lower, double upper) = Tails(z - sigma);
        return new(survival, cdf, Mean * lower, Mean * upper);
    }

    public override double Density(double x) =>
        x > 0 ? Math.Exp(StandardNormal.LogDensity(Math.Log(x / median) / sigma)) / (sigma * x) : 0;

    public override double TimeOfSurvival(double survival) =>
        median * Math.Exp(-sigma * StandardNormal.Quantile(survival));

    public override double Sample(ref RandomStream random) => median * Math.Exp(sigma * random.Normal());

    private static (double Lower, double Upper) Tails(double z)
    {
        double smaller = StandardNormal.Survival(Math.Abs(z));
        return z < 0 ? (smaller, 1 - smaller) : (1 - smaller, smaller);
    }

    // The series keeps the digits that 1 + x would round away.
    private static double LogOfOnePlus(double x) => x < 1e-5 ? x * (1 - x / 2 + x * x / 3) : Math.Log(1 + x);
}
