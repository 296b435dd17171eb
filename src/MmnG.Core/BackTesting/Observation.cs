namespace MmnG;

/// <summary>The three measures that a back-test compares. NaN is one that is not known.</summary>
internal readonly record struct FitMeasures(double Abandon, double Wait, double ServiceLevel)
{
    public static readonly FitMeasures Unknown = new(double.NaN, double.NaN, double.NaN);

    public bool IsAnyKnown => !double.IsNaN(Abandon) || !double.IsNaN(Wait) || !double.IsNaN(ServiceLevel);

    /// <summary>Each measure's mean over the rows that know it.</summary>
    public static FitMeasures MeanOfKnown(IReadOnlyList<FitMeasures> rows)
    {
        double Mean(Func<FitMeasures, double> measure) =>
            rows.Select(measure).Where(Numeric.IsFinite).DefaultIfEmpty(double.NaN).Average();
        return new(Mean(row => row.Abandon), Mean(row => row.Wait), Mean(row => row.ServiceLevel));
    }

    public FitMeasures DistanceTo(FitMeasures other) =>
        new(
            Math.Abs(Abandon - other.Abandon),
            Math.Abs(Wait - other.Wait),
            Math.Abs(ServiceLevel - other.ServiceLevel)
        );

    /// <summary>These measures, without those that the other does not know.</summary>
    public FitMeasures WhereKnownIn(FitMeasures other)
    {
        static double Kept(double own, double others) => double.IsNaN(others) ? double.NaN : own;
        return new(Kept(Abandon, other.Abandon), Kept(Wait, other.Wait), Kept(ServiceLevel, other.ServiceLevel));
    }
}

internal sealed record Observation(Traffic Traffic, double Calls, double Agents, FitMeasures Measures)
{
    /// <summary>Its name in messages. Like the properties below, it serves only the noise floor.</summary>
    public string Place { get; init; } = "An interval";

    public string? Queue { get; init; }

    public IntervalTime? Time { get; init; }

    /// <summary>Whether its agents were inferred from the calls that they took, which is an error of its own.</summary>
    public bool HasInferredAgents { get; init; }
}
