namespace MmnG;

/// <summary>The days that the user says are not ordinary, past and future.</summary>
internal sealed class WorkCalendar(
    IEnumerable<DateTime> holidays,
    IEnumerable<DateTime> closedDates,
    IEnumerable<DayOfWeek> closedWeekdays
)
{
    private readonly HashSet<DateTime> holidays = [.. holidays];
    private readonly HashSet<DateTime> closedDates = [.. closedDates];
    private readonly HashSet<DayOfWeek> closedWeekdays = [.. closedWeekdays];

    /// <summary>The dates on which the volume moved to a new level.</summary>
    public IReadOnlyList<DateTime> Changes { get; init; } = [];

    public bool IsHoliday(DateTime date) => holidays.Contains(date);

    public bool IsClosed(DateTime date) => closedDates.Contains(date) || closedWeekdays.Contains(date.DayOfWeek);

    public bool IsOrdinary(DateTime date) => !IsHoliday(date) && !IsClosed(date);

    /// <summary>A break in the usual week, after which callers catch up.</summary>
    public bool IsBreak(DateTime date) => IsHoliday(date) || closedDates.Contains(date);
}
