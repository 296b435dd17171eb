namespace MmnG;

internal enum PatienceFamily
{
    Exponential,
    Deterministic,
    Uniform,
    HyperExponential,
    Gamma,
    Weibull,
    LogNormal,
    Empirical,
    Infinite,
}

/// <summary>A family and its parameters, under the names that New-MmnGPatience and the patience file use.</summary>
internal sealed class PatienceSpec(PatienceFamily family)
{
    public const string Mean = nameof(Mean),
        Minimum = nameof(Minimum),
        Maximum = nameof(Maximum),
        Weight = nameof(Weight),
        Shape = nameof(Shape),
        StandardDeviation = nameof(StandardDeviation),
        Time = nameof(Time),
        Survival = nameof(Survival),
        TailMean = nameof(TailMean),
        Delay = nameof(Delay),
        BalkProbability = nameof(BalkProbability);

    public PatienceFamily Family => family;

    public List<KeyValuePair<string, double[]>> Parameters { get; } = [];

    public double[]? this[string name]
    {
        get
        {
            foreach (var parameter in Parameters)
            {
                if (parameter.Key == name)
                    return parameter.Value;
            }
            return null;
        }
    }

    public PatienceSpec With(string name, params double[]? values)
    {
        if (values is not null)
            Parameters.Add(new(name, values));
        return this;
    }

    public PatienceSpec With(string name, double? value) => value is { } given ? With(name, [given]) : this;

    public override string ToString()
    {
        var text = new System.Text.StringBuilder(family.ToString());
        foreach (var parameter in Parameters)
        {
            text.Append(" -").Append(parameter.Key).Append(' ');
            for (int i = 0; i < Math.Min(4, parameter.Value.Length); i++)
                text.Append(i > 0 ? "," : "")
                    .Append(i == 3 ? "..." : parameter.Value[i].ToString("G6", CultureInfo.InvariantCulture));
        }
        return text.ToString();
    }
}
