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
        PartDays = Array.FindAll(ordinary, day => partDays.Includes(day, origin));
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

    /// <summary>Every day from the first to the last that is known.</summary>
    public IEnumerable<int> Span => Enumerable.Range(First, Origin - First);

    public int WeekdayOf(int day) => History.WeekdayOf(day);

    /// <summary>A weight that halves with each half-life of the day's age.</summary>
    public double Recency(int day, double halfLife) => Math.Pow(0.5, (Origin - day) / halfLife);
}
