namespace MmnG;

/// <summary>The inputs that every result repeats, so that it can feed the next cmdlet.</summary>
public abstract class TrafficResult
{
    private const double Hour = 3600;

    private readonly double firstAttemptsPerHour;

    private protected TrafficResult(Traffic traffic, double agents)
    {
        Traffic = traffic;
        IntervalSeconds = traffic.Interval;
        Calls = traffic.Calls ?? traffic.ArrivalRate * traffic.Interval;

        // The volume as it was given comes first, because the rate has been rounded.
        double? hourlyFromCalls = traffic.Calls * Hour / traffic.Interval;
        CallsPerHour = traffic.CallsPerHour ?? hourlyFromCalls ?? traffic.ArrivalRate * Hour;
        firstAttemptsPerHour = CallsPerHour;
        CallsStandardDeviation = traffic.RateDeviation * (traffic.Interval ?? Hour);
        HandleTimeSeconds = traffic.HandleTime;
        Agents = agents;
    }

    public virtual double? Calls { get; set; }

    public virtual double? IntervalSeconds { get; set; }

    public double CallsPerHour { get; set; }

    /// <summary>In the unit of Calls, or per hour when there is no interval.</summary>
    public double CallsStandardDeviation { get; set; }

    public virtual double? HandleTimeSeconds { get; set; }

    public virtual double Agents { get; set; }

    /// <summary>Agents are people on duty, and the model saw that many times this.</summary>
    public double AgentFactor => Traffic.AgentFactor;

    /// <summary>The calls in service and waiting together, beyond which one gets a busy tone. Null for no limit.</summary>
    public int? Lines => Traffic.Rules.Lines;

    /// <summary>The share of those who hang up that try again. The volume is then that of first attempts.</summary>
    public double RedialProbability => Traffic.Rules.Redial;

    /// <summary>The share of those who get a busy tone that try again.</summary>
    public double BlockedRedialProbability => Traffic.Rules.BlockedRedial;

    /// <summary>The chats that an agent holds at once.</summary>
    public int Concurrency => Traffic.Rules.Concurrency;

    /// <summary>The share of the handle time by which each further chat lengthens all of an agent's chats.</summary>
    public double ConcurrencySlowdown => Traffic.Rules.Slowdown;

    /// <summary>The share of all attempts that get a busy tone.</summary>
    public double? BlockedProbability => Numeric.OrNull(Numeric.Probability(BlockedShare));

    /// <summary>First attempts and redials together.</summary>
    public double? AttemptsPerHour => Numeric.OrNull(AllAttemptsPerHour(firstAttemptsPerHour));

    /// <summary>A description of the patience that was used.</summary>
    public string Patience => Traffic.Patience.ToString();

    public virtual string Method => Traffic.Method.ToString();

    public double OfferedLoad => Traffic.Load;

    public double? Beta => Queue?.Beta;

    public double? Gamma => Queue?.Gamma;

    /// <summary>By the exact model, whatever the method.</summary>
    public string? Regime => Exact?.Regime;

    public string RowKind => Kind.ToString();

    internal virtual RowKind Kind => MmnG.RowKind.Performance;

    internal Traffic Traffic { get; }

    /// <summary>Null when there are no calls.</summary>
    internal QueueSystem? Queue { get; private protected set; }

    internal QueueMeasures? Exact { get; private protected set; }

    // A simulated interval without calls of its own may still get redials from the one before.
    private protected virtual double BlockedShare => Exact?.Blocked ?? double.NaN;

    private protected virtual double AllAttemptsPerHour(double first) => first * (Exact?.Attempts ?? 1);
}
