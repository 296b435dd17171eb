using static MmnG.Figure;

namespace MmnG;

/// <summary>What each agent more or fewer does at the peak, by the exact steady-state model.</summary>
internal static class PeakCharts
{
    // Each counts the steps to one side of the peak's agents.
    private const int ListedSteps = 3;
    private const int MostDrawnSteps = 12;

    private static readonly (string, Func<Performance, string>)[] Columns =
    [
        ("Agents", result => Count(result.Agents)),
        ("Service level", result => Share(result.ServiceLevel)),
        ("Abandonment", result => Share(result.AbandonProbability)),
        ("Mean wait", result => Wait(result.AverageWaitSeconds)),
    ];

    private static readonly (string, Func<Performance, string>) BusyTones = ("Busy tones", result =>
        Share(result.BlockedProbability)
    );

    public static Html[] Of(StaffedSeries series)
    {
        StaffedRow peak = series.Peak;
        if (!peak.HasPatience || peak.Calls == 0)
            return [];

        // Service goes from poor to good within a few times √n agents, so the chart spans about 1.5 √n each way.
        double root = Math.Sqrt(peak.Agents);
        int stride = (int)Math.Ceiling(root / 8);
        int steps = (int)Numeric.Clamp(Math.Round(1.5 * root), ListedSteps + 1, MostDrawnSteps);
        Performance[] drawn = Around(peak, steps, stride);
        Performance[] listed = Around(peak, ListedSteps, stride: 1);
        if (drawn.Length < 2)
            return [];
        return [Curves(series, drawn).ToHtml(), Table(peak, listed)];
    }

    private static Performance[] Around(StaffedRow peak, int steps, int stride)
    {
        Traffic traffic = peak.Traffic with { Method = Method.Exact };
        return
        [
            .. Enumerable
                .Range(-steps, 2 * steps + 1)
                .Select(step => peak.Agents + step * stride)
                .Where(agents => agents is > 0 and <= Limits.Agents && traffic.With(agents).IsStable)
                .Select(agents => new Performance(traffic, agents)),
        ];
    }

    private static Chart Curves(StaffedSeries series, Performance[] results)
    {
        IEnumerable<(double, double)> Percent(Func<Performance, double?> share) =>
            results.Select(result => (result.Agents, 100 * share(result) ?? double.NaN));

        StaffedRow peak = series.Peak;
        string when = series.IsTimed ? $", {peak.Time}" : "";
        var chart = new Chart($"More or fewer agents at the peak{when}", "Agents on the phones", "Share of calls (%)");
        chart.X.MinimumMajorStep = 1;
        chart.X.MinimumMinorStep = 1;
        chart.Y.Maximum = 100;
        chart.Line("Service level", Pen.Main, Percent(result => result.ServiceLevel));
        chart.Line("Abandonment", Pen.Second, Percent(result => result.AbandonProbability));
        chart.Line(series.AgentsLabel, Pen.Guide, [(peak.Agents, 0), (peak.Agents, 100)]);
        return chart;
    }

    private static Html Table(StaffedRow peak, Performance[] results)
    {
        string caption = "Each agent at the peak";
        if (peak.Method != nameof(Method.Exact))
            caption += ", by the exact model of a steady queue";
        int peakRow = Array.FindIndex(results, result => result.Agents == peak.Agents);
        (string, Func<Performance, string>)[] columns = peak.Traffic.Rules.Lines is null
            ? Columns
            : [.. Columns, BusyTones];
        return Html.Table(caption, results, columns, marked: peakRow);
    }
}
