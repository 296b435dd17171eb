namespace MmnG;

/// <summary>
/// Tells whether too few hang-ups leave a run's answers unsure. It judges only the busiest row of each queue's
/// estimate, so its cost does not grow with the rows.
/// </summary>
internal sealed class UnsureStaffingWatch(StaffingGoal goal, CancellationToken cancellation = default)
{
    private const double Confidence = 0.95;
    private const double QuietShare = 0.02;
    private const double QuietAgents = 1;

    private readonly ConfidenceSearch search = new(goal, Confidence, cancellation);
    private readonly Dictionary<string, Row> busiest = [];

    /// <param name="answer">A result.</param>
    /// <param name="place">Names its row, if it has one.</param>
    public void See(Staffing answer, Func<string?> place)
    {
        if (answer.Traffic.Patience is not PatienceEstimate estimate)
            return;
        string queue = estimate.Queue ?? "";
        double mostLoad = busiest.TryGetValue(queue, out Row? known) ? known.Traffic.Load : 0;
        if (answer.OfferedLoad > mostLoad)
            busiest[queue] = new(answer.Traffic, estimate, answer.Agents, place());
    }

    public RunWarning? Warning()
    {
        foreach (Row row in busiest.Values.OrderByDescending(row => row.Traffic.Load))
        {
            if (WideRange(row) is { } range)
                return new("Unsure", Describe(row, range));
        }
        return null;
    }

    private static string Describe(Row row, NeededAgents range)
    {
        string place = row.Place is null ? "" : $"{row.Place}: ";
        string ofQueue = row.Estimate.Queue is { } queue ? $" of queue '{queue}'" : "";
        return Invariant(
            $"{place}The answer is {row.Agents:0.##} agents, but the {row.Estimate.Abandoned} hang-ups behind the "
                + $"patience{ofQueue} leave anything from {range.Lower:0.##} to {range.Upper:0.##} open. "
                + $"Estimate it from a longer log, or add -Confidence {Confidence:0%} to see the range of every row."
        );
    }

    private NeededAgents? WideRange(Row row)
    {
        try
        {
            NeededAgents outer = search.OuterRange(row.Traffic, row.Agents);
            double move = Math.Max(row.Agents - outer.Lower, outer.Upper - row.Agents);
            bool isWide = move > QuietAgents && move > QuietShare * row.Agents;
            return isWide ? search.Range(row.Traffic, row.Agents) : null;
        }
        catch (MmnGException)
        {
            // An approximation may not hold at a limit. Nobody asked for the range, so that must not fail the run.
            return null;
        }
    }

    private sealed record Row(Traffic Traffic, PatienceEstimate Estimate, double Agents, string? Place);
}
