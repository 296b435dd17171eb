namespace MmnG;

/// <summary>Names teams after their main queues, such as "Sales + Support".</summary>
internal static class TeamNames
{
    private const double MainShare = 0.8;
    private const int UsualMostQueues = 3;

    /// <summary>A different name for each team. Of two with the same main queues, the later also names a further one.</summary>
    public static Dictionary<FoundTeam, string> Of(List<FoundTeam> teams, string[] queues)
    {
        Dictionary<FoundTeam, string> names = [];
        List<HashSet<int>> namedSets = [];
        var used = new HashSet<string>(StringComparer.OrdinalIgnoreCase);

        // A team of few queues has no further one to name, so it chooses first.
        foreach (FoundTeam team in teams.OrderBy(team => team.Queues.Count))
        {
            List<int> named = MainQueues(team);
            while (named.Count < team.Queues.Count && namedSets.Exists(set => set.SetEquals(named)))
                named.Add(team.QueuesByCalls.ElementAt(named.Count));
            namedSets.Add([.. named]);

            string name = Spelled(named.Select(queue => queues[queue]));
            string unique = name;
            for (int number = 2; !used.Add(unique); number++)
                unique = Invariant($"{name} ({number})");
            names.Add(team, unique);
        }
        return names;
    }

    private static List<int> MainQueues(FoundTeam team)
    {
        List<int> main = [];
        long calls = 0;
        foreach (int queue in team.QueuesByCalls.Take(UsualMostQueues))
        {
            main.Add(queue);
            calls += team.Group.Calls[queue];
            if (calls >= MainShare * team.Group.Total)
                break;
        }
        return main;
    }

    private static string Spelled(IEnumerable<string> queues)
    {
        string name = string.Join(" + ", queues.Select(queue => queue.Length == 0 ? "No queue" : queue));
        return ExcelSpelling.MayChange(name) ? $"Team {name}" : name;
    }
}
