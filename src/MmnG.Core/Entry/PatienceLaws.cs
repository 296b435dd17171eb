namespace MmnG;

/// <summary>A patience by a stated law, for when there is no log to estimate it from.</summary>
/// <remarks>A value that a law cannot take throws an <see cref="MmnGException"/>.</remarks>
public static class PatienceLaws
{
    /// <summary>Callers are as likely to hang up at any moment of a wait. This gives Erlang A.</summary>
    public static ParametricPatience Exponential(TimeSpan mean) => new(WithMean(PatienceFamily.Exponential, mean));

    /// <summary>Nobody ever hangs up. This gives Erlang C.</summary>
    public static ParametricPatience Infinite() => ParametricPatience.Infinite();

    /// <summary>Every caller hangs up after exactly this time.</summary>
    public static ParametricPatience Deterministic(TimeSpan time) => new(WithMean(PatienceFamily.Deterministic, time));

    /// <summary>Patience is spread evenly between two times.</summary>
    public static ParametricPatience Uniform(TimeSpan minimum, TimeSpan maximum) =>
        new(
            new PatienceSpec(PatienceFamily.Uniform)
                .With(PatienceSpec.Minimum, Require.Seconds(minimum, nameof(minimum)))
                .With(PatienceSpec.Maximum, Require.Seconds(maximum, nameof(maximum)))
        );

    /// <summary>A gamma law. With a shape above 1, few callers hang up early.</summary>
    public static ParametricPatience Gamma(TimeSpan mean, double shape) =>
        new(WithMean(PatienceFamily.Gamma, mean, shape));

    /// <summary>A Weibull law. With a shape above 1, callers grow less patient as they wait.</summary>
    public static ParametricPatience Weibull(TimeSpan mean, double shape) =>
        new(WithMean(PatienceFamily.Weibull, mean, shape));

    /// <summary>A log-normal law, by the mean and the standard deviation of patience itself.</summary>
    public static ParametricPatience LogNormal(TimeSpan mean, TimeSpan standardDeviation)
    {
        double deviation = Require.Seconds(standardDeviation, nameof(standardDeviation));
        return new(WithMean(PatienceFamily.LogNormal, mean).With(PatienceSpec.StandardDeviation, deviation));
    }

    /// <summary>A mixture of kinds of callers, each with an exponential patience.</summary>
    /// <param name="means">The mean patience of each kind.</param>
    /// <param name="weights">The share of callers of each kind. They sum to 1.</param>
    public static ParametricPatience HyperExponential(IEnumerable<TimeSpan> means, IEnumerable<double> weights) =>
        new(
            new PatienceSpec(PatienceFamily.HyperExponential)
                .With(PatienceSpec.Mean, AllSeconds(means, nameof(means)))
                .With(PatienceSpec.Weight, Require.Given(weights).ToArray())
        );

    /// <summary>A curve of steps, from a table.</summary>
    /// <param name="times">The time of each step, in rising order.</param>
    /// <param name="survival">The share of callers who would wait beyond each time.</param>
    /// <param name="tailMean">The mean further patience after the last step. Null if nobody is left.</param>
    public static ParametricPatience Empirical(
        IEnumerable<TimeSpan> times,
        IEnumerable<double> survival,
        TimeSpan? tailMean
    ) =>
        new(
            new PatienceSpec(PatienceFamily.Empirical)
                .With(PatienceSpec.Time, AllSeconds(times, nameof(times)))
                .With(PatienceSpec.Survival, Require.Given(survival).ToArray())
                .With(PatienceSpec.TailMean, Require.Seconds(tailMean, nameof(tailMean)))
        );

    /// <summary>A copy of the law in which every caller's patience begins to run only after this time.</summary>
    public static ParametricPatience WithDelay(this ParametricPatience law, TimeSpan delay) =>
        Changed(law, PatienceSpec.Delay, Require.Seconds(delay, nameof(delay)));

    /// <summary>A copy of the law in which this share of callers hang up as soon as they meet a queue.</summary>
    public static ParametricPatience WithBalkProbability(this ParametricPatience law, double share) =>
        Changed(law, PatienceSpec.BalkProbability, Require.Share(share, nameof(share)));

    private static PatienceSpec WithMean(PatienceFamily family, TimeSpan mean, double? shape = null) =>
        new PatienceSpec(family)
            .With(PatienceSpec.Shape, shape)
            .With(PatienceSpec.Mean, Require.Seconds(mean, nameof(mean)));

    private static double[] AllSeconds(IEnumerable<TimeSpan> times, string name) =>
        [.. Require.Given(times, name).Select(time => Require.Seconds(time, name))];

    private static ParametricPatience Changed(ParametricPatience law, string name, double value)
    {
        var spec = new PatienceSpec(Require.Given(law).Spec.Family);
        spec.Parameters.AddRange(law.Spec.Parameters.Where(parameter => parameter.Key != name));
        return new(spec.With(name, value));
    }
}
