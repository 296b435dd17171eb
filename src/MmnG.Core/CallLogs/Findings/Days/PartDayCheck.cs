namespace MmnG;

/// <summary>A day without calls at its start or its end, at times when like days have many.</summary>
internal sealed class PartDayCheck(CheckContext context, DayVolumes days) : Check(context)
{
    // Where 15 calls are usual, none at all is no chance. A smaller share than this hardly moves a forecast.
    private const int LeastMissingCalls = 15;
    private const double LeastMissingShare = 0.05;

    /// <summary>Such as "ends at 11:58"; null for a day that is whole.</summary>
    public static string? FaultOf(DayVolume day, DayVolumes days)
    {
        List<DayVolume> peers = PeersOf(day, days);
        if (peers.Count == 0 || peers.Any(peer => IsShiftedByAnHour(day, peer)))
            return null;

        int before = DayVolumes.Median(peers.Select(peer => peer.CallsBefore(day.First)));
        int after = DayVolumes.Median(peers.Select(peer => peer.CallsAfter(day.Last)));
        int usual = DayVolumes.Median(peers.Select(peer => peer.Calls));

        // A day that is also quiet while it lasts is an odd day, such as a holiday.
        if (day.Calls < 0.5 * (usual - before - after))
            return null;

        double least = Math.Max(LeastMissingCalls, LeastMissingShare * usual);
        string start = Invariant($"starts at {new DateTime(day.First):HH:mm}");
        string end = Invariant($"ends at {new DateTime(day.Last):HH:mm}");
        return (before >= least, after >= least) switch
        {
            (true, true) => $"{start} and {end}",
            (true, false) => start,
            (false, true) => end,
            (false, false) => null,
        };
    }

    public override CallLogFinding? Conclude()
    {
        var faults = days.InOrder().Select(day => (Day: day, Text: FaultOf(day, days)));
        var partDays = faults.Where(fault => fault.Text is not null).ToList();
        if (partDays.Count == 0)
            return null;

        string[] described = [.. partDays.Select(fault => $"{CheckContext.Date(fault.Day.Midnight)} {fault.Text}")];
        return new(
            "PartDay",
            Severity.Warning,
            partDays.Sum(fault => (long)fault.Day.Calls),
            partDays.Select(fault => fault.Day.Midnight),
            $"The log has {CheckContext.Count(partDays.Count, "day")} with shorter hours than like days: "
                + $"{CheckContext.ListDays(described)}. Such a day lowers the averages. Export it again if it was cut "
                + $"off, or leave it out, as in -ExcludeDate {CheckContext.Date(partDays[0].Day.Midnight)}."
        );
    }

    // In a log of one week, a working day is compared with the others. Weekends have hours of their own.
    private static List<DayVolume> PeersOf(DayVolume day, DayVolumes days)
    {
        List<DayVolume> peers = days.LikeDays(day.Midnight);
        if (peers.Count > 0 || !IsWorkingDay(day))
            return peers;

        // Two days alone may be the halves of one night.
        List<DayVolume> neighbours = days.Neighbours(day.Midnight).FindAll(IsWorkingDay);
        return neighbours.Count > 1 ? neighbours : [];
    }

    // In a log in UTC, the whole day moves when the clocks change.
    private static bool IsShiftedByAnHour(DayVolume day, DayVolume peer)
    {
        const long Hour = TimeSpan.TicksPerHour;
        long start = day.First - peer.First;
        long end = day.Last - peer.Last;
        return Math.Abs(Math.Abs(start) - Hour) < Hour / 4 && Math.Abs(start - end) < Hour / 4;
    }

    private static bool IsWorkingDay(DayVolume day) => day.Weekday is not (DayOfWeek.Saturday or DayOfWeek.Sunday);
}
