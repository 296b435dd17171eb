namespace MmnG;

/// <summary>A service level that a day or a week must meet as a whole.</summary>
/// <param name="Over">A day or a week.</param>
/// <param name="Level">The service level of the period.</param>
/// <param name="Floor">The least service level of any interval, or 0 for none.</param>
internal sealed record PeriodTarget(ServicePeriod Over, double Level, double Floor)
{
    public const string Parameter = "ServiceLevelOver";
    public const string FloorParameter = "MinimumServiceLevel";

    private const double DefaultShareOfLevel = 0.75;

    // Enough to turn 0.75 × 0.8 into 0.6.
    private const int Decimals = 12;

    /// <summary>Null where the target is for the forecast itself, and so for an average day.</summary>
    public Assurance? Assurance { get; private init; }

    /// <summary>Null where the service level holds in every interval.</summary>
    public static PeriodTarget? Of(ServicePeriod over, double? level, double? floor, double? shareOfDays = null)
    {
        var assurance = Assurance.Of(shareOfDays, over);
        if (over == ServicePeriod.Interval && floor is not null)
        {
            throw Problem.ConflictingValues.Error(
                $"-{FloorParameter} is the floor under a target for a day or a week. "
                    + $"Add -{Parameter} Day or Week, or leave it out."
            );
        }

        if (over == ServicePeriod.Interval)
            return null;
        if (level is not { } least)
            throw Problem.NoTarget.Error($"-{Parameter} {over} needs a target. Give -ServiceLevel, such as 80%.");
        if (Math.Round(floor ?? 0, Decimals) > Math.Round(least, Decimals))
        {
            throw Problem.ConflictingValues.Error(
                $"-{FloorParameter} {floor:0.###%} is above -ServiceLevel {least:0.###%}. "
                    + $"It is the floor for each interval, so give a share no higher than the target."
            );
        }
        return new(over, least, floor ?? Math.Round(DefaultShareOfLevel * least, Decimals)) { Assurance = assurance };
    }

    /// <summary>The midnight at which an interval's period begins.</summary>
    public DateTime StartOf(TimeSlot slot) => Over == ServicePeriod.Week ? slot.Week : slot.Day;

    /// <summary>The error for an approximation, or null for the exact model.</summary>
    public MmnGException? RefusalOf(Method method)
    {
        if (method == Method.Exact)
            return null;

        return Problem.ConflictingValues.Error(
            $"-{Parameter} {Over} cannot be used with the method {method}, because the search "
                + $"would favour the intervals in which an approximation errs. Use -Method Exact."
        );
    }

    /// <summary>The error for what cannot be combined with a period.</summary>
    public MmnGException Refusal(string what, string reason) =>
        Problem.ConflictingValues.Error(
            $"-{Parameter} {Over} cannot be used with {what}, because {reason}. Leave out one of them."
        );

    /// <summary>A phrase for a report, such as "80% of calls answered within 20 s over each day".</summary>
    public string InWords(Traffic traffic)
    {
        string period = Over == ServicePeriod.Week ? "week" : "day";
        string whole = $"{new ServiceLevelTarget(Level).InWords(traffic)} over each {period} as a whole";
        if (Assurance is { } assurance)
            whole += Invariant($", on {100 * assurance.Share:0.###}% of the days");
        if (Floor == 0)
            return $"{whole}, with no floor for an interval";
        return Invariant($"{whole}, and at least {100 * Floor:0.###}% in every interval");
    }
}

/// <summary>The time over which a service level must be met.</summary>
internal enum ServicePeriod
{
    Interval,
    Day,
    Week,
}
