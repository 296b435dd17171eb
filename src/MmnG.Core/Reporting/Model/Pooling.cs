using static MmnG.Figure;

namespace MmnG;

/// <summary>What one team for all queues would need: their summed traffic, staffed for the same targets.</summary>
internal static class Pooling
{
    private const int MostIntervals = 2000;

    // Steps of this share of the whole spread evenly, and never fall in with the rhythm of a day or a week.
    private const double GoldenShare = 0.6180339887498949;

    /// <summary>Null where there is nothing to pool.</summary>
    public static string? InWords(ReportModel model, CancellationToken cancellation)
    {
        StaffedSeries[] busy = [.. model.Staffed.Where(series => series.Totals.Calls > 0)];
        if (busy.Length < 2 || model.Total is null || busy[0].Goal is not { } goal)
            return null;
        StaffedRow[] rows = [.. busy.SelectMany(series => series.Rows)];
        if (Obstacle(rows) is { } obstacle)
            return $"What pooling the queues would save is not shown, because {obstacle}.";

        (Patience patience, string patienceInWords) = PooledTraffic.PatienceOfAll(
            rows.Where(row => row.Calls > 0).Select(row => row.Traffic.Patience),
            model.Patiences,
            (busy[0].Name, busy[0].Peak.Traffic.Patience)
        );
        StaffedRow[][] intervals = [.. rows.GroupBy(row => row.Time?.Instant, (_, together) => together.ToArray())];
        StaffedRow[][] sample = Sample(intervals, goal.Period);
        double pooledAgents;
        try
        {
            StaffedRow[] summed =
            [
                .. sample.Select(together => together[0] with { Traffic = Summed(together, patience) }),
            ];
            pooledAgents = Restaffing.Agents(goal, summed, row => row.Traffic, cancellation).Sum();
        }
        catch (MmnGException error)
        {
            return $"The queues could not be staffed as one. {error.Message}";
        }

        double apart = busy.Sum(series => series.Totals.AgentHours);
        double pooled = apart * pooledAgents / sample.Sum(together => together.Sum(row => row.Agents));
        List<string> sentences =
        [
            $"Pooled into one, the {busy.Length} staffed queues would need {Count(pooled)} agent-hours for the same "
                + $"targets: {ErlangCComparison.Difference(pooled, apart)}.",
            "That takes agents who can answer every call as fast as now, and the targets then hold for all calls "
                + "together.",
            $"Each interval has the sum of the calls, their mean handle time, and {patienceInWords}.",
        ];
        if (rows.Any(row => row.Traffic.RateDeviation > 0))
            sentences.Add("The deviations of the volumes are added, as if the queues were busy on the same days.");
        if (sample.Length < intervals.Length)
            sentences.Add($"It is estimated from {Count(sample.Length)} of the {Count(intervals.Length)} intervals.");
        return string.Join(" ", sentences);
    }

    private static string? Obstacle(StaffedRow[] rows)
    {
        if (rows.Any(row => row.IsSimulated))
            return "their figures are simulated";
        var questions = rows.Select(row => (row.Targets, row.Method, row.Traffic.Thresholds, row.Traffic.Definition));
        if (questions.Distinct().Count() > 1)
            return "their targets or methods differ";
        if (rows.Any(row => row.AgentFactor != rows[0].AgentFactor))
            return "their agent factors differ";
        if (rows.Any(row => row.Traffic.Rules.Lines is not null))
            return "it is not known how many lines they would share";
        if (rows.Any(row => row.Traffic.Rules != rows[0].Traffic.Rules))
            return "their redials or chats differ";
        if (!new StaffingTotals(rows).ShareIntervals)
            return "their intervals differ";
        return rows.Any(row => row is { Calls: > 0, HasPatience: false }) ? "their patience was not given" : null;
    }

    private static StaffedRow[][] Sample(StaffedRow[][] intervals, PeriodTarget? period)
    {
        if (intervals.Length <= MostIntervals)
            return intervals;

        // Only intervals with agents, or a sample of a mostly closed centre might hold none.
        IEnumerable<StaffedRow[]> open = intervals.Where(together => together.Any(row => row.Agents > 0));
        if (period is null)
            return [.. Scattered(open).Take(MostIntervals)];

        // A period's intervals are staffed together, so it is taken whole.
        List<StaffedRow[]> sample = [];
        foreach (var whole in Scattered(open.GroupBy(together => period.StartOf(new(together[0].Time!.Value, 0)))))
        {
            if (sample.Count < MostIntervals)
                sample.AddRange(whole);
        }
        return [.. sample];
    }

    private static IEnumerable<T> Scattered<T>(IEnumerable<T> items) =>
        items
            .Select((item, i) => (Item: item, Rank: i * GoldenShare % 1))
            .OrderBy(entry => entry.Rank)
            .Select(entry => entry.Item);

    private static Traffic Summed(StaffedRow[] together, Patience patience) =>
        PooledTraffic.Of([.. together.Select(row => row.Traffic)], patience);
}
