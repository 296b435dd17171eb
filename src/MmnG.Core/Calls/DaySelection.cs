namespace MmnG;

/// <summary>The calendar days from one to another, both included, less some.</summary>
internal sealed class DaySelection
{
    private readonly long first;
    private readonly long last;
    private readonly HashSet<long> excluded;

    public DaySelection(DateTime? from, DateTime? to, IEnumerable<DateTime> excludedDates)
    {
        first = DayNumber((from ?? DateTime.MinValue).Ticks);
        last = DayNumber((to ?? DateTime.MaxValue).Ticks);
        excluded = [.. excludedDates.Select(date => DayNumber(date.Ticks))];
        if (first > last)
        {
            throw Problem.ConflictingValues.Error(
                $"-From {from:yyyy-MM-dd} is after -To {to:yyyy-MM-dd}, which leaves no day. "
                    + $"Give the earlier day to -From."
            );
        }
    }

    [MethodImpl(Compilation.Hot)]
    public bool Includes(long ticks)
    {
        long day = DayNumber(ticks);
        return day >= first && day <= last && !excluded.Contains(day);
    }

    /// <summary>The days that are in both selections.</summary>
    public DaySelection Within(DaySelection other) =>
        new(
            DateOf(Math.Max(first, other.first)),
            DateOf(Math.Min(last, other.last)),
            excluded.Union(other.excluded).Select(DateOf)
        );

    private static DateTime DateOf(long day) => new(day * TimeSpan.TicksPerDay);

    private static long DayNumber(long ticks) => ticks / TimeSpan.TicksPerDay;
}
