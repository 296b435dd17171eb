namespace MmnG;

/// <summary>The agents of one team in one interval, as a log shows them or as a plan needs them.</summary>
public sealed class TeamInterval : TeamRow
{
    /// <remarks>A plan also sets ScheduledAgents, Shrinkage, Occupancy and SimulatedAgents.</remarks>
    internal TeamInterval(TimeSlot slot, string team, IEnumerable<string> queues, double agents)
        : base(slot, MmnG.RowKind.Team)
    {
        Team = team;
        Queues = QueueList.Write(queues);
        Agents = agents;
    }
}
