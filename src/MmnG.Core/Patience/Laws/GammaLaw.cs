namespace MmnG;

internal sealed class GammaLaw(double shape, double mean) : SmoothLaw
{
    private readonly double scale = mean / shape;
    private readonly IncompleteGamma own = new(shape);
    private readonly IncompleteGamma sizeBiased = new(shape + 1);

    public override double Mean => mean;

    public override LeadingTerm Origin { get; } = new(OriginCoefficient(shape, mean), shape);

    public static PatienceLaw Build(PatienceParameters parameters)
    {
        double shape = parameters.One(PatienceSpec.Shape, 0.05, 10_000);
        double mean = parameters.Scale(PatienceSpec.Mean);
        return PatienceLaw.Of(new GammaLaw(shape, mean));
    }

    public override LawPoint At(double x)
    {
        if (x <= 0)
            return new(1, 0, 0, mean);

        // P(a, y) and P(a + 1, y) differ by this gap, so one tail gives all four by addition.
        double y = x / scale;
        double kernel = Math.Exp(own.LogKernel(y));
        double gap = kernel / shape;
        if (own.UpperIsSmaller(y))
        {
            double survival = own.Tails(y, kernel).Upper;
            return new(survival, 1 - survival, mean * (1 - survival - gap), mean * (survival + gap));
        }
        double lower = sizeBiased.Tails(y, gap * y).Lower;
        return new(1 - lower - gap, lower + gap, mean * lower, mean * (1 - lower));
    }

    public override double Density(double x) =>
        x > 0 ? Math.Exp(own.LogKernel(x / scale)) / x : DensityAtOrigin(Origin);

    public override double Sample(ref RandomStream random) => scale * random.Gamma(shape);

    private static double OriginCoefficient(double shape, double mean)
    {
        if (shape == 1)
            return 1 / mean;
        return Math.Exp(shape * Math.Log(shape / mean) - IncompleteGamma.LogGamma(shape + 1));
    }
}
