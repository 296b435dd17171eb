namespace MmnG;

/// <summary>The rows of one queue that answer one question, and their sums.</summary>
internal sealed class StaffedSeries
{
    private StaffedSeries(StaffedRow[] rows, string name)
    {
        (Rows, Name) = (rows, name);
        Peak = rows.OrderByDescending(row => row.Agents).ThenByDescending(row => row.Traffic.Load).First();
        Goal = Peak.Targets is { } targets
            ? StaffingGoal.Parse(targets, fractional: rows.Any(row => row.Agents % 1 != 0))
            : null;
        foreach (
            (StaffedRow before, StaffedRow row) in IsTimed ? rows.Zip(rows.Skip(1), (before, row) => (before, row)) : []
        )
        {
            if (row.Time?.Instant - before.Time?.Instant < (before.Traffic.Interval - 0.001) * TimeSpan.TicksPerSecond)
                throw Problem.InvalidSchedule.Error(
                    $"{row.Place} overlaps {before.Place}, so its agents would count twice. Give each queue one row for each time; a Queue column can also tell sites or what-ifs apart."
                );
        }
    }

    /// <summary>In order of time.</summary>
    public StaffedRow[] Rows { get; }

    /// <summary>Empty for the one series of a report without queues.</summary>
    public string Name { get; }

    public StaffedRow Peak { get; }

    public StaffingGoal? Goal { get; }

    public bool IsTimed => KindOf(Peak) is not null;

    /// <summary>Rows without times may be what-ifs of one interval, and must not be added up.</summary>
    public bool AddsUp => IsTimed || Rows.Length == 1;

    public double Calls => Rows.Sum(row => row.Calls);

    public double? AgentHours => Hours(row => row.Agents);

    public double? Abandon => Mean(row => row.Abandon, row => row.Calls);

    /// <summary>Each interval weighs as much as the calls that its definition counts.</summary>
    public double? ServiceLevel =>
        Mean(
            row => row.ServiceLevel,
            row =>
                row.Traffic.Definition
                    is ServiceLevelDefinition.Answered
                        or ServiceLevelDefinition.ExcludeShortAbandons
                        or ServiceLevelDefinition.ExcludeAbandonsWithinTarget
                && row.ServiceLevel > 1e-6
                    ? row.Calls * ((1 - row.Abandon - row.ServedLate) / row.ServiceLevel ?? 1)
                    : row.Calls
        );

    /// <summary>By queue; and within one, by method, targets and kind of time, which are then part of the name.</summary>
    public static List<StaffedSeries> Split(IEnumerable<StaffedRow> rows) =>
        [
            .. from queue in rows.GroupBy(row => row.Queue ?? "", StringComparer.OrdinalIgnoreCase)
                .OrderBy(queue => queue.Key, StringComparer.OrdinalIgnoreCase)
            let kinds = queue
                .GroupBy(row =>
                    (row.Method, row.Targets, row.Traffic.Thresholds.Within, row.Traffic.Definition, KindOf(row))
                )
                .ToList()
            from kind in kinds
            select new StaffedSeries(
                [.. kind.OrderBy(row => row.Time?.Instant)],
                kinds.Count == 1
                    ? queue.Key
                    : Invariant($"{queue.Key} ({kinds.IndexOf(kind) + 1}: {kind.Key.Method})").Trim()
            ),
        ];

    /// <summary>Null unless every row with calls has the value.</summary>
    public double? Hours(Func<StaffedRow, double?> agents) =>
        Rows.Any(row => row.Calls > 0 && agents(row) is null) || Rows.All(row => agents(row) is null)
            ? null
            : Rows.Sum(row => agents(row) * row.Hours);

    private static TimeKind? KindOf(StaffedRow row) => row.Traffic.Interval is null ? null : row.Time?.Kind;

    private double? Mean(Func<StaffedRow, double?> measure, Func<StaffedRow, double> weight)
    {
        // A simulation may see no call in a very quiet interval.
        StaffedRow[] counted = [.. Rows.Where(row => row.Calls > 0 && (!row.IsSimulated || measure(row) is not null))];
        return Numeric.OrNull(
            Numeric.Ratio(counted.Sum(row => weight(row) * measure(row) ?? double.NaN), counted.Sum(weight))
        );
    }
}
