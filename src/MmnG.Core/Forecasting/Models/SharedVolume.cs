namespace MmnG;

/// <summary>
/// A thin queue, which borrows the week's pattern of all calls. Its days without calls are true zeros, which a model
/// of logarithms cannot take.
/// </summary>
internal sealed class SharedVolume : VolumeModel
{
    private const double PriorCalls = 5;

    // The logarithm of the ratio of the likelihoods that it rises and falls with the others, and that it does not.
    private const double EvidenceToFollow = 3;
    private const double OrdinaryChange = 0.1;

    private readonly OwnVolume whole;
    private readonly Past past;
    private readonly bool followsOthers;
    private readonly double[][] shares;

    /// <param name="series">The queue's calls.</param>
    /// <param name="whole">The forecast of all queues together.</param>
    /// <param name="past">What is known.</param>
    /// <param name="days">The days on which the queue could have had calls.</param>
    public SharedVolume(CallSeries series, OwnVolume whole, Past past, int[] days)
    {
        this.whole = whole;
        this.past = past;
        double evidence = days.GroupBy(past.WeekdayOf).Sum(like => EvidenceOfFollowing(series, like));
        followsOthers = evidence > EvidenceToFollow || HasTakenOver(series, days);

        double[][] own = Profiles.ForEachWeekday(series.Slots);
        double[][] all = Profiles.ForEachWeekday(series.Slots);
        foreach (int day in days)
        {
            int weekday = past.WeekdayOf(day);
            double[] weights = OpenThenAndNow(day).Times(past.Recency(day, DayShares.HalfLifeDays));
            double[] measure = followsOthers ? past.History.Whole[day].Calls : whole.UsualCalls(weekday);
            own[weekday].Add(series[day].Calls.Times(weights), 1);
            all[weekday].Add(measure.Times(weights), 1);
        }

        CallsSeen = Profiles.Total(own);
        double share = CallsSeen > 0 ? CallsSeen / Profiles.Total(all) : 0;
        double[] bySlot = Profiles.ShrunkRatios(
            Profiles.OverWeekdays(own),
            Profiles.OverWeekdays(all).Times(share),
            PriorCalls
        );
        shares = new double[7][];
        for (int weekday = 0; weekday < shares.Length; weekday++)
        {
            double expected = share * all[weekday].Times(bySlot).Sum();
            shares[weekday] = bySlot.Times(share * (own[weekday].Sum() + PriorCalls) / (expected + PriorCalls));
        }
    }

    /// <summary>The calls on which the share rests, with older ones counted in part.</summary>
    public double CallsSeen { get; }

    public override double[] CallsOn(int day)
    {
        int weekday = past.WeekdayOf(day);
        return (followsOthers ? whole.CallsOn(day) : whole.UsualCalls(weekday)).Times(shares[weekday]);
    }

    private double EvidenceOfFollowing(CallSeries series, IEnumerable<int> like)
    {
        double Others(int day) => past.History.Whole[day].Total - series[day].Total + PriorCalls;
        double mean = like.Average(Others);
        return like.Sum(day => series[day].Total * Math.Log(Others(day) / mean));
    }

    // A new name for most of the calls, which are as many as before.
    private bool HasTakenOver(CallSeries series, int[] days)
    {
        double all = days.Sum(day => past.History.Whole[day].Total);
        double usual = days.Sum(day => whole.UsualTotal(past.WeekdayOf(day)));
        return days.Sum(day => series[day].Total) > all / 2 && Math.Abs(all - usual) < OrdinaryChange * usual;
    }

    // 1 or 0 by slot.
    private double[] OpenThenAndNow(int day)
    {
        double[] then = past.History.Whole[day].Calls;
        double[] now = whole.UsualCalls(past.WeekdayOf(day));
        bool WasClosed(int slot) => then[slot] == 0 && past.Openings.ChangedAfter(day, slot);
        return [.. now.Select((calls, slot) => calls == 0 || WasClosed(slot) ? 0.0 : 1)];
    }
}
