namespace MmnG;

/// <summary>The three measures that a back-test compares. NaN is one that is not known.</summary>
internal readonly record struct FitMeasures(double Abandon, double Wait, double ServiceLevel)
{
    public static readonly FitMeasures Unknown = new(double.NaN, double.NaN, double.NaN);
}

internal sealed record Observation(Traffic Traffic, double Calls, double Agents, FitMeasures Measures);
