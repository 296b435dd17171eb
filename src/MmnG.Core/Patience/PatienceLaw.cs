namespace MmnG;

/// <summary>
/// Any patience, as a right-continuous step curve followed by a smooth tail. Balking is the drop before the first step,
/// a delay is one step, and without a tail the callers who remain never leave.
/// </summary>
internal sealed class PatienceLaw
{
    private const double DensityWindow = 10;

    /// <param name="starts">Where each step begins, from 0; the last is where the tail begins.</param>
    /// <param name="survival">Ḡ at each start.</param>
    /// <param name="balk">G(0), given apart so that a tiny one keeps its digits.</param>
    /// <param name="tail">The law of the further patience of those who reach the last start.</param>
    /// <param name="sampled">Whether the steps sample a law that has a density, rather than being true atoms.</param>
    public PatienceLaw(double[] starts, double[] survival, double balk, SmoothLaw? tail, bool sampled)
    {
        Starts = starts;
        StepSurvival = survival;
        StepCdf = new double[starts.Length];
        StepLowerMean = new double[starts.Length];
        StepCdf[0] = balk;
        for (int i = 1; i < starts.Length; i++)
        {
            double drop = survival[i - 1] - survival[i];
            StepCdf[i] = StepCdf[i - 1] + drop;
            StepLowerMean[i] = StepLowerMean[i - 1] + starts[i] * drop;
        }
        Last = starts.Length - 1;
        Tail = survival[Last] > 0 ? tail : null;
        IsSampled = sampled;
    }

    public double[] Starts { get; }

    public double[] StepSurvival { get; }

    public double[] StepCdf { get; }

    public double[] StepLowerMean { get; }

    /// <summary>The index of the start at which the tail begins.</summary>
    public int Last { get; }

    public SmoothLaw? Tail { get; }

    public bool IsSampled { get; }

    public double TailStart => Starts[Last];

    public double TailWeight => StepSurvival[Last];

    public double Balk => StepCdf[0];

    /// <summary>Ḡ(∞).</summary>
    public double NeverLeave => Tail is null ? TailWeight : 0;

    public double Mean =>
        NeverLeave > 0 ? double.PositiveInfinity : StepLowerMean[Last] + TailWeight * (TailStart + (Tail?.Mean ?? 0));

    /// <summary>The first time at which anyone may hang up.</summary>
    public double Onset
    {
        get
        {
            int first = Array.FindIndex(StepCdf, cdf => cdf > 0);
            if (first >= 0)
                return Starts[first];
            return Tail is null ? double.PositiveInfinity : TailStart;
        }
    }

    public static PatienceLaw Of(SmoothLaw law) => new([0], [1], 0, law, sampled: false);

    /// <summary>The law moved to the right by a delay, and then given an atom at 0.</summary>
    public PatienceLaw With(double delay, double balk)
    {
        if (delay == 0 && balk == 0)
            return this;
        double[] starts = delay > 0 ? [0, .. Starts.Select(start => start + delay)] : Starts;
        double[] survival = delay > 0 ? [1, .. StepSurvival] : StepSurvival;
        double[] survivalAfterBalking = [.. survival.Select(level => level * (1 - balk))];

        // A delay moves the law's own atom away from 0.
        double totalBalk = delay > 0 ? balk : balk + (1 - balk) * Balk;
        return new(starts, survivalAfterBalking, totalBalk, Tail, IsSampled);
    }

    /// <summary>The step that holds x, or <see cref="Last"/> in the tail.</summary>
    public int StepAt(double x)
    {
        if (x >= TailStart)
            return Last;
        int low = 0;
        int high = Last;
        while (high - low > 1)
        {
            int middle = (low + high) / 2;
            if (Starts[middle] <= x)
                low = middle;
            else
                high = middle;
        }
        return low;
    }

    /// <summary>Ḡ(x), G(x) and E[τ; τ ≤ x].</summary>
    public (double Survival, double Cdf, double LowerMean) At(double x)
    {
        int step = StepAt(x);
        if (step < Last || Tail is null)
            return (StepSurvival[step], StepCdf[step], StepLowerMean[step]);
        if (double.IsPositiveInfinity(x))
            return (0, 1, Mean);
        LawPoint tail = Tail.At(x - TailStart);
        double survival = TailWeight * tail.Survival;
        double cdf = StepCdf[Last] + TailWeight * tail.Cdf;
        double lowerMean = StepLowerMean[Last] + TailWeight * (tail.LowerMean + TailStart * tail.Cdf);
        return (survival, cdf, lowerMean);
    }

    /// <summary>Ḡ(x).</summary>
    public double Survival(double x) => At(x).Survival;

    /// <summary>G(to) − G(from), with its own digits however large G(from) is.</summary>
    public double GoneBetween(double from, double to)
    {
        double inSteps = StepSurvival[StepAt(from)] - StepSurvival[StepAt(to)];
        if (Tail is null || to <= TailStart)
            return inSteps;
        LawPoint later = Tail.At(to - TailStart);
        LawPoint earlier = Tail.At(Math.Max(0, from - TailStart));
        return inSteps + TailWeight * later.CdfSince(earlier);
    }

    /// <summary>H(x) = E[min(τ, x)].</summary>
    public double CappedMean(double x)
    {
        var point = At(x);
        return point.LowerMean + x * point.Survival;
    }

    /// <summary>The first time at which Ḡ is at most the given level.</summary>
    public double TimeOfSurvival(double level)
    {
        if (level < TailWeight)
            return Tail is null ? double.PositiveInfinity : TailStart + Tail.TimeOfSurvival(level / TailWeight);
        int above = -1;
        int reached = Last;
        while (reached - above > 1)
        {
            int middle = (above + reached) / 2;
            if (StepSurvival[middle] <= level)
                reached = middle;
            else
                above = middle;
        }
        return Starts[reached];
    }

    public double Sample(ref RandomStream random) => SecondsOf(Draw(ref random));

    /// <summary>Takes a caller's random numbers. Most callers never wait, and are spared the search for their step.</summary>
    [MethodImpl(Compilation.Inline)]
    public DrawnPatience Draw(ref RandomStream random)
    {
        if (TailWeight < 1)
        {
            double level = random.Uniform();
            if (level >= TailWeight)
                return new(level, IsLevel: true);
        }
        return new(Tail is null ? double.PositiveInfinity : TailStart + Tail.Sample(ref random), IsLevel: false);
    }

    [MethodImpl(Compilation.Inline)]
    public double SecondsOf(DrawnPatience drawn) => drawn.IsLevel ? TimeOfSurvival(drawn.Value) : drawn.Value;

    /// <summary>g(x), to the right of x. Over sampled steps it is a local average.</summary>
    public double Density(double x)
    {
        if (x >= TailStart && Tail is not null)
            return TailWeight * Tail.Density(x - TailStart);
        if (!IsSampled)
            return 0;
        // Hang-ups thin out at long waits, so the window widens with x.
        (double from, double to) = WindowAround(x, Math.Max(DensityWindow, x / 5));
        return (Survival(from) - Survival(to)) / (to - from);
    }

    /// <summary>
    /// g(x)/Ḡ(x). Over sampled steps it is hang-ups per second waited, in a window of at least the given width.
    /// </summary>
    public double Hazard(double x, double width)
    {
        if (!IsSampled || x >= TailStart)
            return Numeric.Ratio(Density(x), Survival(x));
        (double from, double to) = WindowAround(x, width);
        return Numeric.Ratio(Survival(from) - Survival(to), CappedMean(to) - CappedMean(from));
    }

    // The window holds the whole step around x, so that sparse steps do not read as no hazard.
    private (double From, double To) WindowAround(double x, double width)
    {
        int step = StepAt(x);
        double from = Math.Min(Starts[step], Math.Max(0, x - width / 2));
        double stepEnd = Starts[Math.Min(step + 1, Last)];
        double to = Math.Max(stepEnd, x + width / 2);
        return (from, to);
    }
}

/// <summary>G(x) ≈ Coefficient · (x − Delay)^Power, just past the delay.</summary>
internal sealed record LeadingTerm(double Coefficient, double Power, double Delay = 0);

/// <summary>A caller's patience: its seconds, or the level of the survival curve that leads to them.</summary>
internal readonly record struct DrawnPatience(double Value, bool IsLevel);
