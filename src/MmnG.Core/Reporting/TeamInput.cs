namespace MmnG;

/// <summary>What a report is told of teams. In the rows of people, a team's name stands in the place of a queue's.</summary>
/// <param name="People">Each team's intervals, which have no calls.</param>
/// <param name="Service">Each queue's intervals, which have no agents.</param>
/// <param name="Skills">Which team takes which queue.</param>
/// <param name="Shifts">The teams' shifts.</param>
/// <param name="Cover">The cover of those shifts.</param>
internal sealed record TeamInput(
    IReadOnlyList<StaffedRow> People,
    IReadOnlyList<StaffedRow> Service,
    IReadOnlyList<(QueueName Team, QueueName Queue)> Skills,
    IReadOnlyList<ShiftRow> Shifts,
    IReadOnlyList<CoverRow> Cover
)
{
    public static readonly TeamInput None = new([], [], [], [], []);

    public bool IsEmpty => People.Count + Service.Count + Shifts.Count + Cover.Count == 0;
}
