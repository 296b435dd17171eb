namespace MmnG;

/// <summary>How to simulate. One seed gives one result on any number of threads.</summary>
internal sealed record SimulationOptions(int Seed)
{
    public const double DefaultRedialDelay = 300;

    public ServiceDistribution Service { get; init; }

    /// <summary>Of lognormal handle times, in seconds.</summary>
    public double ServiceDeviation { get; init; }

    /// <summary>Null for a number that suits the work.</summary>
    public int? Replications { get; init; }

    /// <summary>The mean time before a caller tries again, in seconds. Null for the default.</summary>
    public double? RedialDelay { get; init; }

    public int Threads { get; init; } = Environment.ProcessorCount;

    public static SimulationOptions Of(ServiceDistribution? service, double? deviation, int? replications, int? seed)
    {
        service ??= deviation is null ? ServiceDistribution.Exponential : ServiceDistribution.LogNormal;
        RequireSpreadToSuit(service.Value, deviation);
        if (replications is < 1 or > Limits.Replications)
        {
            throw Problem.LimitExceeded.Error(
                $"-Replications is {replications}. Give from 1 to {Limits.Replications:N0}."
            );
        }

        return new(seed ?? NewSeed())
        {
            Service = service.Value,
            ServiceDeviation = deviation ?? 0,
            Replications = replications,
        };
    }

    /// <summary>Refuses work beyond a limit before it starts.</summary>
    public static void RequireWithin(double limit, double calls, int replications)
    {
        if (calls * replications > limit)
        {
            throw Problem.LimitExceeded.Error(
                $"{replications:N0} replications of about {calls:N0} calls are above the limit of {limit:N0} "
                    + $"simulated calls. Use fewer -Replications or a shorter period."
            );
        }
    }

    public void RequireRedialsForDelay(IEnumerable<Traffic> traffic)
    {
        if (RedialDelay is not null && !traffic.Any(its => its.Rules.HasRedials))
        {
            throw Problem.ConflictingValues.Error(
                $"-RedialDelay has no effect, since nobody tries again. Give -RedialProbability or "
                    + $"-BlockedRedialProbability, or leave it out."
            );
        }
    }

    private static int NewSeed() => Guid.NewGuid().GetHashCode() & int.MaxValue;

    private static void RequireSpreadToSuit(ServiceDistribution service, double? deviation)
    {
        if (service == ServiceDistribution.LogNormal && !(deviation > 0))
        {
            throw Problem.MissingValue.Error(
                $"Lognormal handle times need a spread. Give -HandleTimeStandardDeviation above 0."
            );
        }

        if (service != ServiceDistribution.LogNormal && deviation is not null)
        {
            throw Problem.ConflictingValues.Error(
                $"The spread of {service} handle times follows from their mean, and cannot be set. Leave "
                    + $"out -HandleTimeStandardDeviation, or use -ServiceDistribution LogNormal."
            );
        }
    }
}

/// <summary>How simulated handle times vary about their mean.</summary>
internal enum ServiceDistribution
{
    Exponential,
    LogNormal,
    Deterministic,
}
