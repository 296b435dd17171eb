using static MmnG.Figure;

namespace MmnG;

/// <summary>How long callers will wait: the curve and its hazard, each beside the exponential that Erlang A would take.</summary>
internal static class PatienceSection
{
    private const int Points = 150;
    private const string Across = "Time waited (s)";

    public static Html Of(Patience patience)
    {
        if (patience.Law is { NeverLeave: > 0 })
            return Html.Of($"<p>The patience is {patience}: callers who join the queue never hang up.</p>");
        return Html.Of(
            $"<p>{InWords(patience)}</p>{Html.Grid(Survival(patience).ToHtml(), Hazard(patience).ToHtml())}"
        );
    }

    private static string InWords(Patience patience)
    {
        string source = patience is PatienceEstimate estimate
            ? $"Of {Many(estimate.Calls, "call")}, {Count(estimate.Delayed)} met a queue and {Count(estimate.Abandoned)} hung up."
            : $"The patience is taken to be {(patience.ToString() is [.., 's'] mean && char.IsDigit(mean[0]) ? $"exponential, with a mean of {Seconds(patience.Law.Mean)}" : patience)}.";
        string median = patience.MedianSeconds is { } half
            ? $"Half would hang up within {Seconds(half)}."
            : "More than half would outlast the longest wait seen.";
        return $"{source} If nobody answered, {Share(patience.Law.Survival(60))} of callers would still be waiting after a minute. {median}";
    }

    private static double[] Times(double end) => [.. Enumerable.Range(0, Points + 1).Select(i => end * i / Points)];

    private static double TimeOfSurvival(Patience patience, double share) =>
        Math.Max(1, patience.Law.TimeOfSurvival(share * patience.Law.Survival(0)));

    private static Chart Survival(Patience patience)
    {
        double tail = patience.AssumedFrom,
            end = tail > 0 ? 1.3 * tail : 1.1 * TimeOfSurvival(patience, 0.05);
        PatiencePoint[] points = [.. Times(end).Select(time => new PatiencePoint(patience, time))];
        var chart = new Chart("Callers who would still be waiting", Across, "Share of callers (%)");
        if (patience is PatienceEstimate estimate)
            chart.Band(
                Invariant($"{estimate.Confidence:0.#%} band"),
                [
                    .. points
                        .Where(point => point.Lower is not null)
                        .Select(point => (point.Seconds, 100 * point.Lower ?? 0, 100 * point.Upper ?? 0)),
                ]
            );
        chart
            .Line(
                patience is PatienceEstimate ? "Kaplan-Meier" : "Patience",
                Pen.Main,
                points.Select(point => (point.Seconds, 100 * point.Survival))
            )
            .Line(
                "Exponential",
                Pen.Second,
                points.Select(point => (point.Seconds, 100 * Math.Exp(-point.Seconds / patience.ExponentialMean)))
            );
        chart.Y.Maximum = 100;
        return tail >= 0
            ? chart.Line($"Assumed tail from {Seconds(tail)}", Pen.Guide, [(tail, 0), (tail, 100)])
            : chart;
    }

    private static Chart Hazard(Patience patience)
    {
        double end = TimeOfSurvival(patience, 0.1);
        Func<double, double> hazard = time => patience.Law.Hazard(time, end / 30);
        if (patience is PatienceEstimate { Curve.TimedHangUps: > 0 } estimate)
        {
            // Past nine tenths of the hang-ups, too few are left to show a shape.
            long seen = 0;
            end = estimate
                .Curve.Counts.Skip(1)
                .First(counts => (seen += counts.Abandoned) >= 0.9 * estimate.Curve.TimedHangUps)
                .Seconds;
            hazard = new SmoothHazard(estimate, end).At;
        }

        double flat = Numeric.Ratio(100, patience.ExponentialMean);
        var chart = new Chart("When waiting callers hang up", Across, "Hazard (% per second)")
            .Line(
                patience.Law.IsSampled ? "Smoothed hazard" : "Hazard",
                Pen.Main,
                Times(end).Skip(1).Select(time => (time, Numeric.OrNull(100 * hazard(time)) ?? double.NaN))
            )
            .Line("Exponential", Pen.Second, [(0, flat), (end, flat)]);
        chart.X.Minimum = 0;
        return chart;
    }
}
