namespace MmnG;

/// <summary>The days that a forecast may learn from. They are those of all queues together.</summary>
internal sealed class Past
{
    public Past(CallHistory history, WorkCalendar calendar, PartDays partDays, int origin)
    {
        History = history;
        Calendar = calendar;
        Origin = origin;

        int earliest = Math.Max(0, origin - Limits.HistoryDays);
        int[] withCalls = [.. Enumerable.Range(earliest, origin - earliest).Where(day => history.Whole[day].Total > 0)];
        int[] ordinary = Array.FindAll(withCalls, day => calendar.IsOrdinary(history.DateOf(day)));
        First = withCalls.Length > 0 ? withCalls[0] : origin;
        Openings = new(history.Whole, history, OrdinaryDaysFrom(First));

        // A silence in hours that were closed is no outage.
        var inTodaysHours = new PartDays(history, Openings.Restated, calendar);
        bool IsPartDay(int day) =>
            partDays.Includes(day, origin) && !Openings.WasClosedOn(day) && inTodaysHours.Includes(day, origin);
        PartDays = Array.FindAll(ordinary, IsPartDay);
        Days = [.. ordinary.Except(PartDays)];
    }

    public CallHistory History { get; }

    public WorkCalendar Calendar { get; }

    /// <summary>The first day that is not known.</summary>
    public int Origin { get; }

    /// <summary>The first day with calls, within the year that is used.</summary>
    public int First { get; }

    /// <summary>The whole, ordinary days with calls, in order.</summary>
    public int[] Days { get; }

    public int[] PartDays { get; }

    /// <summary>Those of all queues together.</summary>
    public Openings Openings { get; }

    /// <summary>Every day from the first to the last that is known.</summary>
    public IEnumerable<int> Span => Enumerable.Range(First, Origin - First);

    /// <summary>With or without calls. A weekend between the last row and the forecast may have had none to list.</summary>
    public IEnumerable<int> OrdinaryDaysFrom(int first)
    {
        int start = History.ForecastStart is { } date && Origin == History.Days ? History.DayOf(date) : Origin;
        IEnumerable<int> weekend = Enumerable.Range(Origin, 2).TakeWhile(day => day < start && History.IsWeekend(day));
        return Span.Concat(weekend).Where(day => day >= first && Calendar.IsOrdinary(History.DateOf(day)));
    }

    public int WeekdayOf(int day) => History.WeekdayOf(day);

    /// <summary>A weight that halves with each half-life of the day's age.</summary>
    public double Recency(int day, double halfLife) => Math.Pow(0.5, (Origin - day) / halfLife);
}
