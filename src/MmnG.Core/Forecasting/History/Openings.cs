using MathNet.Numerics.Statistics;

namespace MmnG;

/// <summary>The weekdays and hours of a series that have opened or closed, and its calls had they always been so.</summary>
internal sealed class Openings
{
    private const int MostChanges = 14;

    // Where one queue of several closes, more calls than these are those of another that goes on.
    private const double MostStraysOfAllQueues = 3;

    // A day with less of its weekday's calls is mostly missing, and shows no hours.
    private const double LeastShareOfDay = 0.1;

    // A few calls in the rest of a day say little about how busy it was.
    private const double PriorCalls = 20;

    private readonly CallHistory history;
    private readonly double mostStrays;

    /// <param name="series">The calls as they came.</param>
    /// <param name="history">The history that they belong to.</param>
    /// <param name="ordinary">The ordinary days that may be learned from, with or without calls, in order.</param>
    public Openings(CallSeries series, CallHistory history, IEnumerable<int> ordinary)
    {
        this.history = history;
        mostStrays = series == history.Whole && history.Queues.Length > 1 ? MostStraysOfAllQueues : double.MaxValue;
        Restated = series.Copy();

        // A week without any calls is missing from the history.
        var weeks = ordinary.GroupBy(day => day - history.WeekdayOf(day));
        int[] days = [.. weeks.Where(week => week.Any(day => series[day].Total > 0)).SelectMany(week => week)];
        FindWeekdays(days);
        if (series.Slots > 1)
            FindHours(WithMostOfTheirCalls(days));
    }

    public List<OpeningChange> OfWeekdays { get; } = [];

    public List<OpeningChange> OfHours { get; } = [];

    /// <summary>Without handle times where it differs. A day on which its weekday was closed has no calls.</summary>
    public CallSeries Restated { get; }

    public bool HasClosed(int weekday) => OfWeekdays.Any(change => !change.Opens && change.Weekdays.Contains(weekday));

    /// <summary>Whether the day came before its weekday opened, or after it closed.</summary>
    public bool WasClosedOn(int day) =>
        OfWeekdays.Any(change => change.Weekdays.Contains(history.WeekdayOf(day)) && change.Opens == day < change.Day);

    /// <summary>Whether this slot of the day's weekday opened or closed later.</summary>
    public bool ChangedAfter(int day, int slot)
    {
        bool IsLater(OpeningChange change) => change.Day > day && change.Weekdays.Contains(history.WeekdayOf(day));
        return OfWeekdays.Exists(IsLater) || OfHours.Exists(change => IsLater(change) && change.Slots.Contains(slot));
    }

    /// <summary>Whether this day was changed in a way that was not yet known earlier.</summary>
    public bool WasNewsTo(Openings earlier, int day)
    {
        int Changes(Openings known) =>
            known
                .OfWeekdays.Concat(known.OfHours)
                .Count(change => change.Day <= day && change.Weekdays.Contains(history.WeekdayOf(day)));
        return Changes(this) > Changes(earlier);
    }

    private void FindWeekdays(int[] days)
    {
        int[] open = days;
        while (new OpeningSearch(history, open, day => [Restated[day].Total], mostStrays).OverWeeks() is { } change)
        {
            OfWeekdays.Add(change);
            open = Array.FindAll(open, day => !WasClosedOn(day));
        }
        foreach (int day in days.Except(open).Where(day => Restated[day].Total > 0))
            Restated.Replace(day, new double[Restated.Slots]);
    }

    private int[] WithMostOfTheirCalls(int[] days)
    {
        int[] withCalls = Array.FindAll(days, day => Restated[day].Total > 0);
        var usual = withCalls
            .GroupBy(history.WeekdayOf, day => Restated[day].Total)
            .ToDictionary(totals => totals.Key, totals => totals.Median());
        return Array.FindAll(withCalls, day => Restated[day].Total > LeastShareOfDay * usual[history.WeekdayOf(day)]);
    }

    private void FindHours(int[] days)
    {
        var search = new OpeningSearch(history, days, day => Restated[day].Calls, mostStrays);
        while (OfHours.Count < MostChanges && search.OverDays() is { } change)
        {
            // Hours that held all the calls are a day that has closed, which takes weeks to tell.
            int[] changed = Array.FindAll(days, day => change.Weekdays.Contains(history.WeekdayOf(day)));
            if (!change.Opens && changed.All(day => CallsOutside(change.Slots, day) == 0))
                return;

            OfHours.Add(change);
            foreach (IGrouping<bool, int> like in changed.GroupBy(history.IsWeekend))
            {
                if (change.Opens)
                    Open(change, [.. like]);
                else
                    Close(change, like);
            }
        }
    }

    private void Close(OpeningChange change, IEnumerable<int> days)
    {
        foreach (int day in days)
            Restate(day, change.Slots, new double[Restated.Slots]);
    }

    // Earlier days get the calls of the new hours, in proportion to how busy the rest of each was.
    private void Open(OpeningChange change, int[] days)
    {
        int[] since = Array.FindAll(days, day => day >= change.Day);
        double[] mean = new double[Restated.Slots];
        foreach (int day in since)
            mean.Add(Restated[day].Calls, 1.0 / since.Length);

        double meanOutside = since.Average(day => CallsOutside(change.Slots, day));
        foreach (int day in days.Except(since))
        {
            double ratio = (CallsOutside(change.Slots, day) + PriorCalls) / (meanOutside + PriorCalls);
            Restate(day, change.Slots, mean.Times(ratio));
        }
    }

    private double CallsOutside(SlotRun run, int day) =>
        Restated[day].Calls.Where((_, slot) => !run.Contains(slot)).Sum();

    private void Restate(int day, SlotRun run, double[] calls) =>
        Restated.Replace(day, [.. Restated[day].Calls.Select((came, slot) => run.Contains(slot) ? calls[slot] : came)]);
}
