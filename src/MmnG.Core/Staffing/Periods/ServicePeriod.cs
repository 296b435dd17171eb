namespace MmnG;

/// <summary>The time over which a service level must be met.</summary>
internal enum ServicePeriod
{
    Interval,
    Day,
    Week,
}
