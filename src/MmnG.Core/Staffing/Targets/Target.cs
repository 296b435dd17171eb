namespace MmnG;

/// <summary>
/// A bound on one measure, which more agents can only help to meet. Each kind has a file in this folder and a line in
/// <see cref="TargetKind.All"/>.
/// </summary>
internal abstract class Target(string name, double limit)
{
    /// <summary>The parameter's name.</summary>
    public string Name { get; } = name;

    public double Limit { get; } = limit;

    /// <summary>Whether it says nothing unless callers hang up, so that any staffing meets it under Erlang C.</summary>
    public virtual bool IsAboutHangUps => false;

    /// <summary>The agents for each unit of load, n/R, that meet it in the fluid limit.</summary>
    public abstract double FluidShare(Traffic traffic);

    /// <summary>Where a search for agents begins. It changes the speed only.</summary>
    public virtual double FirstGuess(Traffic traffic) => FluidAgents(traffic) + SafetyAgents(traffic);

    /// <summary>
    /// Positive when the target is met, on a scale that is roughly linear in n; NaN when the measure is not given.
    /// </summary>
    public double Slack(QueueMeasures measures, Traffic traffic)
    {
        double value = Math.Max(0, Measure(measures, traffic));
        return SlackAt(value);
    }

    /// <summary>What is lost, as a multiple of what the target allows; NaN when the measure is not given.</summary>
    public virtual double RelativeLoss(QueueMeasures measures, Traffic traffic) => Measure(measures, traffic) / Limit;

    /// <summary>A phrase for a report, such as "at most 5% of callers hanging up".</summary>
    public abstract string InWords(Traffic traffic);

    public override string ToString() => TargetsFormat.SettingOf(this);

    protected static string SecondsInWords(double seconds) => Invariant($"{seconds:#,0.#} s");

    protected static double SafetyAgents(Traffic traffic) => 0.5 * Math.Sqrt(traffic.Load);

    protected double FluidAgents(Traffic traffic) => traffic.Load * FluidShare(traffic);

    /// <summary>The value that the limit bounds.</summary>
    protected abstract double Measure(QueueMeasures measures, Traffic traffic);

    protected abstract double SlackAt(double value);
}
