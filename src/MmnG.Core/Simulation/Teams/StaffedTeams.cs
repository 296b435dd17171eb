namespace MmnG;

/// <summary>A stretch with its people, by slot and team.</summary>
internal sealed record StaffedTeams(TeamStretch Stretch, double[][] Agents)
{
    /// <summary>Of one replication, in calls.</summary>
    public double Work => TeamSimulator.Work(Stretch, Agents);

    /// <summary>
    /// By queue. Each team's people are shared among its queues by their load, so that the queues' add up to the teams'.
    /// </summary>
    public double[] PeopleByQueue(int slot)
    {
        double[] people = new double[Stretch.Queues.Length];
        for (int team = 0; team < Stretch.Teams.Length; team++)
        {
            bool IsTaken(int queue) => Stretch.Skill(team, queue) is not null && Stretch.Row(slot, queue) is not null;
            double LoadOf(int queue) => Stretch.Row(slot, queue)!.Traffic.Load;

            int[] taken = [.. Enumerable.Range(0, people.Length).Where(IsTaken)];
            double load = taken.Sum(LoadOf);
            foreach (int queue in taken)
                people[queue] += Agents[slot][team] * (load > 0 ? LoadOf(queue) / load : 1.0 / taken.Length);
        }
        return people;
    }
}
