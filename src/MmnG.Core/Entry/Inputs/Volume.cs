namespace MmnG;

/// <summary>The calls of a row: a count in its interval or a rate per hour, or neither when they are sought.</summary>
/// <param name="Count">The calls in the interval.</param>
/// <param name="PerHour">The calls in an hour.</param>
/// <param name="UnitSeconds">The time that the volume, and its standard deviation, refer to.</param>
internal readonly record struct Volume(double? Count, double? PerHour, double UnitSeconds)
{
    public const double Hour = 3600;

    public double PerSecond => (Count ?? PerHour ?? 0) / UnitSeconds;

    public static Volume Sought(double? interval) => new(null, null, interval ?? Hour);
}
