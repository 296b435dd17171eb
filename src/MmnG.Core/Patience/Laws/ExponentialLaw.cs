namespace MmnG;

internal sealed class ExponentialLaw(double mean) : SmoothLaw
{
    private readonly double rate = 1 / mean;

    public override double Mean => mean;

    public override LeadingTerm Origin { get; } = new(1 / mean, 1);

    public static PatienceLaw Build(PatienceParameters parameters)
    {
        double mean = parameters.Scale(PatienceSpec.Mean);
        return PatienceLaw.Of(new ExponentialLaw(mean));
    }

    [MethodImpl(Compilation.Inline)]
    public override LawPoint At(double x)
    {
        double y = x * rate;
        if (y < 0.1)
        {
            // Near 0, 1 − e⁻ʸ would lose its digits to cancellation.
            double remainder = y * y * Numeric.ExpRemainder(-y);
            double cdf = y - remainder;
            double lower = mean * (y * cdf - remainder);
            return new(1 - cdf, cdf, lower, mean - lower);
        }
        double survival = Math.Exp(-y);
        double upper = (mean + x) * survival;
        return new(survival, 1 - survival, mean - upper, upper);
    }

    public override double Density(double x) => rate * Math.Exp(-x * rate);

    public override double TimeOfSurvival(double survival) => -mean * Math.Log(survival);
}
