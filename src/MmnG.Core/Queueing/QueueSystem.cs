namespace MmnG;

/// <summary>One M/M/n+G queue, in seconds. The methods see its patience only through the members here.</summary>
internal sealed record QueueSystem(double ArrivalRate, double HandleTime, double Agents, Patience Patience)
{
    /// <summary>
    /// Loads that agree to this share are one load: 6,000 calls an hour of 4 minutes are not exactly 400 in doubles.
    /// </summary>
    public const double Rounding = 1e-12;

    public QueueRules Rules { get; init; } = QueueRules.Plain;

    public PatienceLaw Law => Patience.Law;

    /// <summary>The density of patience at the origin; null when it is infinite.</summary>
    public double? G0 => Patience.G0;

    /// <summary>Where the law stops resting on data; NaN when it was not estimated.</summary>
    public double AssumedFrom => Patience.AssumedFrom;

    /// <summary>For messages.</summary>
    public string PatienceName => Patience.ToString();

    /// <summary>R = λ/μ.</summary>
    public double Load => ArrivalRate * HandleTime;

    /// <summary>nμ.</summary>
    public double ServiceRate => Agents / HandleTime;

    public double Beta => Surplus / Math.Sqrt(Load);

    public double Gamma => Math.Abs(Surplus) / Load;

    /// <summary>n − R.</summary>
    public double Surplus => Math.Abs(Agents - Load) <= Rounding * Load ? 0 : Agents - Load;

    /// <summary>λḠ(∞) &lt; nμ.</summary>
    public bool IsStable => Agents > Load * Law.NeverLeave * (1 + Rounding);

    public void RequireSteadyState()
    {
        if (Agents == 0)
        {
            throw Problem.NoSteadyState.Error(
                $"There are calls but no agents, so nobody is ever answered. Give -Agents above 0."
            );
        }

        if (!IsStable)
        {
            throw Problem.NoSteadyState.Error(
                $"The queue has no steady state, which means that it grows without end: callers who never "
                    + $"hang up bring {Load * Law.NeverLeave:G6} agents' worth of work, and there are {Agents:G6} "
                    + $"agents. Add agents, or give a finite -Patience."
            );
        }
    }
}
