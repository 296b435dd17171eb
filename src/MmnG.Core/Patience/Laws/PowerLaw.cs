namespace MmnG;

/// <summary>
/// G(x) = (x/end)^power up to the end. Power 1 is the uniform law; others stand in for a law's leading term.
/// </summary>
internal sealed class PowerLaw(double end, double power) : SmoothLaw
{
    public override double Mean => end * power / (power + 1);

    public override double End => end;

    public override LeadingTerm Origin { get; } = new(Math.Pow(end, -power), power);

    public override LawPoint At(double x)
    {
        if (x >= end)
            return new(0, 1, Mean, 0);
        if (power == 1)
        {
            double left = (end - x) / end;
            return new(left, x / end, x * x / (2 * end), left * (end + x) / 2);
        }
        double cdf = Math.Pow(x / end, power);
        double lower = Mean * cdf * x / end;
        return new(1 - cdf, cdf, lower, Mean - lower);
    }

    public override double Density(double x) => x < end ? power / end * Math.Pow(x / end, power - 1) : 0;

    public override double TimeOfSurvival(double survival) =>
        end * (power == 1 ? 1 - survival : Math.Pow(1 - survival, 1 / power));
}
