namespace MmnG;

/// <summary>A family and its parameters, under the names that New-MmnGPatience and the patience file use.</summary>
internal sealed class PatienceSpec(PatienceFamily family)
{
    public const string Mean = nameof(Mean);
    public const string Minimum = nameof(Minimum);
    public const string Maximum = nameof(Maximum);
    public const string Weight = nameof(Weight);
    public const string Shape = nameof(Shape);
    public const string StandardDeviation = nameof(StandardDeviation);
    public const string Time = nameof(Time);
    public const string Survival = nameof(Survival);
    public const string TailMean = nameof(TailMean);
    public const string Delay = nameof(Delay);
    public const string BalkProbability = nameof(BalkProbability);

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
        IEnumerable<string> given = Parameters.Select(parameter => $" -{parameter.Key} {Abridged(parameter.Value)}");
        return family.ToString() + string.Concat(given);
    }

    // The text has to fit in a cell of a table.
    private static string Abridged(double[] values)
    {
        const int MostShown = 3;
        IEnumerable<string> shown = values.Take(MostShown).Select(value => Invariant($"{value:G6}"));
        string rest = values.Length > MostShown ? ",..." : "";
        return string.Join(",", shown) + rest;
    }
}
