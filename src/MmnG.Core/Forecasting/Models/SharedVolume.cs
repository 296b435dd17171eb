namespace MmnG;

/// <summary>
/// A thin queue, as a share of all calls. Its days without calls are true zeros, which a model of logarithms cannot
/// take.
/// </summary>
internal sealed class SharedVolume : VolumeModel
{
    private const double PriorCalls = 5;

    private readonly OwnVolume whole;
    private readonly Past past;
    private readonly double[][] shares;

    /// <param name="series">The queue's calls.</param>
    /// <param name="whole">The forecast of all queues together.</param>
    /// <param name="past">What is known.</param>
    /// <param name="days">The days on which the queue could have had calls.</param>
    public SharedVolume(CallSeries series, OwnVolume whole, Past past, IEnumerable<int> days)
    {
        this.whole = whole;
        this.past = past;
        double[][] own = Profiles.ForEachWeekday(series.Slots);
        double[][] all = Profiles.ForEachWeekday(series.Slots);
        foreach (int day in days)
        {
            double weight = past.Recency(day, DayShares.HalfLifeDays);
            own[past.WeekdayOf(day)].Add(series[day].Calls, weight);
            all[past.WeekdayOf(day)].Add(past.History.Whole[day].Calls, weight);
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

    public override double[] CallsOn(int day) => whole.CallsOn(day).Times(shares[past.WeekdayOf(day)]);
}
