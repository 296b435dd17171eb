namespace MmnG;

/// <summary>How long callers will wait before they hang up.</summary>
public abstract class Patience
{
    private string? definition;

    private protected Patience(PatienceLaw law) => Law = law;

    /// <summary>The queue that this patience belongs to, or null when it serves any.</summary>
    public virtual string? Queue => null;

    /// <summary>The family of the law.</summary>
    public abstract string Distribution { get; }

    /// <summary>The share of callers who hang up at once on meeting a queue.</summary>
    public double BalkProbability => Law.Balk;

    /// <summary>The density of patience at the origin, per second; null when it is infinite.</summary>
    public abstract double? G0 { get; }

    /// <summary>The time by which half of the callers would have hung up, or null when that is never seen.</summary>
    public abstract double? MedianSeconds { get; }

    /// <summary>The whole patience as JSON, which lets it survive Export-Clixml, jobs and remoting.</summary>
    public string Definition
    {
        get
        {
            definition ??= PatienceJson.Write([this], indented: false);
            return definition;
        }
    }

    internal PatienceLaw Law { get; }

    /// <summary>Where the data end and an assumed tail begins; NaN for a patience that was not estimated.</summary>
    internal virtual double AssumedFrom => double.NaN;

    /// <summary>The mean of the exponential law that Erlang A would take instead.</summary>
    internal virtual double ExponentialMean => Law.Mean;

    /// <summary>A few words that tell this patience from others in a table of results.</summary>
    public abstract override string ToString();
}
