namespace MmnG;

/// <summary>A patience given by a family and its parameters.</summary>
public class ParametricPatience : Patience
{
    private const double StepDensityWindow = 10;

    private string? description;

    internal ParametricPatience(PatienceSpec spec)
        : base(PatienceFamilies.Build(spec)) => Spec = spec;

    /// <inheritdoc/>
    public override string Distribution => Spec.Family.ToString();

    /// <summary>The mean, with delay and balking; null when some callers never hang up.</summary>
    public double? MeanSeconds => Numeric.OrNull(Law.Mean);

    /// <inheritdoc/>
    public override double? MedianSeconds => Numeric.OrNull(Law.TimeOfSurvival(0.5));

    /// <inheritdoc/>
    public override double? G0
    {
        get
        {
            if (!Law.IsSampled || Law.Last == 0)
                return Numeric.OrNull(Law.Density(0));
            if (Spec[PatienceSpec.Delay]?[0] > 0)
                return 0;
            // Steps have no density, so it is averaged over a window that holds at least the first of them.
            double window = Math.Max(StepDensityWindow, Law.Starts[1]);
            return (Law.Survival(0) - Law.Survival(window)) / window;
        }
    }

    internal PatienceSpec Spec { get; }

    internal static ParametricPatience Exponential(double mean) =>
        new(new PatienceSpec(PatienceFamily.Exponential).With(PatienceSpec.Mean, mean));

    internal static ParametricPatience Infinite() => new(new PatienceSpec(PatienceFamily.Infinite));

    /// <inheritdoc/>
    public override string ToString()
    {
        description ??= Describe();
        return description;
    }

    private string Describe()
    {
        // A plain exponential is written as its mean, which reads back as the same patience.
        if (Spec.Family == PatienceFamily.Exponential && Spec.Parameters.Count == 1)
            return Law.Mean.ToString("R", CultureInfo.InvariantCulture) + "s";
        return Spec.ToString();
    }
}

/// <summary>The registry of laws. Each has a file in Laws, whose Build reads and checks its own parameters.</summary>
internal static class PatienceFamilies
{
    private static readonly Dictionary<PatienceFamily, Func<PatienceParameters, PatienceLaw>> Builders = new()
    {
        [PatienceFamily.Exponential] = ExponentialLaw.Build,
        [PatienceFamily.Deterministic] = DeterministicLaw.Build,
        [PatienceFamily.Uniform] = UniformLaw.Build,
        [PatienceFamily.HyperExponential] = HyperExponentialLaw.Build,
        [PatienceFamily.Gamma] = GammaLaw.Build,
        [PatienceFamily.Weibull] = WeibullLaw.Build,
        [PatienceFamily.LogNormal] = LogNormalLaw.Build,
        [PatienceFamily.Empirical] = EmpiricalLaw.Build,
        [PatienceFamily.Infinite] = InfiniteLaw.Build,
    };

    public static IEnumerable<PatienceFamily> Registered => Builders.Keys;

    /// <summary>The family's own law, with the delay and balking that every family takes.</summary>
    public static PatienceLaw Build(PatienceSpec spec)
    {
        if (!Builders.TryGetValue(spec.Family, out Func<PatienceParameters, PatienceLaw>? build))
            throw new ArgumentOutOfRangeException(nameof(spec), spec.Family, "The family has no registered law.");

        var parameters = new PatienceParameters(spec);
        PatienceLaw law = build(parameters);
        double delay = parameters.Optional(PatienceSpec.Delay, Limits.DurationSeconds);
        double balk = parameters.Optional(PatienceSpec.BalkProbability, 1);
        parameters.RefuseUnread();
        return law.With(delay, balk);
    }
}
