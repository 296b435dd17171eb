using static MmnG.Figure;

namespace MmnG;

/// <summary>How well the models predicted the intervals of a log.</summary>
internal static class BackTestSection
{
    private static readonly (string, Func<FitTotal, string>)[] Columns =
    [
        ("Model", total => ModelName(total.Model)),
        ("Abandonment", total => Share(total.AbandonError)),
        ("Mean wait", total => Wait(total.WaitError)),
        ("Service level", total => Share(total.ServiceLevelError)),
    ];

    public static Html Of(IReadOnlyList<FitRow> rows, bool withCharts)
    {
        FitRow[][] byModel = [.. rows.GroupBy(row => (row.Model, row.AgentFactor), (_, same) => same.ToArray())];
        FitTotal[] totals = [.. byModel.Select(FitTotal.Of)];
        Html[] charts = withCharts && byModel.Length > 0 ? BackTestCharts.Of(byModel[0]) : [];
        return Of(totals, charts);
    }

    public static Html Of(IReadOnlyList<FitTotal> totals, params Html[] charts)
    {
        if (totals.Count == 0)
            return Html.Empty;
        Html table = Html.Table("Mean absolute error of each model; shares are of all calls", Lines(totals), Columns);
        return Html.Of($"<p>{string.Join(" ", Remarks(totals))}</p>{Html.Grid([.. charts, table])}");
    }

    // The models of one back-test share a floor, which follows the last of them.
    private static IEnumerable<FitTotal> Lines(IReadOnlyList<FitTotal> totals)
    {
        for (int i = 0; i < totals.Count; i++)
        {
            yield return totals[i];
            FitMeasures floor = totals[i].Floor;
            bool nextSharesFloor = i + 1 < totals.Count && totals[i + 1].Floor == floor;
            if (floor.IsAnyKnown && !nextSharesFloor)
                yield return totals[i].AtFloor();
        }
    }

    private static IEnumerable<string> Remarks(IReadOnlyList<FitTotal> totals)
    {
        string intervals = Many(totals[0].Intervals, "interval");
        yield return $"Each of {intervals} was predicted from its own calls, handle time and agents.";
        foreach (FitTotal total in totals.Where(total => total.Unstable > 0))
        {
            yield return $"{ModelName(total.Model)} has no steady state in {Count(total.Unstable)} of them, "
                + "which its errors leave out.";
        }
        foreach (FitTotal total in totals.Where(total => total.AgentFactor != 1))
            yield return Invariant($"{ModelName(total.Model)} takes the agents times {total.AgentFactor:0.000}.");
        if (totals.Any(total => total.Floor.IsAnyKnown))
            yield return "The noise floor is the error that even a perfect model would have on these intervals.";
    }
}
