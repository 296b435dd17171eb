using MathNet.Numerics.Statistics;

namespace MmnG;

/// <summary>Whether a queue can be forecast from its own days, and whether it has lately begun or stopped.</summary>
internal sealed class QueueActivity
{
    // With fewer calls on a usual day, chance swamps the changes from day to day.
    private const double DenseCalls = 20;
    private const double MostEmptyShare = 0.1;
    private const int LeastOwnDays = 7;
    private const int SilentDaysThatEnd = 3;

    public QueueActivity(CallSeries series, Past past)
    {
        int[] active = Array.FindAll(past.Days, day => series[day].Total > 0);
        Days = past.Days;
        if (active.Length == 0 || active.Select(day => series[day].Total).Median() < DenseCalls)
            return;

        // A queue may be closed on a weekday on which others are open.
        HashSet<int> weekdays = [.. active.Where(day => series[day].Total >= DenseCalls / 2).Select(past.WeekdayOf)];
        int[] expected = Array.FindAll(past.Days, day => day >= active[0] && weekdays.Contains(past.WeekdayOf(day)));
        int silentAtEnd = expected.Count(day => day > active[^1]);
        int empty = expected.Count(day => series[day].Total == 0) - silentAtEnd;
        if (empty > MostEmptyShare * expected.Length)
            return;

        HasStopped = silentAtEnd >= SilentDaysThatEnd || (silentAtEnd > 0 && AnotherBegan(past, active[^1]));
        bool isNew = past.Origin - active[0] < LeastOwnDays && active[0] > past.Days[0];
        IsDense = !isNew && !HasStopped;
        Days = HasStopped ? [] : Array.FindAll(past.Days, day => day >= active[0]);
    }

    public bool IsDense { get; }

    /// <summary>
    /// It had calls every day, and has had none on the last few on which others had. It may have been renamed.
    /// </summary>
    public bool HasStopped { get; }

    /// <summary>The days from which its share of all calls is taken.</summary>
    public int[] Days { get; }

    // A busy queue that begins just as this one ends is its new name.
    private static bool AnotherBegan(Past past, int lastActive)
    {
        bool IsBusyAtEnd(CallSeries queue) => queue[past.Days[^1]].Total >= DenseCalls;
        bool IsNew(CallSeries queue) => past.Days.All(day => day >= lastActive || queue[day].Total == 0);
        return past.History.Queues.Any(queue => IsBusyAtEnd(queue) && IsNew(queue));
    }
}
