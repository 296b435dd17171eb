namespace MmnG;

/// <summary>The rows of one queue that answer one question.</summary>
internal sealed class StaffedSeries
{
    private StaffedSeries(StaffedRow[] rows, string name)
    {
        Totals = new(rows);
        Name = name;
        Peak = rows.OrderByDescending(row => row.Agents).ThenByDescending(row => row.Traffic.Load).First();

        // Agents that were edited are given, and no longer what the goal needs.
        if (Peak.Targets is { } targets && !rows.Any(row => row.IsEdited))
            Goal = StaffingGoal.Parse(targets, fractional: rows.Any(row => row.Agents % 1 != 0));
        if (IsTimed)
            Timeline = new(rows);
    }

    /// <summary>In order of time.</summary>
    public StaffedRow[] Rows => Totals.Rows;

    /// <summary>Null for rows without a time or an interval.</summary>
    public Timeline<StaffedRow>? Timeline { get; }

    public StaffingTotals Totals { get; }

    public QueueName Queue => Peak.Queue;

    /// <summary>Empty for the one series of a report without queues.</summary>
    public string Name { get; }

    public StaffedRow Peak { get; }

    public StaffingGoal? Goal { get; }

    public string AgentsLabel => Goal is null ? "Given" : "Needed";

    /// <summary>Whether this is the only series of a queue that has a name.</summary>
    public bool IsWholeQueue => Name.Length > 0 && Queue == Name;

    public bool IsTimed => KindOf(Peak) is not null;

    /// <summary>
    /// By queue; and within one, by method, targets and kind of time, which are then part of the name.
    /// </summary>
    public static List<StaffedSeries> Split(IEnumerable<StaffedRow> rows) =>
        [
            .. MmnG
                .Timeline.Queues(rows)
                .OrderBy(queue => queue.Key)
                .SelectMany(queue => SplitQueue(queue.Key.Text, queue)),
        ];

    private static IEnumerable<StaffedSeries> SplitQueue(string queue, IEnumerable<StaffedRow> rows)
    {
        var kinds = rows.GroupBy(row =>
                (row.Method, row.Targets, row.Traffic.Thresholds.Within, row.Traffic.Definition, KindOf(row))
            )
            .ToList();
        for (int i = 0; i < kinds.Count; i++)
        {
            StaffedRow[] inOrder = [.. kinds[i].OrderBy(row => row.Time?.Instant)];
            string method = PlainWords.Method(kinds[i].Key.Method);
            string name = kinds.Count == 1 ? queue : Invariant($"{queue} ({i + 1}: {method})").Trim();
            yield return new StaffedSeries(inOrder, name);
        }
    }

    private static TimeKind? KindOf(StaffedRow row) => row.Traffic.Interval is null ? null : row.Time?.Kind;
}
