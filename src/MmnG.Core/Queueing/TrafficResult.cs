namespace MmnG;

/// <summary>The inputs that every result repeats, so that it can feed the next cmdlet.</summary>
public abstract class TrafficResult
{
    private const double Hour = 3600;

    private protected TrafficResult(Traffic traffic, double agents)
    {
        Traffic = traffic;
        IntervalSeconds = traffic.Interval;
        Calls = traffic.Calls ?? traffic.ArrivalRate * traffic.Interval;

        // The volume as it was given comes first, because the rate has been rounded.
        double? hourlyFromCalls = traffic.Calls * Hour / traffic.Interval;
        CallsPerHour = traffic.CallsPerHour ?? hourlyFromCalls ?? traffic.ArrivalRate * Hour;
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
}
