namespace MmnG;

/// <summary>One interval of a staffing, a plan, a simulation or a performance, as its cmdlet gave it.</summary>
/// <param name="Place">Its name in messages.</param>
/// <param name="Traffic">Its traffic. The patience there means nothing unless <see cref="HasPatience"/>.</param>
/// <param name="Agents">Its agents.</param>
internal sealed record StaffedRow(string Place, Traffic Traffic, double Agents) : ITimedRow
{
    public string? Queue { get; init; }

    public IntervalTime? Time { get; init; }

    /// <summary>It means nothing for a row without a time.</summary>
    public TimeSlot Slot => TimeSlot.OfSeconds(Time ?? default, Traffic.Interval);

    public bool HasPatience { get; init; }

    /// <summary>The row's own description of its patience.</summary>
    public string? Patience { get; init; }

    public string Method { get; init; } = nameof(MmnG.Method.Exact);

    /// <summary>Null when the agents were given rather than sought.</summary>
    public string? Targets { get; init; }

    public double? ScheduledAgents { get; init; }

    /// <summary>The need, where <see cref="ScheduledAgents"/> are the people whom shifts bring.</summary>
    public double? RequiredAgents { get; init; }

    /// <summary>Whether it is the cover of a roster, which need not know the need.</summary>
    public bool IsOfRoster { get; init; }

    public bool HasPeopleOnShift => IsOfRoster || RequiredAgents is not null;

    public bool IsOfCover =>
        HasPeopleOnShift && ScheduledAgents is not null && Time is not null && Traffic.Interval > 0;

    public double? ActualAgents { get; init; }

    public double? ServiceLevel { get; init; }

    public double? Abandon { get; init; }

    public double? Blocked { get; init; }

    /// <summary>Above 1 with redials, where the calls are first attempts.</summary>
    public double AttemptsPerCall { get; init; } = 1;

    public double? ServedLate { get; init; }

    public double? TailShare { get; init; }

    public string? ServiceDistribution { get; init; }

    public bool Converged { get; init; } = true;

    /// <summary>Whether its agents or traffic were changed after its cmdlet gave it. The service is then new, or null.</summary>
    public bool IsEdited { get; init; }

    /// <summary>The share of its people who are off the phones, if a cover or an edited row tells it.</summary>
    public double? Shrinkage { get; init; }

    /// <summary>Agents are people. <see cref="Traffic.With"/> applies this, so no caller multiplies by it.</summary>
    public double AgentFactor => Traffic.AgentFactor;

    /// <summary>The people to schedule. Rows whose agents were given know of no shrinkage.</summary>
    public double People => ScheduledAgents ?? Agents;

    public double Hours => (Traffic.Interval ?? 3600) / 3600;

    public double CallsPerHour => Traffic.ArrivalRate * 3600;

    public double Calls => CallsPerHour * Hours;

    /// <summary>The calls with their redials, of which the row's shares are.</summary>
    public double Attempts => Calls * AttemptsPerCall;

    public bool IsSimulated => Method == SimulatedPerformance.MethodName;
}
