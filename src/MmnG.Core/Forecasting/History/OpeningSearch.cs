namespace MmnG;

/// <summary>From this day on, these slots of these weekdays are open, or are closed.</summary>
internal sealed record OpeningChange(int Day, bool Opens, int[] Weekdays, SlotRun Slots);

/// <summary>Looks for slots that were busy up to some day and have had only stray calls since, or the reverse.</summary>
/// <param name="history">For its weekdays.</param>
/// <param name="days">The days that could have had calls, in order.</param>
/// <param name="callsOn">A day's calls by slot, or their total as a single slot.</param>
/// <param name="mostStrays">The most calls a day that closed slots may still get.</param>
internal sealed class OpeningSearch(CallHistory history, int[] days, Func<int, double[]> callsOn, double mostStrays)
{
    private const int WeeksBefore = 4;

    // Evidence is the logarithm of a ratio of likelihoods: that closed slots get this share of the calls, or all.
    private const double ClosedShare = 0.03;
    private const double LeastEvidence = 15;

    // Stray calls beside a change are no part of it.
    private const double LeastShareOfBestSlot = 0.01;
    private const double MostShareBeforeOpening = 0.05;
    private const double PriorCalls = 20;

    // Christmas and New Year share a weekday, so two quiet weeks close nothing.
    private const int WeeksThatClose = 3;
    private const int DaysThatClose = 5;
    private const int WeeksThatOpen = 2;
    private const int DaysThatOpen = 3;

    private readonly ILookup<int, int> byWeekday = days.ToLookup(history.WeekdayOf);

    /// <summary>The calls a day that a line may still get when it has closed after being this busy.</summary>
    public static double StraysAfter(double busy) => 1 + 0.02 * busy;

    /// <summary>The clearest change that some weekday has shown for weeks.</summary>
    public OpeningChange? OverWeeks() => Clearest(byWeekday.Select(like => like.ToArray()), HasLastedWeeks);

    /// <summary>The clearest change that has lasted weeks on one weekday, or days on several.</summary>
    public OpeningChange? OverDays()
    {
        int[] workingDays = Array.FindAll(days, day => !history.IsWeekend(day));
        IEnumerable<int[]> groups = byWeekday.Select(like => like.ToArray()).Append(workingDays);
        return Clearest(groups, change => HasLastedWeeks(change) || HasLastedDays(change));
    }

    // What one call before the change, and one after it, say in its favour.
    private static (double Before, double After) Votes(int daysBefore, int daysAfter, bool opens)
    {
        double before = opens ? ClosedShare : 1;
        double after = opens ? 1 : ClosedShare;
        double mean = (before * daysBefore + after * daysAfter) / (daysBefore + daysAfter);
        return (Math.Log(before / mean), Math.Log(after / mean));
    }

    private static double LowerMedian(double[] values) =>
        values.OrderBy(value => value).ElementAt((values.Length - 1) / 2);

    private OpeningChange? Clearest(IEnumerable<int[]> groups, Func<OpeningChange, bool> hasLasted) =>
        groups
            .SelectMany(Candidates)
            .OrderByDescending(change => change.Slots.Sum)
            .Select(change => change with { Weekdays = [.. Enumerable.Range(0, 7).Where(day => Shows(day, change))] })
            .FirstOrDefault(hasLasted);

    [MethodImpl(Compilation.Hot)]
    private List<OpeningChange> Candidates(int[] group)
    {
        List<OpeningChange> candidates = [];
        if (group.Length == 0)
            return candidates;

        double[][] calls = [.. group.Select(callsOn)];
        double[] before = new double[calls[0].Length];
        double[] after = new double[before.Length];
        double[] evidence = new double[before.Length];
        foreach (double[] day in calls)
            after.Add(day, 1);

        int window = WeeksBefore * group.Select(history.WeekdayOf).Distinct().Count();
        for (int split = 1; split <= group.Length - WeeksThatOpen; split++)
        {
            after.Add(calls[split - 1], -1);
            before.Add(calls[split - 1], 1);
            if (split > window)
                before.Add(calls[split - 1 - window], -1);
            if (split < WeeksThatOpen)
                continue;

            Consider(split, opens: true);
            Consider(split, opens: false);
        }
        return candidates;

        [MethodImpl(Compilation.Hot)]
        void Consider(int split, bool opens)
        {
            var votes = Votes(Math.Min(split, window), group.Length - split, opens);
            double best = 0;
            for (int slot = 0; slot < evidence.Length; slot++)
            {
                evidence[slot] = votes.Before * before[slot] + votes.After * after[slot];
                best = Math.Max(best, evidence[slot]);
            }

            SlotRun run = SlotRun.Best(evidence, LeastShareOfBestSlot * best);
            if (run.Sum >= LeastEvidence)
                candidates.Add(new(group[split], opens, [], run));
        }
    }

    // Medians on the busy side, so that one flood is not taken for open hours.
    private bool Shows(int weekday, OpeningChange change)
    {
        double CallsIn(int day) => change.Slots.Of(callsOn(day));
        double[] before = [.. DaysBefore(change, weekday).Select(CallsIn)];
        double[] after = [.. DaysFrom(change, weekday).Select(CallsIn)];
        if (before.Length == 0 || after.Length == 0)
            return false;

        var votes = Votes(before.Length, after.Length, change.Opens);
        if (votes.Before * before.Sum() + votes.After * after.Sum() <= 0)
            return false;

        double busy = LowerMedian(change.Opens ? after : before);
        if (change.Opens)
            return busy > 1 && before.Average() * GrowthOutside(change, weekday) <= 1 + MostShareBeforeOpening * busy;

        // The latest days count for themselves, since it may have opened again.
        double quiet = Math.Max(after.Average(), after.Skip(after.Length - WeeksThatOpen).Average());
        return busy > 0 && quiet <= Math.Min(mostStrays, StraysAfter(busy));
    }

    // Hours that grew with the rest of their day have not opened.
    private double GrowthOutside(OpeningChange change, int weekday)
    {
        double Outside(int day) => callsOn(day).Sum() - change.Slots.Of(callsOn(day)) + PriorCalls;
        double before = DaysBefore(change, weekday).Average(Outside);
        return Math.Max(1, DaysFrom(change, weekday).Average(Outside) / before);
    }

    private IEnumerable<int> DaysBefore(OpeningChange change, int weekday) =>
        byWeekday[weekday].Where(day => day < change.Day).Reverse().Take(WeeksBefore);

    private IEnumerable<int> DaysFrom(OpeningChange change, int weekday) =>
        byWeekday[weekday].Where(day => day >= change.Day);

    private IEnumerable<int> DaysSince(OpeningChange change) =>
        change.Weekdays.Select(weekday => DaysFrom(change, weekday).Count());

    private bool HasLastedWeeks(OpeningChange change) =>
        DaysSince(change).Any(weeks => weeks >= (change.Opens ? WeeksThatOpen : WeeksThatClose));

    private bool HasLastedDays(OpeningChange change) =>
        DaysSince(change).Sum() >= (change.Opens ? DaysThatOpen : DaysThatClose);
}
