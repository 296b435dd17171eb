namespace MmnG;

/// <summary>The product-limit curve of a tally, with Greenwood's variance.</summary>
internal sealed class KaplanMeier
{
    private const int MostAtRiskNeeded = 50;
    private const int FewestTailHangUps = 30;

    private readonly double[] times;
    private readonly double[] survival;
    private readonly double[] greenwood;
    private readonly long[] atRisk;

    public KaplanMeier(WaitCounts[] counts, TieRule ties = TieRule.EventsFirst)
    {
        Counts = counts.Length > 0 && counts[0].Ticks == 0 ? counts : [new(0), .. counts];
        times = new double[Counts.Length];
        survival = new double[Counts.Length];
        greenwood = new double[Counts.Length];
        atRisk = new long[Counts.Length];
        foreach (WaitCounts count in Counts)
        {
            Calls += count.Total;
            Abandoned += count.Abandoned;
            Served += count.Served;
            TotalWait += count.Total * count.Seconds;
        }

        // Those answered or diverted at once never met a queue; left in, they would dilute the balking probability.
        long waiting = Calls - Counts[0].Served - Counts[0].Diverted;
        double level = 1;
        double variance = 0;
        for (int i = 0; i < Counts.Length; i++)
        {
            long gone = Counts[i].Abandoned;
            if (gone > 0)
            {
                double exposed = waiting - CensoredFirst(Counts[i], ties);
                level *= (exposed - gone) / exposed;
                variance += gone / (exposed * (exposed - gone));
            }
            times[i] = Counts[i].Seconds;
            survival[i] = level;
            greenwood[i] = variance;
            atRisk[i] = waiting;
            waiting -= i == 0 ? gone : Counts[i].Total;
        }
    }

    /// <summary>By rising wait, from a wait of zero.</summary>
    public WaitCounts[] Counts { get; }

    public long Calls { get; }

    public long Abandoned { get; }

    public long Served { get; }

    public long Sample => atRisk[0];

    /// <summary>Hang-ups after a positive wait.</summary>
    public long TimedHangUps => Abandoned - Counts[0].Abandoned;

    public double TotalWait { get; }

    public double? Median
    {
        get
        {
            // A product that is exactly a half may come out a rounding error above it.
            int first = Array.FindIndex(survival, level => level <= 0.5 + 1e-12);
            return first >= 0 ? times[first] : null;
        }
    }

    public double Survival(double time) => survival[IndexAt(time)];

    /// <summary>The variance of ln S(time).</summary>
    public double Greenwood(double time) => greenwood[IndexAt(time)];

    /// <summary>Callers who waited at least this long, and those who hung up at just this time.</summary>
    public (long AtRisk, long Abandoned) RiskSet(double time)
    {
        int i = IndexAt(time);
        if (times[i] == time)
            return (atRisk[i], Counts[i].Abandoned);
        long stillWaiting = i + 1 < times.Length ? atRisk[i + 1] : 0;
        return (stillWaiting, 0);
    }

    /// <summary>The log-log interval of a survival probability; undefined at 0.</summary>
    public static (double Lower, double Upper) Band(double level, double logVariance, double confidence)
    {
        if (level >= 1)
            return (1, 1);
        if (level <= 0)
            return (double.NaN, double.NaN);
        double z = StandardNormal.Quantile((1 + confidence) / 2);
        double spread = Math.Exp(z * Math.Sqrt(logVariance) / -Math.Log(level));
        return (Math.Pow(level, spread), Math.Pow(level, 1 / spread));
    }

    /// <summary>The curve while enough callers are at risk, then a constant hazard. Its far end is noise.</summary>
    public PatienceLaw ToLaw()
    {
        int end = LastFollowedIndex();
        List<double> starts = [];
        List<double> levels = [];
        for (int i = 0; i <= end; i++)
        {
            if (i == 0 || i == end || Counts[i].Abandoned > 0)
            {
                starts.Add(times[i]);
                levels.Add(survival[i]);
            }
        }
        double balk = Sample > 0 ? (double)Counts[0].Abandoned / Sample : 0;
        return new([.. starts], [.. levels], balk, TailAfter(end), sampled: true);
    }

    // The calls that are censored at a wait of zero are not in the sample at all.
    private static double CensoredFirst(WaitCounts counts, TieRule ties) =>
        ties == TieRule.Split && counts.Ticks > 0 ? (counts.Served + counts.Diverted) / 2.0 : 0;

    // A small sample never has many at risk, so it is followed down to a twentieth of its callers.
    private int LastFollowedIndex()
    {
        long needed = Math.Max(1, Math.Min(MostAtRiskNeeded, Sample / 20));
        return Math.Max(0, Array.FindLastIndex(atRisk, waiting => waiting >= needed));
    }

    // The whole log's hazard stands in when every hang-up lies beyond the followed curve.
    private ExponentialLaw? TailAfter(int end)
    {
        double hazard = LateHazard(end);
        if (!(hazard > 0))
            hazard = Numeric.Ratio(TimedHangUps, TotalWait);
        return hazard > 0 ? new ExponentialLaw(1 / hazard) : null;
    }

    // Hang-ups per second waited, over the last stretch of the followed curve that holds a quarter of the hang-ups.
    private double LateHazard(int end)
    {
        long wanted = Math.Max(FewestTailHangUps, TimedHangUps / 4);
        long hangUps = 0;
        double waited = 0;
        for (int i = end; i > 0 && (hangUps < wanted || Counts[i].Abandoned == 0); i--)
        {
            hangUps += Counts[i].Abandoned;
            waited += atRisk[i] * (times[i] - times[i - 1]);
        }
        return Numeric.Ratio(hangUps, waited);
    }

    private int IndexAt(double time)
    {
        int found = Array.BinarySearch(times, time);
        return found >= 0 ? found : ~found - 1;
    }
}
