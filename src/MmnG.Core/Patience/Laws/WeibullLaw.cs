namespace MmnG;

internal sealed class WeibullLaw : SmoothLaw
{
    private readonly double shape;
    private readonly double scale;
    private readonly IncompleteGamma sizeBiased;

    public WeibullLaw(double shape, double mean)
    {
        this.shape = shape;
        scale = shape == 1 ? mean : mean / Math.Exp(IncompleteGamma.LogGamma(1 + 1 / shape));
        sizeBiased = new(1 + 1 / shape);
        Mean = mean;
        Origin = new(Math.Pow(scale, -shape), shape);
    }

    public override double Mean { get; }

    public override LeadingTerm Origin { get; }

    public static PatienceLaw Build(PatienceParameters parameters)
    {
        double shape = parameters.One(PatienceSpec.Shape, 0.05, 1_000);
        double mean = parameters.Scale(PatienceSpec.Mean);
        return PatienceLaw.Of(new WeibullLaw(shape, mean));
    }

    public override LawPoint At(double x)
    {
        double y = Math.Pow(x / scale, shape);
        double survival = Math.Exp(-y);
        if (survival == 0)
            return new(0, 1, Mean, 0);

        // The kernel y^(1 + 1/k)·e⁻ʸ/Γ(1 + 1/k), from factors already at hand.
        (double lower, double upper) = sizeBiased.Tails(y, x / Mean * y * survival);
        return new(survival, Numeric.OneMinusDecay(y, survival), Mean * lower, Mean * upper);
    }

    public override double Density(double x)
    {
        if (x <= 0)
            return DensityAtOrigin(Origin);

        // Far out e⁻ʸ is 0, and y may be infinite, which would make the product NaN.
        double y = Math.Pow(x / scale, shape);
        return y < 800 ? shape * y / x * Math.Exp(-y) : 0;
    }

    public override double TimeOfSurvival(double survival) => scale * Math.Pow(-Math.Log(survival), 1 / shape);
}
