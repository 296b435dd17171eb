namespace MmnG;

/// <summary>
/// The quiet slots in which calls come too steadily to be strays. Each has had too few to go by alone, so they share
/// a rate.
/// </summary>
internal sealed class ThinHours
{
    // A slot is quiet below both of these.
    private const double QuietCalls = 0.5;
    private const double QuietShareOfPeak = 0.1;

    // Evidence is the logarithm of the ratio of the likelihoods of these two. They are level at a call in eight hours.
    private const double OpenCallsPerHour = 0.3;
    private const double StrayCallsPerHour = 0.04;
    private const double EvidenceForAll = 3;
    private const double EvidenceForAnException = 8;

    // A shorter time is the callers who ring just before opening or after closing.
    private const double LeastHours = 2;
    private const int DaysUsed = 56;
    private const double PriorCalls = 20;

    private readonly CallSeries series;
    private readonly Past past;
    private readonly double hoursPerSlot;
    private readonly double[][] usual;
    private readonly double[][] rates;

    /// <param name="series">The calls.</param>
    /// <param name="past">What is known.</param>
    /// <param name="days">Those of its days on which the series has calls; at least one.</param>
    /// <param name="usual">The calls of a usual week, by weekday and slot.</param>
    public ThinHours(CallSeries series, Past past, int[] days, double[][] usual)
    {
        this.series = series;
        this.past = past;
        this.usual = usual;
        hoursPerSlot = 24.0 / series.Slots;
        QuietBelow = Math.Min(QuietCalls, QuietShareOfPeak * usual.Max(day => day.Max()));
        rates = Profiles.ForEachWeekday(series.Slots);
        foreach (var like in days.Where(day => day > days[^1] - DaysUsed).GroupBy(past.History.IsWeekend))
            Fit([.. like]);
    }

    public double QuietBelow { get; }

    /// <summary>Whether the slot is staffed however few its calls. Among thin hours, a busier one always is.</summary>
    public bool IsOpen(int weekday, int slot) =>
        rates[weekday][slot] > 0 || (usual[weekday][slot] >= QuietBelow && rates[weekday].Any(rate => rate > 0));

    /// <summary>The shares of a weekday's calls by slot, with those of its thin hours evened out.</summary>
    public double[] SharesOn(int weekday) =>
        usual[weekday]
            .Select((calls, slot) => rates[weekday][slot] > 0 ? rates[weekday][slot] : calls)
            .ToArray()
            .ScaledTo(1);

    private void Fit(int[] days)
    {
        bool[] isOpen = OpenSlots(EvidenceBySlot(days));
        if (isOpen.Count(open => open) * hoursPerSlot < LeastHours)
            return;

        bool IsClosed(IEnumerable<int> like) =>
            EvidenceBySlot(like).Where((_, slot) => isOpen[slot]).Sum() < -EvidenceForAnException;
        int[] openDays = [.. days.GroupBy(past.WeekdayOf).Where(like => !IsClosed(like)).SelectMany(like => like)];
        double[] came = SumsWhereQuiet(openDays, calls => calls).Times(Mask(isOpen));
        double[] seen = SumsWhereQuiet(openDays, _ => 1).Times(Mask(isOpen));
        if (came.Sum() == 0)
            return;

        double rate = came.Sum() / seen.Sum();
        double[] ratios = Profiles.ShrunkRatios(came, seen.Times(rate), PriorCalls);
        foreach (int weekday in openDays.Select(past.WeekdayOf).Distinct())
        {
            bool IsThin(int slot) => isOpen[slot] && usual[weekday][slot] < QuietBelow;
            rates[weekday] = [.. ratios.Select((ratio, slot) => IsThin(slot) ? rate * ratio : 0)];
        }
    }

    private static double[] Mask(bool[] isOpen) => Array.ConvertAll(isOpen, open => open ? 1.0 : 0);

    // All quiet slots get one verdict, except runs of them that clearly differ.
    private static bool[] OpenSlots(double[] evidence)
    {
        bool mostAreOpen = evidence.Sum() > EvidenceForAll;
        bool[] isOpen = Array.ConvertAll(evidence, each => mostAreOpen && each != 0);

        // A slot without evidence is busy, and ends a run.
        double[] against = Array.ConvertAll(evidence, each => each == 0 ? double.NegativeInfinity
            : mostAreOpen ? -each
            : each);
        while (SlotRun.Best(against) is { Sum: > EvidenceForAnException } run)
        {
            foreach (int slot in run.Slots)
                (isOpen[slot], against[slot]) = (!mostAreOpen, double.NegativeInfinity);
        }
        return isOpen;
    }

    // One night's flood counts for little.
    private double[] EvidenceBySlot(IEnumerable<int> days)
    {
        double mostCalls = Math.Max(1, hoursPerSlot);
        double perCall = Math.Log(OpenCallsPerHour / StrayCallsPerHour);
        double perSlot = (OpenCallsPerHour - StrayCallsPerHour) * hoursPerSlot;
        return SumsWhereQuiet(days, calls => perCall * Math.Min(calls, mostCalls) - perSlot);
    }

    private double[] SumsWhereQuiet(IEnumerable<int> days, Func<double, double> valueOf)
    {
        double[] sums = new double[series.Slots];
        foreach (int day in days)
        {
            double[] expected = usual[past.WeekdayOf(day)];
            double[] calls = series[day].Calls;
            for (int slot = 0; slot < sums.Length; slot++)
                sums[slot] += expected[slot] < QuietBelow ? valueOf(calls[slot]) : 0;
        }
        return sums;
    }
}
