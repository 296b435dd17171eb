namespace MmnG;

/// <summary>One patience for every queue, or one for each.</summary>
internal sealed class PatienceSet
{
    private readonly Dictionary<string, Patience> byQueue = new(StringComparer.OrdinalIgnoreCase);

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
            bool overlaps = member.Queue is null ? members.Count > 1 : byQueue.ContainsKey(member.Queue);
            if (overlaps)
            {
                throw Problem.InvalidPatience.Error(
                    $"-Patience has {members.Count} values that are not each for a different queue. "
                        + $"Give one, or the estimates from -GroupBy Queue; "
                        + $"Merge-MmnGPatience joins several of one queue."
                );
            }

            if (member.Queue is not null)
                byQueue.Add(member.Queue, member);
        }
    }

    public IReadOnlyList<Patience> Members { get; }

    public bool Has(string? queue) => byQueue.ContainsKey(queue ?? "");

    public Patience For(string? queue)
    {
        if (byQueue.Count == 0)
            return Members[0];
        if (byQueue.TryGetValue(queue ?? "", out Patience? own))
            return own;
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
                + $"Add one for it, or give one patience fitted without -GroupBy."
        );
    }
}
