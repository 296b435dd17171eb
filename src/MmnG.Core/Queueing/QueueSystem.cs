namespace MmnG;

/// <summary>One M/M/n+G queue, in seconds. The methods see its patience only through the members here.</summary>
internal sealed record QueueSystem(double ArrivalRate, double HandleTime, double Agents, Patience Patience)
{
    /// <summary>
    /// Loads that agree to this share are one load: 6,000 calls an hour of 4 minutes are not exactly 400 in doubles.
    /// </summary>
    public const double Rounding = 1e-12;

    // Less than this share of a waiting place is none.
    private const double LeastPlace = 1e-6;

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

    /// <summary>The agents' worth of work that they do with every chat taken: n, without chats.</summary>
    public double Capacity => Agents * Rules.Pace(Rules.Concurrency);

    /// <summary>The calls that can be in service at once. Agents beyond the lines are idle.</summary>
    public double Places => Rules.Lines is { } lines && WaitingPlaces == 0 ? lines : Agents * Rules.Concurrency;

    /// <summary>K, the lines that are left when the agents are full.</summary>
    public double WaitingPlaces
    {
        get
        {
            double left = (Rules.Lines ?? double.PositiveInfinity) - Agents * Rules.Concurrency;
            return left < LeastPlace ? 0 : left;
        }
    }

    /// <summary>nμ: the rate at which calls end while every place is taken.</summary>
    public double ServiceRate => (WaitingPlaces > 0 ? Capacity : PaceOnAllLines()) / HandleTime;

    /// <summary>Whether a busy enough day has no steady state, although no caller tries again without end.</summary>
    public bool CanOverload => Rules.Lines is null && Law.NeverLeave > 0;

    public double Beta => Surplus / Math.Sqrt(Load);

    public double Gamma => Math.Abs(Surplus) / Load;

    /// <summary>n − R.</summary>
    public double Surplus => Math.Abs(Capacity - Load) <= Rounding * Load ? 0 : Capacity - Load;

    /// <summary>λḠ(∞) &lt; nμ, or finite lines; and redials that do not pile up without end.</summary>
    public bool IsStable =>
        Capacity > Load * Rules.LeastCapacityPerLoad(Law) * (1 + Rounding)
        && (Rules.Lines is null || Rules.BlockedRedial < 1 || Redials.SettleOnFullLines(this));

    public void RequireSteadyState()
    {
        if (Agents == 0)
        {
            throw Problem.NoSteadyState.Error(
                $"There are calls but no agents, so nobody is ever answered. Give -Agents above 0."
            );
        }

        if (IsStable)
            return;
        if (Rules.Lines is not null)
        {
            throw Problem.NoSteadyState.Error(
                $"The queue has no steady state: every caller who gets a busy tone tries again, and "
                    + $"{Agents:G6} agents on {Rules.Lines} lines cannot keep up, so the attempts grow without end. "
                    + $"Add agents or lines, or give a -BlockedRedialProbability below 100%."
            );
        }

        double neededPerLoad = Rules.LeastCapacityPerLoad(Law) / Rules.Pace(Rules.Concurrency);
        if (Rules.Redial > 0 && Law.NeverLeave < 1)
        {
            throw Problem.NoSteadyState.Error(
                $"The queue has no steady state: so many callers try again that it takes more than "
                    + $"{Load * neededPerLoad:G6} agents to keep up, and there are {Agents:G6}. Add agents, or lower "
                    + $"-RedialProbability."
            );
        }

        throw Problem.NoSteadyState.Error(
            $"The queue has no steady state, which means that it grows without end: callers who never "
                + $"hang up bring {Load * neededPerLoad:G6} agents' worth of work, and there are {Agents:G6} "
                + $"agents. Add agents, or give a finite -Patience."
        );
    }

    // The calls are spread evenly, so some agents hold one more than the rest.
    private double PaceOnAllLines()
    {
        int held = (int)Math.Min(Places / Agents, Rules.Concurrency - 1);
        if (held == 0)
            return Places;
        double gain = Rules.Pace(held + 1) - Rules.Pace(held);
        return Agents * Rules.Pace(held) + (Places - held * Agents) * gain;
    }
}
