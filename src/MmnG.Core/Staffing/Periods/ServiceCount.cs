namespace MmnG;

/// <summary>The calls that are in time, and those that count towards the service level.</summary>
internal readonly record struct ServiceCount(double InTime, double Counted)
{
    /// <summary>The service of a staffing that may not be chosen, at any price.</summary>
    public static ServiceCount Barred => new(double.NegativeInfinity, 0);

    public double Level => InTime / Counted;

    public ServiceCount Plus(ServiceCount other) => new(InTime + other.InTime, Counted + other.Counted);

    public ServiceCount Times(double factor) => new(factor * InTime, factor * Counted);

    /// <summary>The calls in time beyond those that a level asks for. Unlike the level, it adds up.</summary>
    public double SurplusOver(double level) => InTime - level * Counted;
}
