namespace MmnG;

/// <summary>Finds the patience that stored rows were computed with. Another would contradict their own figures.</summary>
internal sealed class StoredPatiences(List<Patience> given)
{
    private const double Tolerance = 1e-4;
    private const double LeastAbandon = 1e-9;

    private readonly Dictionary<(string? Queue, string? Label), StaffedRow> witnesses = [];
    private readonly Dictionary<(string? Queue, string? Label), Patience?> found = [];

    /// <summary>Notes a whole row that tells its inputs to the last digit, so that a patience can be tried on it.</summary>
    public void See(StaffedRow row, double agents)
    {
        bool canTell = row is { Method: nameof(Method.Exact), Abandon: > LeastAbandon, HasPatience: false };
        if (canTell && !witnesses.ContainsKey((row.Queue, row.Patience)))
            witnesses.Add((row.Queue, row.Patience), row with { Agents = agents });
    }

    public StaffedRow WithPatience(StaffedRow row)
    {
        if (row.HasPatience)
            return row;
        if (!found.TryGetValue((row.Queue, row.Patience), out Patience? patience))
            found[(row.Queue, row.Patience)] = patience = Find(row.Queue, row.Patience);
        return patience is null
            ? row
            : row with
            {
                HasPatience = true,
                Traffic = row.Traffic with { Patience = patience },
            };
    }

    private static bool Reproduces(Patience patience, StaffedRow row)
    {
        double? abandon = EditedRows.Solve(row.Traffic with { Patience = patience }, row.Agents)?.AbandonProbability;
        double stored = row.Abandon ?? 0;
        return abandon is { } own && Math.Abs(own - stored) <= Tolerance * stored + Rounded.OfNumber(stored).Slack;
    }

    private Patience? Find(string? queue, string? label)
    {
        // A queue's own estimate comes before that of all calls.
        Patience[] fitting =
        [
            .. given
                .Where(patience => patience.Queue is null || queue is null || CellText.Is(patience.Queue, queue))
                .OrderByDescending(patience => (patience.Queue is null) == (queue is null)),
        ];
        Patience? named = Array.Find(fitting, patience => label is null || patience.ToString() == label);

        // Infinite and a mean such as 240s are the whole patience.
        if (label is "Infinite" or [>= '0' and <= '9', .., 's'])
            return named ?? PatienceValues.Many(label)[0];

        // Two estimates may have one label, so it decides only for rows that were simulated, rounded or cut down.
        return witnesses.TryGetValue((queue, label), out StaffedRow? witness)
            ? Array.Find(fitting, patience => Reproduces(patience, witness))
            : named;
    }
}
