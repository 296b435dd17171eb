using static MmnG.Figure;

namespace MmnG;

/// <summary>
/// How long callers will wait: the curve and its hazard, each beside the exponential that Erlang A would take.
/// </summary>
internal static class PatienceSection
{
    private const int Points = 150;
    private const string TimeAxis = "Time waited (s)";

    // Past nine tenths of the hang-ups, too few are left to show a shape.
    private const double ShareOfHangUpsDrawn = 0.9;

    public static Html Of(Patience patience)
    {
        if (patience.Law is { NeverLeave: > 0 })
            return Html.Paragraph($"{Source(patience)} Callers who join the queue never hang up.");
        Html words = Html.Paragraph(InWords(patience));
        Html charts = Html.Grid(SurvivalChart(patience).ToHtml(), HazardChart(patience).ToHtml());
        return Html.Join([words, charts]);
    }

    private static string InWords(Patience patience)
    {
        string stillWaiting = Share(patience.Law.Survival(60));
        string afterMinute = $"If nobody answered, {stillWaiting} of callers would still be waiting after a minute.";
        string median = patience.MedianSeconds is { } half
            ? $"Half would hang up within {Seconds(half)}."
            : "More than half would outlast the longest wait seen.";
        return $"{Source(patience)} {afterMinute} {median}";
    }

    private static string Source(Patience patience)
    {
        if (patience is PatienceEstimate estimate)
        {
            return $"Of {Many(estimate.Calls, "call")}, {Count(estimate.Delayed)} met a queue "
                + $"and {Count(estimate.Abandoned)} hung up.";
        }

        return $"The patience is taken to be {PlainWords.Patience(patience.ToString())}.";
    }

    private static double[] Times(double end) => [.. Enumerable.Range(0, Points + 1).Select(i => end * i / Points)];

    /// <summary>When this share of those who join the queue is left, and at least a second.</summary>
    private static double TimeOfSurvival(Patience patience, double share) =>
        Math.Max(1, patience.Law.TimeOfSurvival(share * patience.Law.Survival(0)));

    private static Chart SurvivalChart(Patience patience)
    {
        // The chart runs a little past the start of an assumed tail, or else until nearly everybody has hung up.
        double tailStart = patience.AssumedFrom;
        double end = tailStart > 0 ? 1.3 * tailStart : 1.1 * TimeOfSurvival(patience, 0.05);
        double[] times = Times(end);
        PatiencePoint[] points = [.. times.Select(time => new PatiencePoint(patience, time))];

        var chart = new Chart("Callers who would still be waiting", TimeAxis, "Share of callers (%)");
        chart.Y.Maximum = 100;
        if (patience is PatienceEstimate estimate)
            chart.Band(Invariant($"{estimate.Confidence:0.#%} band"), ConfidenceBand(points));
        string name = patience is PatienceEstimate ? "Estimated from your callers" : "Patience";
        chart.Line(name, Pen.Main, points.Select(point => (point.Seconds, 100 * point.Survival)));
        double mean = patience.ExponentialMean;
        chart.Line("Exponential", Pen.Second, times.Select(time => (time, 100 * Math.Exp(-time / mean))));
        if (tailStart >= 0)
            chart.Line($"Assumed tail from {Seconds(tailStart)}", Pen.Guide, [(tailStart, 0), (tailStart, 100)]);
        return chart;
    }

    private static (double X, double Low, double High)[] ConfidenceBand(PatiencePoint[] points) =>
        [
            .. points
                .Where(point => point.Lower is not null)
                .Select(point => (point.Seconds, 100 * point.Lower ?? 0, 100 * point.Upper ?? 0)),
        ];

    private static Chart HazardChart(Patience patience)
    {
        if (patience is PatienceEstimate { Curve.TimedHangUps: > 0 } estimate)
        {
            double lastDrawn = LastHangUpDrawn(estimate);
            return HazardChart(patience, lastDrawn, new SmoothHazard(estimate, lastDrawn).At);
        }

        double end = TimeOfSurvival(patience, 0.1);
        double window = end / 30;
        return HazardChart(patience, end, time => patience.Law.Hazard(time, window));
    }

    private static Chart HazardChart(Patience patience, double end, Func<double, double> hazard)
    {
        double Percent(double time) => Numeric.OrNull(100 * hazard(time)) ?? double.NaN;
        double exponential = Numeric.Ratio(100, patience.ExponentialMean);
        string name = patience.Law.IsSampled ? "Your callers, smoothed" : "Your callers";

        var chart = new Chart("When waiting callers hang up", TimeAxis, "Hang-ups (% per second)");
        chart.X.Minimum = 0;
        chart.Line(name, Pen.Main, Times(end).Skip(1).Select(time => (time, Percent(time))));
        chart.Line("Exponential", Pen.Second, [(0, exponential), (end, exponential)]);
        return chart;
    }

    private static double LastHangUpDrawn(PatienceEstimate estimate)
    {
        long hangUps = 0;
        foreach (WaitCounts counts in estimate.Curve.Counts.Skip(1))
        {
            hangUps += counts.Abandoned;
            if (hangUps >= ShareOfHangUpsDrawn * estimate.Curve.TimedHangUps)
                return counts.Seconds;
        }
        throw new InvalidOperationException("The curve's counts hold fewer hang-ups than its total.");
    }
}
