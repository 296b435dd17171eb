namespace MmnG;

/// <summary>A patience for each of some queues, and at most one without a queue, for all others.</summary>
internal sealed class PatienceSet
{
    private readonly Dictionary<string, Patience> byQueue = new(StringComparer.OrdinalIgnoreCase);
    private readonly Patience? forOthers;

    public PatienceSet(IReadOnlyList<Patience> members)
    {
        Members = members;
        if (members.Count == 0)
        {
            throw Problem.InvalidPatience.Error(
                $"-Patience is empty. Give an estimate, a mean such as 4m, or Infinite."
            );
        }

        foreach (Patience member in members)
        {
            bool overlaps = member.Queue is null ? forOthers is not null : byQueue.ContainsKey(member.Queue);
            if (overlaps)
            {
                throw Problem.InvalidPatience.Error(
                    $"-Patience has {members.Count} values that are not each for a different queue. "
                        + $"Give one, or the estimates from -GroupBy Queue or -Pool; "
                        + $"Merge-MmnGPatience joins several of one queue."
                );
            }

            if (member.Queue is null)
                forOthers = member;
            else
                byQueue.Add(member.Queue, member);
        }
    }

    public IReadOnlyList<Patience> Members { get; }

    public bool Has(string? queue) => forOthers is not null || byQueue.ContainsKey(queue ?? "");

    /// <summary>An interval without calls needs no patience, so its queue needs no estimate.</summary>
    public Patience ForInterval(string? queue, bool hasCalls) => hasCalls || Has(queue) ? For(queue) : Members[0];

    public Patience For(string? queue)
    {
        if (queue is null && forOthers is not null)
            return forOthers;
        if (byQueue.TryGetValue(queue ?? "", out Patience? own))
            return own;
        if (forOthers is not null)
            return forOthers;
        if (string.IsNullOrEmpty(queue) && Members.Count == 1)
            return Members[0];

        string known = Wording.List(byQueue.Keys);
        if (string.IsNullOrEmpty(queue))
        {
            throw Problem.NoPatienceForQueue.Error(
                $"The traffic names no Queue, and -Patience has estimates for {known}. "
                    + $"Measure the intervals with -GroupBy Queue, or give one patience."
            );
        }

        throw Problem.NoPatienceForQueue.Error(
            $"Queue '{queue}' has no estimate; -Patience has {known}. "
                + $"Fit the patience with -Pool, which gives such a queue the estimate of all calls."
        );
    }
}
