namespace MmnG;

/// <summary>A whole day whose volume is far from that of its weekday.</summary>
internal sealed class OddDayCheck(CheckContext context, DayVolumes days) : Check(context)
{
    // Ordinary days differ by a quarter or so. The second bound spares a small centre's chance swings.
    private const double LeastFactor = 1.8;
    private const double LeastDeviations = 4.5;

    public override CallLogFinding? Conclude()
    {
        List<DayVolume> odd = days.InOrder().FindAll(IsOdd);
        if (odd.Count == 0)
            return null;

        return new(
            "OddDay",
            Severity.Warning,
            odd.Sum(day => (long)day.Calls),
            odd.Select(day => day.Midnight),
            $"The log has {CheckContext.Count(odd.Count, "day")} far from the weekday's usual volume: "
                + $"{CheckContext.ListDays([.. odd.Select(Describe)])}. If that was a holiday or a fault, leave it out "
                + $"of averages, as in -ExcludeDate {CheckContext.Date(odd[0].Midnight)}."
        );
    }

    private bool IsOdd(DayVolume day)
    {
        // Of two days, either could be the odd one.
        if (days.LikeDays(day.Midnight).Count < 2)
            return false;

        int usual = UsualCalls(day);
        bool isFar = Math.Max(day.Calls, usual) > LeastFactor * Math.Min(day.Calls, usual);
        bool isBeyondChance = Math.Abs(day.Calls - usual) > LeastDeviations * Math.Sqrt(day.Calls + usual);
        return isFar && isBeyondChance && PartDayCheck.FaultOf(day, days) is null;
    }

    // The nearer of two middle values, or two holidays among four days would make the other two odd.
    private int UsualCalls(DayVolume day)
    {
        int[] counts = [.. days.LikeDays(day.Midnight).Append(day).Select(like => like.Calls).OrderBy(calls => calls)];
        int lower = counts[(counts.Length - 1) / 2];
        int upper = counts[counts.Length / 2];
        return day.Calls > lower ? upper : lower;
    }

    private string Describe(DayVolume day) =>
        Invariant(
            $"{CheckContext.Date(day.Midnight)} has {CheckContext.Count(day.Calls, "call")} "
                + $"against {UsualCalls(day):N0}"
        );
}
