namespace MmnG;

/// <summary>
/// Finds the steps in one series of days. Of all likely cuts, the weakest is dropped until each that is left holds
/// against its neighbours.
/// </summary>
internal sealed class StepSearch
{
    private const int DaysCompared = 20;
    private const int DaysInMonth = 30;
    private const double LeastSpread = 0.01;

    private readonly DayLevel[] days;
    private readonly StepRule rule;
    private readonly double spread;
    private readonly HashSet<int> declared;
    private readonly List<int> cuts;
    private readonly Dictionary<(int From, int Cut, int End), StepEvidence> weighed = [];

    private StepSearch(DayLevel[] days, IEnumerable<int> declaredDays, StepRule rule)
    {
        this.days = days;
        this.rule = rule;
        double[] values = Array.ConvertAll(days, day => day.Value);
        IEnumerable<double> moves = values.Skip(1).Select((value, i) => Math.Abs(value - values[i]));
        spread = Math.Max(LeastSpread, Robust.Deviation(moves) / Math.Sqrt(2));

        IEnumerable<int> positions = declaredDays.Select(first => Array.FindIndex(days, day => day.Day >= first));
        declared = [.. positions.Where(position => position > 0)];
        cuts = [.. LevelRuns.Cuts(values, spread).Union(declared).OrderBy(cut => cut)];
    }

    /// <summary>In order of time. Only the last can be a suspected one.</summary>
    public static List<LevelStep> In(DayLevel[] days, IEnumerable<int> declaredDays, StepRule rule) =>
        days.Length < 2 ? [] : new StepSearch(days, declaredDays, rule).Steps();

    private List<LevelStep> Steps()
    {
        while (WeakestThatFails() is { } weakest)
            cuts.RemoveAt(weakest);

        // Only now are the runs long enough to be compared with those of other months.
        return [.. Enumerable.Range(0, cuts.Count).Where(i => IsDeclared(i) || !IsMonthly(i)).Select(StepAt)];
    }

    private int? WeakestThatFails()
    {
        IEnumerable<int> failing = Enumerable.Range(0, cuts.Count).Where(i => !Holds(i));
        return failing.OrderBy(i => EvidenceAt(i).Deviations).Select(i => (int?)i).FirstOrDefault();
    }

    private bool IsDeclared(int i) => declared.Contains(cuts[i]);

    private bool IsLast(int i) => i == cuts.Count - 1;

    private int DaysBefore(int i) => cuts[i] - (i > 0 ? cuts[i - 1] : 0);

    private int DaysAfter(int i) => (IsLast(i) ? days.Length : cuts[i + 1]) - cuts[i];

    private bool Holds(int i)
    {
        if (IsDeclared(i) && rule.TrustsDeclared)
            return true;

        StepEvidence evidence = EvidenceAt(i);
        bool isClear = evidence.Deviations >= rule.LeastDeviations && Math.Abs(evidence.Size) >= rule.LeastSize;
        bool hasDays = DaysBefore(i) >= rule.LeastDays && (IsLast(i) || DaysAfter(i) >= rule.LeastDays);
        return isClear && hasDays && !evidence.IsGradual() && !(DaysAfter(i) <= DaysCompared && evidence.HasPassed());
    }

    private bool IsMonthly(int i) =>
        EvidenceAt(i).RecursAfter(-DaysInMonth, days) || EvidenceAt(i).RecursAfter(DaysInMonth, days);

    // A return to the level before the last step, as after a campaign, needs less proof than a new level.
    private bool IsReturn(int i) =>
        i > 0 && Math.Abs(EvidenceAt(i).Size + EvidenceAt(i - 1).Size) < Math.Abs(EvidenceAt(i - 1).Size) / 2;

    private LevelStep StepAt(int i) => new(days[cuts[i]].Day, EvidenceAt(i).Size, KindAt(i)) { Doubt = DoubtAt(i) };

    // The new level is a mean of few days, and may not have settled. By the rule of succession, a level that has held
    // for n days moves again with a chance of 1 / (n + 2).
    private double DoubtAt(int i)
    {
        double ofMean = EvidenceAt(i).VarianceOfLaterDay / DaysAfter(i);
        double move = Math.Min(Math.Abs(EvidenceAt(i).Size), Uncertainty.CautiousShare);
        return ofMean + move * move / (DaysAfter(i) + 2);
    }

    private StepKind KindAt(int i)
    {
        if (IsDeclared(i))
            return StepKind.Declared;
        return DaysAfter(i) >= rule.LeastDays || IsReturn(i) ? StepKind.Found : StepKind.Suspected;
    }

    private StepEvidence EvidenceAt(int i)
    {
        int cut = cuts[i];
        int from = cut - Math.Min(DaysBefore(i), DaysCompared);
        int end = cut + Math.Min(DaysAfter(i), DaysCompared);
        if (!weighed.TryGetValue((from, cut, end), out StepEvidence? evidence))
            weighed[(from, cut, end)] = evidence = new(Between(from, cut), Between(cut, end), spread);
        return evidence;
    }

    private DayLevel[] Between(int from, int end) => [.. new ArraySegment<DayLevel>(days, from, end - from)];
}

/// <summary>What it takes to be a step.</summary>
/// <param name="LeastDays">On each side.</param>
/// <param name="LeastSize">On the log scale. The forecast follows smaller moves without a step.</param>
/// <param name="LeastDeviations">How far beyond chance.</param>
/// <param name="TrustsDeclared">Whether a declared date needs no evidence.</param>
internal sealed record StepRule(int LeastDays, double LeastSize, double LeastDeviations, bool TrustsDeclared)
{
    public static StepRule AllDays { get; } = new(LeastDays: 8, LeastSize: 0.1, LeastDeviations: 4.5, true);

    // Seven weekdays give chance seven tries, each on few days.
    public static StepRule OneWeekday { get; } = new(LeastDays: 4, LeastSize: 0.15, LeastDeviations: 5, false);
}
