namespace MmnG;

/// <summary>Hands a law its parameters, each checked against a range, and remembers which it asked for.</summary>
internal sealed class PatienceParameters(PatienceSpec spec)
{
    /// <summary>In seconds.</summary>
    public const double ShortestScale = 1e-6;

    private readonly List<string> read = [];

    public bool Has(string name) => spec[name] is not null;

    /// <summary>One positive duration.</summary>
    public double Scale(string name) => One(name, ShortestScale, Limits.DurationSeconds);

    /// <summary>One value from zero up, which is zero when left out.</summary>
    public double Optional(string name, double highest)
    {
        if (Has(name))
            return One(name, 0, highest);
        read.Add(name);
        return 0;
    }

    public double One(string name, double lowest, double highest)
    {
        double[] values = Many(name, lowest, highest);
        if (values.Length != 1)
            throw Refuse($"takes one -{name}, not {values.Length}. For a mixture, use HyperExponential");
        return values[0];
    }

    public double[] Many(string name, double lowest, double highest)
    {
        read.Add(name);
        double[]? values = spec[name];
        if (values is null || values.Length == 0)
            throw Refuse($"needs -{name}");
        foreach (double value in values)
        {
            if (!(value >= lowest && value <= highest))
                throw Refuse($"needs -{name} from {lowest:0.######} to {highest:0.######}, not {value}");
        }
        return [.. values];
    }

    /// <summary>A parameter that the law never asked for would otherwise be silently ignored.</summary>
    public void RefuseUnread()
    {
        foreach (var parameter in spec.Parameters)
        {
            if (!read.Contains(parameter.Key))
            {
                throw Refuse(
                    $"has no -{parameter.Key}. Leave it out, or choose another distribution; "
                        + $"this one takes -{string.Join(", -", read)}"
                );
            }
        }
    }

    public MmnGException Refuse(InvariantText reason) =>
        Problem.InvalidPatience.Error($"{spec.Family} patience {Invariant(reason)}.");
}
