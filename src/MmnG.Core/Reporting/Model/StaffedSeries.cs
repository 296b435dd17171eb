namespace MmnG;

/// <summary>The rows of one queue that answer one question, and their sums.</summary>
internal sealed class StaffedSeries
{
    // An interval's length may have been rounded on its way through a file.
    private const double OverlapToleranceSeconds = 0.001;

    // A lower service level is too near 0 to divide by.
    private const double LeastServiceLevel = 1e-6;

    private StaffedSeries(StaffedRow[] rows, string name)
    {
        Rows = rows;
        Name = name;
        Peak = rows.OrderByDescending(row => row.Agents).ThenByDescending(row => row.Traffic.Load).First();
        if (Peak.Targets is { } targets)
            Goal = StaffingGoal.Parse(targets, fractional: rows.Any(row => row.Agents % 1 != 0));
        if (IsTimed)
            RefuseOverlaps(rows);
    }

    /// <summary>In order of time.</summary>
    public StaffedRow[] Rows { get; }

    /// <summary>Empty for the one series of a report without queues.</summary>
    public string Name { get; }

    public StaffedRow Peak { get; }

    public StaffingGoal? Goal { get; }

    public string AgentsLabel => Goal is null ? "Given" : "Needed";

    /// <summary>Whether this is the only series of a queue that has a name.</summary>
    public bool IsWholeQueue => Name.Length > 0 && CellText.Is(Name, Peak.Queue ?? "");

    public bool IsTimed => KindOf(Peak) is not null;

    /// <summary>Rows without times may be what-ifs of one interval, and must not be added up.</summary>
    public bool AddsUp => IsTimed || Rows.Length == 1;

    public double Calls => Rows.Sum(row => row.Calls);

    public double? AgentHours => Hours(row => row.Agents);

    public double? Abandon => AbandonOf(Rows);

    public double? ServiceLevel => ServiceLevelOf(Rows);

    public static double? AbandonOf(StaffedRow[] rows) => Mean(rows, row => row.Abandon, row => row.Calls);

    /// <summary>Each interval weighs as much as the calls that its definition counts.</summary>
    public static double? ServiceLevelOf(StaffedRow[] rows) => Mean(rows, row => row.ServiceLevel, CallsInServiceLevel);

    /// <summary>Two series of one queue are alternatives, and a day cannot be added to a week.</summary>
    public static bool AddUp(IReadOnlyList<StaffedSeries> all) =>
        all.Count > 1 && all.All(one => one.IsWholeQueue && one.IsTimed && KindOf(one.Peak) == KindOf(all[0].Peak));

    /// <summary>Whether any two of these timed rows are either the same interval or apart.</summary>
    public static bool ShareIntervals(StaffedRow[] rows)
    {
        long[] starts = [.. rows.Select(row => row.Time?.Instant ?? 0).Distinct().OrderBy(start => start)];
        double leastTicks = (rows[0].Hours * 3600 - OverlapToleranceSeconds) * TimeSpan.TicksPerSecond;
        bool areApart = starts.Zip(starts.Skip(1), (first, next) => next - first).All(ticks => ticks >= leastTicks);
        return areApart && rows.All(row => row.Hours == rows[0].Hours);
    }

    /// <summary>
    /// By queue; and within one, by method, targets and kind of time, which are then part of the name.
    /// </summary>
    public static List<StaffedSeries> Split(IEnumerable<StaffedRow> rows) =>
        [
            .. rows.GroupBy(row => row.Queue ?? "", StringComparer.OrdinalIgnoreCase)
                .OrderBy(queue => queue.Key, StringComparer.OrdinalIgnoreCase)
                .SelectMany(queue => SplitQueue(queue.Key, queue)),
        ];

    /// <summary>Null unless every row with calls has the value.</summary>
    public double? Hours(Func<StaffedRow, double?> agents)
    {
        bool someAreMissing = Rows.Any(row => row.Calls > 0 && agents(row) is null);
        if (someAreMissing || Rows.All(row => agents(row) is null))
            return null;
        return Rows.Sum(row => agents(row) * row.Hours);
    }

    private static IEnumerable<StaffedSeries> SplitQueue(string queue, IEnumerable<StaffedRow> rows)
    {
        var kinds = rows.GroupBy(row =>
                (row.Method, row.Targets, row.Traffic.Thresholds.Within, row.Traffic.Definition, KindOf(row))
            )
            .ToList();
        for (int i = 0; i < kinds.Count; i++)
        {
            StaffedRow[] inOrder = [.. kinds[i].OrderBy(row => row.Time?.Instant)];
            string name = kinds.Count == 1 ? queue : Invariant($"{queue} ({i + 1}: {kinds[i].Key.Method})").Trim();
            yield return new StaffedSeries(inOrder, name);
        }
    }

    private static TimeKind? KindOf(StaffedRow row) => row.Traffic.Interval is null ? null : row.Time?.Kind;

    private static void RefuseOverlaps(StaffedRow[] rows)
    {
        for (int i = 1; i < rows.Length; i++)
        {
            StaffedRow before = rows[i - 1];
            StaffedRow row = rows[i];
            long? ticksApart = row.Time?.Instant - before.Time?.Instant;
            double? leastSecondsApart = before.Traffic.Interval - OverlapToleranceSeconds;
            if (ticksApart < leastSecondsApart * TimeSpan.TicksPerSecond)
            {
                throw Problem.InvalidSchedule.Error(
                    $"{row.Place} overlaps {before.Place}, so its agents would count twice. Give each queue one row "
                        + $"for each time; a Queue column can also tell sites or what-ifs apart."
                );
            }
        }
    }

    private static double CallsInServiceLevel(StaffedRow row)
    {
        bool leavesCallsOut = ServiceLevelDefinitions.LeavesCallsOut(row.Traffic.Definition);
        bool canDivide = row.ServiceLevel > LeastServiceLevel;
        if (!leavesCallsOut || !canDivide)
            return row.Calls;

        // The service level is the calls answered in time over those counted, so the row implies the latter.
        double? answeredInTime = 1 - row.Abandon - row.ServedLate;
        double countedShare = answeredInTime / row.ServiceLevel ?? 1;
        return row.Calls * countedShare;
    }

    private static double? Mean(StaffedRow[] rows, Func<StaffedRow, double?> measure, Func<StaffedRow, double> weight)
    {
        // A simulation may see no call in a very quiet interval.
        StaffedRow[] counted = [.. rows.Where(row => row.Calls > 0 && (!row.IsSimulated || measure(row) is not null))];
        double weightedSum = counted.Sum(row => weight(row) * measure(row) ?? double.NaN);
        return Numeric.OrNull(Numeric.Ratio(weightedSum, counted.Sum(weight)));
    }
}
