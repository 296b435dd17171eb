using static MmnG.PatienceSpec;

namespace MmnG;

/// <summary>Checks a family's parameters and builds its law.</summary>
internal sealed class PatienceFamilies
{
    private const double ShortestScale = 1e-6;

    private readonly PatienceSpec spec;
    private readonly List<string> used = [];

    private PatienceFamilies(PatienceSpec spec) => this.spec = spec;

    public static PatienceLaw Build(PatienceSpec spec)
    {
        var builder = new PatienceFamilies(spec);
        PatienceLaw law = builder
            .BareLaw()
            .With(builder.Optional(Delay, Limits.DurationSeconds), builder.Optional(BalkProbability, 1));
        foreach (var parameter in spec.Parameters)
        {
            if (!builder.used.Contains(parameter.Key))
                throw builder.Refuse(
                    $"has no -{parameter.Key}. Leave it out, or choose another distribution; this one takes -{string.Join(", -", builder.used)}"
                );
        }
        return law;
    }

    private PatienceLaw BareLaw() =>
        spec.Family switch
        {
            PatienceFamily.Exponential => PatienceLaw.Of(new ExponentialLaw(Scale(Mean))),
            PatienceFamily.Deterministic => new([0, Scale(Mean)], [1, 0], 0, null, sampled: false),
            PatienceFamily.Uniform => Uniform(),
            PatienceFamily.HyperExponential => HyperExponential(),
            PatienceFamily.Gamma => PatienceLaw.Of(new GammaLaw(One(Shape, 0.05, 10_000), Scale(Mean))),
            PatienceFamily.Weibull => PatienceLaw.Of(new WeibullLaw(One(Shape, 0.05, 1_000), Scale(Mean))),
            PatienceFamily.LogNormal => LogNormal(),
            PatienceFamily.Empirical => Empirical(),
            _ => new([0], [1], 0, null, sampled: false),
        };

    private PatienceLaw Uniform()
    {
        double minimum = Optional(Minimum, Limits.DurationSeconds),
            maximum = Scale(Maximum);
        if (maximum - minimum < ShortestScale)
            throw Refuse(
                $"needs -Maximum ({maximum} s) above -Minimum ({minimum} s). For one fixed patience, use Deterministic"
            );
        return PatienceLaw.Of(new PowerLaw(maximum - minimum, 1)).With(minimum, 0);
    }

    private PatienceLaw HyperExponential()
    {
        double[] means = Many(Mean, ShortestScale, Limits.DurationSeconds),
            weights = Many(Weight, 0, 1);
        if (means.Length != weights.Length)
            throw Refuse($"needs a -Weight for each -Mean, but has {weights.Length} for {means.Length}");
        double total = weights.Sum();
        if (Math.Abs(total - 1) > 1e-6)
            throw Refuse($"needs weights that sum to 1, but these sum to {total:G7}");
        return PatienceLaw.Of(new HyperExponentialLaw(means, [.. weights.Select(weight => weight / total)]));
    }

    private PatienceLaw LogNormal()
    {
        double mean = Scale(Mean);
        return PatienceLaw.Of(new LogNormalLaw(mean, One(StandardDeviation, mean / 1e3, mean * 1e3)));
    }

    private PatienceLaw Empirical()
    {
        double[] times = Many(Time, 0, Limits.DurationSeconds),
            survival = Many(Survival, 0, 1);
        if (times.Length != survival.Length)
            throw Refuse($"needs a -Survival for each -Time, but has {survival.Length} for {times.Length}");
        for (int i = 1; i < times.Length; i++)
        {
            if (times[i] <= times[i - 1])
                throw Refuse($"needs times in rising order, but {times[i]} s follows {times[i - 1]} s");
            if (survival[i] > survival[i - 1])
                throw Refuse(
                    $"needs a survival that never rises, but {survival[i]} follows {survival[i - 1]}. Give the share still waiting, not the share gone"
                );
        }

        bool needsTail = survival[survival.Length - 1] > 0 || spec[TailMean] is not null;
        ExponentialLaw? tail = needsTail ? new(Scale(TailMean)) : null;
        return times[0] == 0
            ? new(times, survival, 1 - survival[0], tail, sampled: true)
            : new([0, .. times], [1, .. survival], 0, tail, sampled: true);
    }

    private double Scale(string name) => One(name, ShortestScale, Limits.DurationSeconds);

    private double Optional(string name, double highest)
    {
        if (spec[name] is not null)
            return One(name, 0, highest);
        used.Add(name);
        return 0;
    }

    private double One(string name, double lowest, double highest)
    {
        double[] values = Many(name, lowest, highest);
        return values.Length == 1
            ? values[0]
            : throw Refuse($"takes one -{name}, not {values.Length}. For a mixture, use HyperExponential");
    }

    private double[] Many(string name, double lowest, double highest)
    {
        used.Add(name);
        if (spec[name] is not { Length: > 0 } values)
            throw Refuse($"needs -{name}");
        foreach (double value in values)
        {
            if (!(value >= lowest && value <= highest))
                throw Refuse($"needs -{name} from {lowest:0.######} to {highest:0.######}, not {value}");
        }
        return [.. values];
    }

    private MmnGException Refuse(InvariantText reason) =>
        Problem.InvalidPatience.Error($"{spec.Family} patience {Invariant(reason)}.");
}
