using MathNet.Numerics.Statistics;

namespace MmnG;

/// <summary>Whether a queue can be forecast from its own days, and whether it has lately begun or stopped.</summary>
internal sealed class QueueActivity
{
    // With fewer calls on a usual day, chance swamps the changes from day to day.
    private const double DenseCalls = 20;
    private const double MostEmptyShare = 0.1;
    private const int SilentDaysThatEnd = 3;
    private const int SilentDaysBeforeANewStart = 10;

    // Fewer busy days among days with calls are a flood, and no queue that began or ended.
    private const int LeastBusyDays = 5;
    private const double MostTestCallsADay = 0.5;

    private readonly CallSeries series;
    private readonly Past past;

    public QueueActivity(CallSeries series, Past past)
    {
        this.series = series;
        this.past = past;
        Days = past.Days;
        int[] busy = LatestBusyDays();
        if (IsSteady(busy))
            FollowBusy(busy);
        else
            FollowThin();
    }

    public bool IsDense { get; private set; }

    /// <summary>The first day of a queue that had only stray calls before it.</summary>
    public int? Began { get; private set; }

    /// <summary>
    /// It had calls every day, and has had only strays on the last few on which others had. It may have been renamed.
    /// </summary>
    public bool HasStopped => Days.Length == 0;

    /// <summary>The days from which it is forecast.</summary>
    public int[] Days { get; private set; }

    private double Total(int day) => series[day].Total;

    // The days with more than stray calls, since the last long time without any.
    private int[] LatestBusyDays()
    {
        double[] dense = [.. past.Days.Select(Total).Where(total => total >= DenseCalls)];
        if (dense.Length == 0)
            return [];

        double strays = 2 * OpeningSearch.StraysAfter(dense.Median());
        int[] places = [.. Enumerable.Range(0, past.Days.Length).Where(place => Total(past.Days[place]) > strays)];
        int first = places.Length - 1;
        while (first > 0 && places[first] - places[first - 1] <= SilentDaysBeforeANewStart)
            first--;
        return [.. places.Skip(first).Select(place => past.Days[place])];
    }

    private bool IsSteady(int[] busy)
    {
        if (busy.Length == 0 || busy.Select(Total).Median() < DenseCalls)
            return false;

        int[] earlier = Array.FindAll(past.Days, day => day < busy[0]);
        if (busy.Length < LeastBusyDays && earlier.Sum(Total) > MostTestCallsADay * earlier.Length)
            return false;

        // A queue may be closed on a weekday on which others are open, or may have been.
        var spans = busy.Where(day => Total(day) >= DenseCalls / 2).GroupBy(past.WeekdayOf);
        int[] expected = [.. spans.SelectMany(like => DaysLike(like.First(), like.Last()))];
        return expected.Count(day => Total(day) == 0) <= MostEmptyShare * expected.Length;
    }

    private IEnumerable<int> DaysLike(int first, int last) =>
        past.Days.Where(day => day >= first && day <= last && (day - first) % 7 == 0);

    private void FollowBusy(int[] busy)
    {
        HashSet<int> weekdays = [.. busy.Where(day => Total(day) >= DenseCalls / 2).Select(past.WeekdayOf)];
        int[] since = Array.FindAll(past.Days, day => day > busy[^1]);
        int silentDays = since.Count(day => weekdays.Contains(past.WeekdayOf(day)));
        bool hasEnded = silentDays >= SilentDaysThatEnd || (silentDays > 0 && AnotherBegan(busy[^1]));
        if (hasEnded && since.Average(Total) <= OpeningSearch.StraysAfter(busy.Select(Total).Median()))
        {
            Days = [];
            return;
        }

        int[] earlier = Array.FindAll(past.Days, day => day < busy[0]);
        Days = [.. past.Days.Skip(earlier.Length)];
        Began = earlier.Any(day => weekdays.Contains(past.WeekdayOf(day))) ? busy[0] : null;

        // Its own days must show every weekday.
        IsDense = !earlier.Any(day => day >= past.Origin - 7);
    }

    private void FollowThin()
    {
        if (ThinLevel.LatestChange(series, past) is not { } change)
            return;

        int[] since = Array.FindAll(past.Days, day => day >= change.Day);
        Days = change.HasEnded && since.Average(Total) <= MostTestCallsADay ? [] : since;
        Began = change.HasBegun ? change.Day : null;
    }

    // A busy queue that begins just as this one ends is its new name.
    private bool AnotherBegan(int lastBusy)
    {
        bool IsBusyAtEnd(CallSeries queue) => queue[past.Days[^1]].Total >= DenseCalls;
        bool IsNew(CallSeries queue) => past.Days.All(day => day >= lastBusy || queue[day].Total == 0);
        return past.History.Queues.Any(queue => IsBusyAtEnd(queue) && IsNew(queue));
    }
}
