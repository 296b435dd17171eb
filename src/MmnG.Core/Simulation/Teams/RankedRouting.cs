namespace MmnG;

/// <summary>
/// A call goes to the idle agent of the lowest rank, and among those to the one idle longest. A freed agent takes the
/// call of the lowest priority, and among those the oldest.
/// </summary>
internal sealed class RankedRouting : IRouting
{
    private const double NotTaken = double.PositiveInfinity;

    // By queue, in order of rank.
    private readonly Taker[][] takers;

    // By team and queue.
    private readonly double[][] priorities;

    public RankedRouting(TeamStretch stretch)
    {
        IEnumerable<int> queues = Enumerable.Range(0, stretch.Queues.Length);
        Taker[] TakersOf(int queue) =>
            [
                .. stretch
                    .Takers[queue]
                    .Select(team => new Taker(team, stretch.Skill(team, queue)!.Rank))
                    .OrderBy(taker => taker.Rank),
            ];
        double[] PrioritiesOf(int team) =>
            [.. queues.Select(queue => stretch.Skill(team, queue)?.Priority ?? NotTaken)];

        takers = [.. queues.Select(TakersOf)];
        priorities = [.. Enumerable.Range(0, stretch.Teams.Length).Select(PrioritiesOf)];
    }

    [MethodImpl(Compilation.Hot)]
    public int TeamFor(int queue, double now, double[] freeFrom)
    {
        Taker[] ranked = takers[queue];
        Taker best = ranked[0];
        double idleSince = freeFrom[best.Team];
        for (int i = 1; i < ranked.Length; i++)
        {
            Taker next = ranked[i];
            if (next.Rank > best.Rank && idleSince <= now)
                break;
            if (freeFrom[next.Team] < idleSince)
            {
                best = next;
                idleSince = freeFrom[next.Team];
            }
        }
        return idleSince <= now ? best.Team : -1;
    }

    [MethodImpl(Compilation.Hot)]
    public int QueueFor(int team, WaitingLines lines)
    {
        double[] priorityOf = priorities[team];
        int best = lines.QueueWithCalls(0);
        for (int i = 1; i < lines.QueuesWithCalls; i++)
        {
            int queue = lines.QueueWithCalls(i);
            bool comesFirst =
                priorityOf[queue] == priorityOf[best]
                    ? lines.OldestArrival(queue) < lines.OldestArrival(best)
                    : priorityOf[queue] < priorityOf[best];
            if (comesFirst)
                best = queue;
        }
        return best;
    }

    private readonly record struct Taker(int Team, double Rank);
}
