namespace MmnG;

/// <summary>How a queue differs from the plain one, with endless lines, no second tries and one call an agent.</summary>
internal sealed record QueueRules
{
    public static readonly QueueRules Plain = new();

    /// <summary>The calls in service and waiting together, beyond which one gets a busy tone. Null for no limit.</summary>
    public int? Lines { get; init; }

    /// <summary>The share of those who hang up that try again.</summary>
    public double Redial { get; init; }

    /// <summary>The share of those who get a busy tone that try again.</summary>
    public double BlockedRedial { get; init; }

    /// <summary>The chats that an agent holds at once.</summary>
    public int Concurrency { get; init; } = 1;

    /// <summary>The share of the handle time by which each further chat lengthens all of an agent's chats.</summary>
    public double Slowdown { get; init; }

    /// <summary>How fast an agent with this many chats ends them, as a multiple of the rate with one.</summary>
    public double Pace(int chats) => chats / (1 + Slowdown * (chats - 1));

    /// <summary>
    /// The agents' worth of work, for each unit of load, that agents must exceed for a steady state. It is enough too,
    /// unless all who get a busy tone try again.
    /// </summary>
    public double LeastCapacityPerLoad(PatienceLaw law)
    {
        if (Lines is not null)
            return BlockedRedial == 1 && (Redial == 1 || law.NeverLeave == 1) ? 1 : 0;
        return Redial == 1 ? 1 : law.NeverLeave / (1 - Redial * (1 - law.NeverLeave));
    }

    public bool HasRedials => Redial > 0 || BlockedRedial > 0;

    public bool IsPlain => Lines is null && !HasRedials && Concurrency == 1;
}
