using CsCheck;
using static MmnG.PatienceSpec;

namespace MmnG.Tests;

/// <summary>Short ways to describe patience and traffic.</summary>
internal static class Given
{
    public static readonly Patience Infinite = ParametricPatience.Infinite();

    public static Patience Exponential(double mean, double balk = 0, double delay = 0) =>
        Law(PatienceFamily.Exponential, (Mean, [mean]), (BalkProbability, [balk]), (Delay, [delay]));

    public static Patience Law(PatienceFamily family, params (string Name, double[] Values)[] parameters) =>
        new ParametricPatience(
            parameters.Aggregate(new PatienceSpec(family), (spec, parameter) =>
                spec.With(parameter.Name, parameter.Values)
            )
        );

    public static Patience Family(PatienceFamily family, double mean, double shape = 1.7) =>
        family switch
        {
            PatienceFamily.Uniform => Law(family, (Minimum, [0]), (Maximum, [2 * mean])),
            PatienceFamily.HyperExponential => Law(family, (Mean, [mean / 2, 1.5 * mean]), (Weight, [0.5, 0.5])),
            PatienceFamily.Gamma or PatienceFamily.Weibull => Law(family, (Shape, [shape]), (Mean, [mean])),
            PatienceFamily.LogNormal => Law(family, (Mean, [mean]), (StandardDeviation, [mean / shape])),
            PatienceFamily.Empirical => Law(
                family,
                (Time, [0, mean / 20, mean / 4, mean]),
                (Survival, [0.98, 0.9, 0.7, 0.4]),
                (TailMean, [mean])
            ),
            PatienceFamily.Infinite => Infinite,
            _ => Law(family, (Mean, [mean])),
        };

    public static Traffic Load(double load, double handleTime, Patience patience, Method method = Method.Exact) =>
        new(patience)
        {
            ArrivalRate = load / handleTime,
            HandleTime = handleTime,
            Method = method,
        };

    public static Staffing Staff(Traffic traffic, params Target[] targets) =>
        new StaffingSearch(new(targets)).Find(traffic);

    /// <summary>Any family but Infinite, sometimes with a delay or balking.</summary>
    public static Gen<Patience> AnyPatience =>
        from family in Gen.Enum<PatienceFamily>().Where(family => family != PatienceFamily.Infinite)
        from mean in Spread(10, 1000)
        from shape in Spread(0.3, 8)
        from delay in Pick(0.0, 0, 15)
        from balk in Pick(0.0, 0, 0.1)
        select (Patience)
            new ParametricPatience(
                ((ParametricPatience)Family(family, mean, shape)).Spec.With(Delay, delay).With(BalkProbability, balk)
            );

    public static Gen<T> Pick<T>(params T[] choices) => Gen.Int[0, choices.Length - 1].Select(i => choices[i]);

    /// <summary>Even on a logarithmic scale.</summary>
    public static Gen<double> Spread(double low, double high) =>
        Gen.Int[0, 1_000_000].Select(i => low * Math.Pow(high / low, i / 1e6));
}
