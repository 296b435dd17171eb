namespace MmnG;

/// <summary>Decides whose need a roster covers: that of its teams, of the one queue, or of all queues as a pool.</summary>
internal sealed class RosterPlaces
{
    /// <param name="roster">Its working days, each with its team in the place of a queue.</param>
    /// <param name="hasTeams">Whether a team plan or its cover came.</param>
    /// <param name="covered">The queues whose cover came.</param>
    /// <param name="staffed">The queues of the other rows.</param>
    public RosterPlaces(List<ShiftRow> roster, bool hasTeams, string?[] covered, string?[] staffed)
    {
        string?[] queues = covered.Length > 0 ? covered : staffed;

        // Beside a staffing, a team is only a heading on the wall.
        bool isByTeam = hasTeams || (queues.Length == 0 && roster.TrueForAll(day => day.Queue is not null));
        string? pool = queues.Select(queue => (QueueName)queue).Distinct().Count() == 1 ? queues[0] : null;
        var days = roster.ToLookup(day => isByTeam && day.Queue is not null);
        OfTeams = [.. days[true]];
        OfQueues = [.. days[false].Select(day => day with { Queue = pool })];
    }

    public List<ShiftRow> OfTeams { get; }

    public List<ShiftRow> OfQueues { get; }
}
