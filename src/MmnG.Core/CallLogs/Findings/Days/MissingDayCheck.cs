namespace MmnG;

/// <summary>A day without calls, between the log's first and last, on a weekday that is usually open.</summary>
internal sealed class MissingDayCheck(CheckContext context, DayVolumes days) : Check(context)
{
    private const long Day = TimeSpan.TicksPerDay;

    // With fewer calls on a usual day, none at all may be chance.
    private const int LeastUsualCalls = 10;

    // A longer gap is the user's choice of files, or follows a stray date.
    private const int LongestGapDays = 21;

    public override CallLogFinding? Conclude()
    {
        List<DayVolume> present = days.InOrder();
        List<long> empty = [.. present.Zip(present.Skip(1), DaysBetween).SelectMany(gap => gap)];
        empty.RemoveAll(day => !Context.Options.Selection.IncludesDay(day));
        HashSet<long> allEmpty = [.. empty];
        List<long> missing = empty.FindAll(day => IsUsuallyOpen(day, allEmpty));
        if (missing.Count == 0)
            return null;

        return new(
            "MissingDay",
            Severity.Warning,
            0,
            missing,
            $"The log has no calls on {CheckContext.Count(missing.Count, "day")} of a weekday that is usually open: "
                + $"{CheckContext.ListDays([.. missing.Select(CheckContext.Date)])}. Look for a missing file. If the "
                + $"centre was closed, say so, as in -ExcludeDate {CheckContext.Date(missing[0])}."
        );
    }

    private static IEnumerable<long> DaysBetween(DayVolume earlier, DayVolume later)
    {
        int gap = (int)((later.Midnight - earlier.Midnight) / Day) - 1;
        return Enumerable.Range(1, gap > LongestGapDays ? 0 : gap).Select(step => earlier.Midnight + step * Day);
    }

    private bool IsUsuallyOpen(long day, HashSet<long> allEmpty)
    {
        List<DayVolume> open = days.LikeDays(day);
        int closed = DayVolumes.WeeksAround(day).Count(allEmpty.Contains);
        if (open.Count > 0)
            return open.Count >= closed && IsBusy(open);

        // In a log of one week only the working days around it can tell.
        bool isMidweek = new DateTime(day).DayOfWeek is DayOfWeek.Tuesday or DayOfWeek.Wednesday or DayOfWeek.Thursday;
        bool hasNeighbours = days.Has(day - Day) && days.Has(day + Day);
        return closed == 0 && isMidweek && hasNeighbours && IsBusy(days.Neighbours(day));
    }

    private static bool IsBusy(List<DayVolume> like) =>
        DayVolumes.Median(like.Select(day => day.Calls)) >= LeastUsualCalls;
}
