namespace MmnG;

/// <summary>
/// Joins the two most alike groups of agents, again and again. Each group remembers its best partner, so a step
/// compares only the new group with the others, and not every pair.
/// </summary>
internal sealed class GroupMerger
{
    private readonly List<Candidate> left;

    private GroupMerger(IEnumerable<AgentGroup> groups) => left = [.. groups.Select(group => new Candidate(group))];

    /// <summary>The groups that are left, which have absorbed the others.</summary>
    public static List<AgentGroup> Merge(IEnumerable<AgentGroup> groups, int most, IRunObserver observer)
    {
        var merger = new GroupMerger(groups);
        int atFirst = merger.left.Count;
        while (merger.left.Count > most)
        {
            observer.Cancellation.ThrowIfCancellationRequested();
            observer.Progress("Finding teams", 1 - (double)merger.left.Count / atFirst);
            merger.Step();
        }
        return [.. merger.left.Select(candidate => candidate.Group)];
    }

    private void Step()
    {
        Candidate cheapest = Cheapest();
        if (cheapest.Partner is { } partner)
            Join(cheapest, partner);
        else
            FindPartner(cheapest);
    }

    [MethodImpl(Compilation.Hot)]
    private Candidate Cheapest()
    {
        Candidate cheapest = left[0];
        foreach (Candidate candidate in left)
        {
            if (candidate.Cost < cheapest.Cost)
                cheapest = candidate;
        }
        return cheapest;
    }

    [MethodImpl(Compilation.Hot)]
    private void Join(Candidate kept, Candidate absorbed)
    {
        kept.Group.Absorb(absorbed.Group);
        left.Remove(absorbed);
        foreach (Candidate candidate in left)
        {
            if (candidate.Partner == kept || candidate.Partner == absorbed)
                candidate.Partner = null;
        }
        FindPartner(kept);
    }

    // A pair need be known to only one of its two groups, so the others' costs can stay as they are.
    [MethodImpl(Compilation.Hot)]
    private void FindPartner(Candidate seeker)
    {
        seeker.Cost = double.PositiveInfinity;
        foreach (Candidate other in left)
        {
            if (other == seeker)
                continue;

            double cost = seeker.Group.CostOfJoining(other.Group);
            if (cost < seeker.Cost)
                (seeker.Cost, seeker.Partner) = (cost, other);
        }
    }

    private sealed class Candidate(AgentGroup group)
    {
        public readonly AgentGroup Group = group;

        /// <summary>Null until it is sought, and again once it has changed. The cost is then a lower bound.</summary>
        public Candidate? Partner;
        public double Cost = double.NegativeInfinity;
    }
}
