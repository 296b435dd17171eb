using MathNet.Numerics.Statistics;

namespace MmnG;

/// <summary>Finds days with a long silence at a time when like days are busy: a cut-off export, or an outage.</summary>
internal sealed class PartDays(CallHistory history, CallSeries series, WorkCalendar calendar)
{
    private const int MostPeers = 4;
    private const int WeeksSearched = 8;

    // Where 15 calls are usual, none at all is no chance. A smaller share is within a day's ordinary error.
    private const double LeastMissingCalls = 15;
    private const double LeastMissingShare = 0.1;

    // A verdict from earlier weeks alone is the same for every later origin.
    private readonly Dictionary<int, bool> settled = [];

    /// <summary>Looks only at days before the origin.</summary>
    public bool Includes(int day, int origin)
    {
        if (settled.TryGetValue(day, out bool isPart))
            return isPart;

        List<int> peers = Peers(day, step: -7, WeeksSearched, origin);
        if (peers.Count >= 2)
            return settled[day] = HasSilence(day, peers);

        peers.AddRange(Peers(day, step: 7, WeeksSearched, origin));
        if (peers.Count == 0 && day == origin - 1)
            peers = WorkingDaysBefore(day, origin);
        return peers.Count > 0 && HasSilence(day, peers);
    }

    private List<int> Peers(int day, int step, int steps, int origin)
    {
        IEnumerable<int> days = Enumerable.Range(1, steps).Select(count => day + count * step);
        bool IsUsable(int peer) => peer < origin && series[peer].Total > 0 && calendar.IsOrdinary(history.DateOf(peer));
        return [.. days.Where(IsUsable).Take(MostPeers)];
    }

    // A history of one week often ends in the middle of the day on which it was exported.
    private List<int> WorkingDaysBefore(int day, int origin)
    {
        bool IsWorkingDay(int other) => !history.IsWeekend(other);
        return IsWorkingDay(day) ? Peers(day, step: -1, steps: 6, origin).FindAll(IsWorkingDay) : [];
    }

    private bool HasSilence(int day, List<int> peers)
    {
        double[] calls = series[day].Calls;
        double usual = peers.Select(peer => series[peer].Total).Median();
        double least = Math.Max(LeastMissingCalls, LeastMissingShare * usual);
        for (int start = 0; start < calls.Length; start++)
        {
            int end = start;
            while (end < calls.Length && calls[end] == 0)
                end++;
            if (end > start && UsualCalls(peers, start, end) >= least)
                return true;
            start = end;
        }
        return false;
    }

    // The lower of two middle values, so that no verdict rests on one busy day of two.
    private double UsualCalls(List<int> peers, int start, int end)
    {
        double[] sums = new double[peers.Count];
        for (int i = 0; i < sums.Length; i++)
        {
            for (int slot = start; slot < end; slot++)
                sums[i] += series[peers[i]].Calls[slot];
        }
        Array.Sort(sums);
        return sums[(sums.Length - 1) / 2];
    }
}
