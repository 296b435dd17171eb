using MathNet.Numerics.Statistics;

namespace MmnG;

/// <summary>
/// A queue with enough calls to be forecast from its own days: a total for each, spread by its weekday.
/// </summary>
internal sealed class OwnVolume : VolumeModel
{
    // On a weekday with fewer calls, a day without any is chance, and not a missing file.
    private const double FewCalls = 10;
    private const int EmptyWeeksThatClose = 3;

    private readonly Past past;
    private readonly DailyTotals totals;
    private readonly double[][] shares;
    private readonly double[] openShares;

    /// <param name="past">What is known.</param>
    /// <param name="openings">The series, with its weekdays and hours.</param>
    /// <param name="known">The days to learn from; at least one has calls.</param>
    public OwnVolume(Past past, Openings openings, int[] known)
    {
        this.past = past;
        Openings = openings;
        CallSeries series = openings.Restated;
        int[] days = Array.FindAll(known, day => series[day].Total > 0);
        FirstDay = days[0];
        totals = new(series, past, days);
        double[][] seen = DayShares.ByWeekday(series, past, days, totals.Weights);
        ThinHours = new(series, past, days, [.. seen.Select((day, weekday) => day.Times(totals.Usual[weekday]))]);
        shares = [.. Enumerable.Range(0, 7).Select(ThinHours.SharesOn)];

        // Only weeks with calls tell whether a weekday is open. Others are missing from the history.
        HashSet<int> weeks = [.. days.Select(WeekOf)];
        ILookup<int, int> couldHaveCalls = past
            .Span.Where(day => day >= days[0] && weeks.Contains(WeekOf(day)) && !IsSetAside(day))
            .Where(day => !openings.WasClosedOn(day))
            .ToLookup(past.WeekdayOf);
        openShares =
        [
            .. Enumerable.Range(0, 7).Select(weekday => OpenShare(series, weekday, [.. couldHaveCalls[weekday]])),
        ];

        bool IsUnseen(int weekday) =>
            !couldHaveCalls.Contains(weekday)
            && past.Span.Any(day => past.WeekdayOf(day) == weekday && IsSetAside(day));
        Unseen = [.. Enumerable.Range(0, 7).Where(IsUnseen)];
    }

    /// <summary>
    /// The weekdays that the history has only as holidays or part days. They are forecast like a middling one.
    /// </summary>
    public int[] Unseen { get; }

    /// <summary>The weekdays that used to be busy, and have had no calls for some weeks.</summary>
    public IEnumerable<int> NewlyClosed =>
        Enumerable.Range(0, 7).Where(day => totals.Usual[day] > 0 && openShares[day] == 0);

    public DailyTotals Totals => totals;

    public int FirstDay { get; }

    public Openings Openings { get; }

    public ThinHours ThinHours { get; }

    /// <summary>By slot, whatever the level is now.</summary>
    public double[] UsualCalls(int weekday)
    {
        int like = Unseen.Contains(weekday) ? MiddlingWeekday() : weekday;
        return shares[like].Times(UsualTotal(like));
    }

    public double UsualTotal(int weekday) => totals.Usual[weekday] * openShares[weekday];

    public bool IsBusy(int weekday) => UsualTotal(weekday) > DailyTotals.BusyShare * totals.Usual.Max();

    public override double[] CallsOn(int day)
    {
        if (Unseen.Contains(past.WeekdayOf(day)))
            day += MiddlingWeekday() - past.WeekdayOf(day);

        int weekday = past.WeekdayOf(day);
        return shares[weekday].Times(totals.On(day) * openShares[weekday]);
    }

    private int WeekOf(int day) => day - past.WeekdayOf(day);

    private bool IsSetAside(int day) =>
        !past.Calendar.IsOrdinary(past.History.DateOf(day)) || past.PartDays.Contains(day);

    private double OpenShare(CallSeries series, int weekday, int[] days)
    {
        if (totals.Usual[weekday] == 0 || Openings.HasClosed(weekday))
            return 0;
        if (totals.Usual[weekday] < FewCalls)
            return days.Select(day => series[day].Total > 0 ? 1.0 : 0).Mean();

        int lastOpen = Array.FindLastIndex(days, day => series[day].Total > 0);
        return days.Length - 1 - lastOpen >= EmptyWeeksThatClose ? 0 : 1;
    }

    private int MiddlingWeekday()
    {
        int[] byVolume =
        [
            .. Enumerable.Range(0, 7).Where(day => totals.Usual[day] > 0).OrderBy(day => totals.Usual[day]),
        ];
        return byVolume[byVolume.Length / 2];
    }
}
