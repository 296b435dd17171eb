namespace MmnG;

internal sealed class HyperExponentialLaw(double[] means, double[] weights) : SmoothLaw
{
    private readonly ExponentialLaw[] phases = [.. means.Select(mean => new ExponentialLaw(mean))];

    public override double Mean { get; } = means.Zip(weights, (mean, weight) => mean * weight).Sum();

    public override LeadingTerm Origin { get; } = new(means.Zip(weights, (mean, weight) => weight / mean).Sum(), 1);

    public override LawPoint At(double x)
    {
        double survival = 0,
            cdf = 0,
            lower = 0,
            upper = 0;
        for (int i = 0; i < phases.Length; i++)
        {
            LawPoint phase = phases[i].At(x);
            survival += weights[i] * phase.Survival;
            cdf += weights[i] * phase.Cdf;
            lower += weights[i] * phase.LowerMean;
            upper += weights[i] * phase.UpperMean;
        }
        return new(survival, cdf, lower, upper);
    }

    public override double Density(double x) => phases.Zip(weights, (phase, weight) => weight * phase.Density(x)).Sum();

    public override double Sample(ref RandomStream random)
    {
        int phase = 0;
        for (double draw = random.Uniform(); phase < phases.Length - 1 && draw >= weights[phase]; phase++)
            draw -= weights[phase];
        return phases[phase].Mean * random.Exponential();
    }
}
