namespace MmnG;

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
