using static MmnG.Figure;

namespace MmnG;

/// <summary>What each agent more or fewer does at the peak, by the exact steady-state model.</summary>
internal static class PeakCharts
{
    private const int Listed = 3;

    public static Html[] Of(StaffedSeries series)
    {
        StaffedRow peak = series.Peak;
        if (!peak.HasPatience || peak.Calls == 0)
            return [];
        Traffic traffic = peak.Traffic with { Method = Method.Exact };
        int stride = (int)Math.Ceiling(Math.Sqrt(peak.Agents) / 8),
            reach = (int)Numeric.Clamp(Math.Round(1.5 * Math.Sqrt(peak.Agents)), Listed + 1, 12);
        Performance[] Around(int steps, int step) =>
            [
                .. Enumerable
                    .Range(-steps, 2 * steps + 1)
                    .Select(i => peak.Agents + i * step)
                    .Where(agents => agents is > 0 and <= Limits.Agents && traffic.With(agents).IsStable)
                    .Select(agents => new Performance(traffic, agents)),
            ];

        Performance[] drawn = Around(reach, stride),
            listed = Around(Listed, 1);
        if (drawn.Length < 2)
            return [];
        var chart = new Chart(
            $"More or fewer agents at the peak{(series.IsTimed ? $", {peak.Time}" : "")}",
            "Agents on the phones",
            "Share of calls (%)"
        )
            .Line(
                "Service level",
                Pen.Main,
                drawn.Select(result => (result.Agents, 100 * result.ServiceLevel ?? double.NaN))
            )
            .Line(
                "Abandonment",
                Pen.Second,
                drawn.Select(result => (result.Agents, 100 * result.AbandonProbability ?? double.NaN))
            )
            .Line(series.Goal is null ? "Given" : "Needed", Pen.Guide, [(peak.Agents, 0), (peak.Agents, 100)]);
        (chart.Y.Maximum, chart.X.MinimumMajorStep, chart.X.MinimumMinorStep) = (100, 1, 1);
        return
        [
            chart.ToHtml(),
            Html.Table(
                peak.Method == nameof(Method.Exact)
                    ? "Each agent at the peak"
                    : "Each agent at the peak, by the exact model of a steady queue",
                ["Agents", "Service level", "Abandonment", "Mean wait"],
                listed.Select(result =>
                    new[]
                    {
                        Count(result.Agents),
                        Share(result.ServiceLevel),
                        Share(result.AbandonProbability),
                        Wait(result.AverageWaitSeconds),
                    }
                ),
                Array.FindIndex(listed, result => result.Agents == peak.Agents)
            ),
        ];
    }
}
