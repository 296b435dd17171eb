using static MmnG.Figure;

namespace MmnG;

/// <summary>How well the models predicted the intervals of a log.</summary>
internal static class BackTestSection
{
    private const int MostDots = 400;
    private const int MostGroups = 20;

    public static Html Of(IReadOnlyList<FitRow> rows, bool withCharts)
    {
        FitTotal[] totals = [.. rows.GroupBy(row => (row.Model, row.AgentFactor), (key, same) => Total([.. same]))];
        FitRow[] shown =
        [
            .. rows.Where(row => (row.Model, row.AgentFactor) == (totals[0].Model, totals[0].AgentFactor)),
        ];
        return Of(totals, withCharts ? [Predictions(shown).ToHtml(), AbandonmentOnWait(shown).ToHtml()] : []);
    }

    public static Html Of(IReadOnlyList<FitTotal> totals, params Html[] charts)
    {
        Html table = Html.Table(
            "Mean absolute error of each model; shares are of all calls",
            ["Model", "Abandonment", "Mean wait", "Service level"],
            totals.Select(total =>
                new[]
                {
                    NameOf(total.Model),
                    Share(total.AbandonError),
                    Wait(total.WaitError),
                    Share(total.ServiceLevelError),
                }
            )
        );
        IEnumerable<string> remarks = totals
            .Where(total => total.Unstable > 0)
            .Select(total =>
                $" {NameOf(total.Model)} has no steady state in {Count(total.Unstable)} of them, which its errors leave out."
            )
            .Concat(
                totals
                    .Where(total => total.AgentFactor != 1)
                    .Select(total =>
                        Invariant($" {NameOf(total.Model)} takes the agents times {total.AgentFactor:0.000}.")
                    )
            );
        return Html.Of(
            $"<p>Each of {Many(totals[0].Intervals, "interval")} was predicted from its own calls, handle time and agents.{string.Concat(remarks)}</p>{Html.Grid([.. charts, table])}"
        );
    }

    private static string NameOf(string model) => model.Replace("Erlang", "Erlang ");

    private static FitTotal Total(FitRow[] rows)
    {
        double? Error(Func<FitMeasures, double> measure) =>
            ModelFit.Errors(rows.Select(row => measure(row.Predicted) - measure(row.Observed))).Error;
        return new(
            rows[0].Model,
            rows[0].AgentFactor,
            rows.Length,
            rows.Count(row => row.Unstable),
            Error(m => m.Abandon),
            Error(m => m.Wait),
            Error(m => m.ServiceLevel)
        );
    }

    private static Chart Predictions(FitRow[] rows)
    {
        (double X, double Y)[] points = Known(
            rows.Select(row => (100 * row.Observed.Abandon, 100 * row.Predicted.Abandon))
        );
        double top = 1.05 * points.Select(point => Math.Max(point.X, point.Y)).Append(1).Max();
        return Cloud(
                new(
                    $"Abandonment as {NameOf(rows[0].Model)} predicts it",
                    "Observed (% of calls)",
                    "Predicted (% of calls)"
                ),
                points
            )
            .Line("Exactly right", Pen.Guide, [(0, 0), (top, top)]);
    }

    // Figure 4 of the paper: the cloud, and the means of groups of neighbours by wait.
    private static Chart AbandonmentOnWait(FitRow[] rows)
    {
        (double X, double Y)[] observed = Known(rows.Select(row => (row.Observed.Wait, 100 * row.Observed.Abandon)));
        Chart chart = Cloud(
            new("Abandonment against mean wait", "Mean wait (s)", "Abandonment (% of calls)"),
            observed
        );
        chart.X.MaximumPadding = 0.03;
        return chart
            .Line(
                "Predicted, in groups",
                Pen.Second,
                GroupMeans(Known(rows.Select(row => (row.Predicted.Wait, 100 * row.Predicted.Abandon))))
            )
            .Dots("Observed, in groups", bold: true, GroupMeans(observed));
    }

    private static (double X, double Y)[] Known(IEnumerable<(double X, double Y)> points) =>
        [.. points.Where(point => Numeric.IsFinite(point.X + point.Y))];

    private static Chart Cloud(Chart chart, (double X, double Y)[] points)
    {
        int dots = Math.Min(MostDots, points.Length);
        chart.X.Minimum = 0;
        return chart.Dots(
            dots < points.Length ? $"{Count(dots)} of the intervals, evenly spread" : "An interval",
            bold: false,
            Enumerable.Range(0, dots).Select(i => points[(long)i * points.Length / dots])
        );
    }

    private static IEnumerable<(double X, double Y)> GroupMeans((double X, double Y)[] points)
    {
        long groups = (long)Numeric.Clamp(points.Length / 15, 1, MostGroups);
        return points
            .OrderBy(point => point.X)
            .Select((point, i) => (point, Group: i * groups / points.Length))
            .GroupBy(
                entry => entry.Group,
                entry => entry.point,
                (_, group) => (group.Average(point => point.X), group.Average(point => point.Y))
            );
    }
}
