namespace MmnG;

internal sealed class HyperExponentialLaw(double[] means, double[] weights) : SmoothLaw
{
    private readonly ExponentialLaw[] phases = [.. means.Select(mean => new ExponentialLaw(mean))];

    public override double Mean { get; } = means.Zip(weights, (mean, weight) => mean * weight).Sum();

    public override LeadingTerm Origin { get; } = new(means.Zip(weights, (mean, weight) => weight / mean).Sum(), 1);

    public static PatienceLaw Build(PatienceParameters parameters)
    {
        double[] means = parameters.Many(PatienceSpec.Mean, PatienceParameters.ShortestScale, Limits.DurationSeconds);
        double[] weights = parameters.Many(PatienceSpec.Weight, 0, 1);
        if (means.Length != weights.Length)
            throw parameters.Refuse($"needs a -Weight for each -Mean, but has {weights.Length} for {means.Length}");

        // Typed weights, such as thirds, are rounded; a near miss is scaled to sum to 1.
        double total = weights.Sum();
        if (Math.Abs(total - 1) > 1e-6)
            throw parameters.Refuse($"needs weights that sum to 1, but these sum to {total:G7}");
        double[] shares = [.. weights.Select(weight => weight / total)];
        return PatienceLaw.Of(new HyperExponentialLaw(means, shares));
    }

    public override LawPoint At(double x)
    {
        double survival = 0;
        double cdf = 0;
        double lower = 0;
        double upper = 0;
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
        double draw = random.Uniform();
        while (phase < phases.Length - 1 && draw >= weights[phase])
        {
            draw -= weights[phase];
            phase++;
        }
        return phases[phase].Mean * random.Exponential();
    }
}
