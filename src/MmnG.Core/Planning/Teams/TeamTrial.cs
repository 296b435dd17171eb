namespace MmnG;

/// <summary>
/// One simulation of a stretch for tuning. It keeps independent samples of each interval and of each queue's day,
/// whose spread shows how far chance reaches.
/// </summary>
internal sealed class TeamTrial
{
    private const int MostSamples = 32;

    private readonly TeamStretch stretch;
    private readonly TeamSums sums;
    private readonly CallTally[][] bySlot;

    // By day, and then by queue.
    private readonly Dictionary<DateTime, CallTally[][]> byDay;
    private int blocks;

    public TeamTrial(TeamSimulator simulator, TeamStretch stretch, double[][] agents, int replications)
    {
        this.stretch = stretch;
        Replications = replications;
        bySlot = EmptySamples(stretch.Slots.Length);
        IEnumerable<DateTime> days = stretch.Slots.Select(slot => slot.Day).Distinct();
        byDay = days.ToDictionary(day => day, _ => EmptySamples(stretch.Queues.Length));
        sums = simulator.Run(stretch, agents, replications, forTuning: true, seeBlock: Add);
    }

    public int Replications { get; }

    private int Samples => Math.Min(blocks, MostSamples);

    public CallTally Total(int slot, int queue) => sums.Tally(slot, queue);

    public CallTally[] OfSlot(int slot) => [.. bySlot[slot].Take(Samples)];

    public CallTally[] OfDay(DateTime day, int queue) => [.. byDay[day][queue].Take(Samples)];

    private static CallTally[][] EmptySamples(int count) =>
        [.. Enumerable.Range(0, count).Select(_ => new CallTally[MostSamples])];

    private void Add(TeamSums block)
    {
        int sample = blocks++ % MostSamples;
        for (int slot = 0; slot < bySlot.Length; slot++)
        {
            CallTally[][] ofDay = byDay[stretch.Slots[slot].Day];
            for (int queue = 0; queue < ofDay.Length; queue++)
            {
                CallTally tally = block.Tally(slot, queue);
                bySlot[slot][sample].Add(tally);

                // Agents' time belongs to no queue, so a target on it does not judge a queue's day.
                ofDay[queue][sample].Add(tally with { Busy = 0, Duty = 0 });
            }
        }
    }
}
