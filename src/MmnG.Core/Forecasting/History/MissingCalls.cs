namespace MmnG;

/// <summary>
/// The intervals of one queue whose calls are not known. Each is taken to have had the calls of that time on like
/// days, in proportion to how busy the rest of its day was.
/// </summary>
internal sealed class MissingCalls(CallSeries queue, int days)
{
    private const int MostPeers = 4;

    // A few known calls say little about the rest of their day.
    private const double PriorCalls = 20;

    private readonly HashSet<(int Day, int Slot)> missing = [];

    public void Add(int day, int slot) => missing.Add((day, slot));

    /// <summary>Adds the likely calls to the queue and to the whole. A day without any calls stays missing.</summary>
    public void FillIn(CallSeries whole)
    {
        var likely = missing.Where(gap => whole[gap.Day].Total > 0).ToDictionary(gap => gap, Likely);
        foreach (var gap in likely)
        {
            queue.Add(gap.Key.Day, gap.Key.Slot, gap.Value, handleTime: null);
            whole.Add(gap.Key.Day, gap.Key.Slot, gap.Value, handleTime: null);
        }
    }

    private double Likely((int Day, int Slot) gap)
    {
        int[] peers = Peers(gap.Day, gap.Slot, step: 7);
        if (peers.Length == 0 && queue[gap.Day].Total > 0)
            peers = Peers(gap.Day, gap.Slot, step: 1);
        return peers.Length == 0 ? 0 : peers.Average(peer => queue[peer].Calls[gap.Slot] * Ratio(gap.Day, peer));
    }

    // Later days serve only where no earlier one does, so that a trial of the forecast does not see its future.
    private int[] Peers(int day, int slot, int step)
    {
        bool IsKnown(int peer) => queue[peer].Total > 0 && !missing.Contains((peer, slot));
        int[] Nearest(int apart) =>
            [.. Enumerable.Range(1, days / step).Select(count => day + count * apart).Where(IsKnown).Take(MostPeers)];

        return Nearest(-step) is [_, ..] earlier ? earlier : Nearest(step);
    }

    private double Ratio(int day, int peer)
    {
        bool IsKnownOnBoth(int slot) => !missing.Contains((day, slot)) && !missing.Contains((peer, slot));
        double KnownCalls(int of) => queue[of].Calls.Where((_, slot) => IsKnownOnBoth(slot)).Sum();

        return (KnownCalls(day) + PriorCalls) / (KnownCalls(peer) + PriorCalls);
    }
}
