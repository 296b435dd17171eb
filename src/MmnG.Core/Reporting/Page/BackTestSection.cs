using static MmnG.Figure;
using Point = (double X, double Y);

namespace MmnG;

/// <summary>How well the models predicted the intervals of a log.</summary>
internal static class BackTestSection
{
    private static readonly (string, Func<FitTotal, string>)[] Columns =
    [
        ("Model", total => PlainWords.Model(total.Model)),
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
            yield return $"{PlainWords.Model(total.Model)} has no steady state in {Count(total.Unstable)} of them, "
                + "which its errors leave out.";
        }
        foreach (FitTotal total in totals.Where(total => total.AgentFactor != 1))
        {
            yield return Invariant(
                $"{PlainWords.Model(total.Model)} takes the agents times {total.AgentFactor:0.000}."
            );
        }
        if (totals.Any(total => total.Floor.IsAnyKnown))
            yield return "The noise floor is the error that even a perfect model would have on these intervals.";
    }
}

/// <summary>One model's predictions beside what was observed, an interval to a dot.</summary>
internal static class BackTestCharts
{
    private const int MostDots = 400;
    private const int MostGroups = 20;
    private const int LeastGroupSize = 15;

    public static Html[] Of(FitRow[] rows) => [Predictions(rows).ToHtml(), AbandonmentOnWait(rows).ToHtml()];

    private static Chart Predictions(FitRow[] rows)
    {
        Point[] points = Known(rows.Select(row => (100 * row.Observed.Abandon, 100 * row.Predicted.Abandon)));

        // The diagonal passes the highest dot, and reaches 1% even if nobody hung up.
        double highest = points.Select(point => Math.Max(point.X, point.Y)).Append(1).Max();
        double top = 1.05 * highest;

        string caption = $"Abandonment as {PlainWords.Model(rows[0].Model)} predicts it";
        var chart = new Chart(caption, "Observed (% of calls)", "Predicted (% of calls)");
        AddCloud(chart, points);
        chart.Line("Exactly right", Pen.Guide, [(0, 0), (top, top)]);
        return chart;
    }

    // Figure 4 of the paper: the cloud, and the means of groups of neighbours by wait.
    private static Chart AbandonmentOnWait(FitRow[] rows)
    {
        Point[] observed = Known(rows.Select(row => (row.Observed.Wait, 100 * row.Observed.Abandon)));
        Point[] predicted = Known(rows.Select(row => (row.Predicted.Wait, 100 * row.Predicted.Abandon)));

        var chart = new Chart("Abandonment against mean wait", "Mean wait (s)", "Abandonment (% of calls)");
        chart.X.MaximumPadding = 0.03;
        AddCloud(chart, observed);
        chart.Line("Predicted, in groups", Pen.Second, GroupMeans(predicted));
        chart.Dots("Observed, in groups", bold: true, GroupMeans(observed));
        return chart;
    }

    private static Point[] Known(IEnumerable<Point> points) =>
        [.. points.Where(point => Numeric.IsFinite(point.X + point.Y))];

    private static void AddCloud(Chart chart, Point[] points)
    {
        int dots = Math.Min(MostDots, points.Length);
        string name = dots < points.Length ? $"{Count(dots)} of the intervals, evenly spread" : "An interval";
        IEnumerable<Point> shown = Enumerable.Range(0, dots).Select(i => points[(long)i * points.Length / dots]);
        chart.X.Minimum = 0;
        chart.Dots(name, bold: false, shown);
    }

    private static IEnumerable<Point> GroupMeans(Point[] points)
    {
        long groups = (long)Numeric.Clamp(points.Length / LeastGroupSize, 1, MostGroups);
        return points
            .OrderBy(point => point.X)
            .Select((point, rank) => (Point: point, Group: rank * groups / points.Length))
            .GroupBy(entry => entry.Group, entry => entry.Point)
            .Select(group => (group.Average(point => point.X), group.Average(point => point.Y)));
    }
}
