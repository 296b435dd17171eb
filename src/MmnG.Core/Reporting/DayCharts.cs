using OxyPlot;
using static MmnG.Figure;

namespace MmnG;

/// <summary>Volume and agents by time of day. Many days are averaged into one day and one week, so the charts' size has a bound.</summary>
internal sealed class DayCharts
{
    private static readonly string[] Blues = ["#DEEBF7", "#9ECAE1", "#5BA3D0", "#2171B5", "#08306B"];
    private static readonly string[] Oranges = ["#FEE6CE", "#FDBE85", "#FD8D3C", "#D94801", "#7F2704"];

    private readonly StaffedSeries series;
    private readonly double slotHours;
    private readonly List<(int Day, int Slot, double Hours, StaffedRow Row)> pieces = [];
    private readonly double opens,
        closes;

    private DayCharts(StaffedSeries series)
    {
        this.series = series;
        slotHours = series.Rows.All(row => row.Hours % 0.5 == 0) ? 0.5 : 0.25;
        foreach (StaffedRow row in series.Rows)
        {
            double start = (double)(row.Time!.Value.Ticks % (7 * TimeSpan.TicksPerDay)) / TimeSpan.TicksPerHour,
                end = start + Math.Min(row.Hours, 7 * 24);
            for (
                int slot = (int)(start / slotHours + 1e-9), perDay = (int)(24 / slotHours);
                slot * slotHours < end - 1e-9;
                slot++
            )
                pieces.Add(
                    (
                        slot / perDay % 7,
                        slot % perDay,
                        Math.Min(end, (slot + 1) * slotHours) - Math.Max(start, slot * slotHours),
                        row
                    )
                );
        }

        int[] open =
        [
            .. pieces
                .Where(piece => piece.Row.Calls > 0 || piece.Row.Agents > 0)
                .Select(piece => piece.Slot)
                .DefaultIfEmpty(),
        ];
        (opens, closes) = (Math.Floor(open.Min() * slotHours), Math.Ceiling((open.Max() + 1) * slotHours));
    }

    public static Html[] Of(StaffedSeries series) =>
        series.IsTimed ? [.. new DayCharts(series).Draw().Select(chart => chart.ToHtml())] : [];

    private static double Mean(
        IEnumerable<(int Day, int Slot, double Hours, StaffedRow Row)> pieces,
        Func<StaffedRow, double?> value
    ) =>
        Numeric.Ratio(
            pieces.Sum(piece => piece.Hours * value(piece.Row) ?? 0),
            pieces.Sum(piece => value(piece.Row) is null ? 0 : piece.Hours)
        );

    private IEnumerable<Chart> Draw()
    {
        int days = series.Rows.Select(row => row.Time?.Clock.Date).Distinct().Count();
        string averaged = days > 1 ? $", mean of {Count(days)} days" : "",
            agents = series.Goal is null ? "Given" : "Needed";
        bool hasActual = series.Rows.Any(row => row.ActualAgents is not null);

        yield return ByTimeOfDay($"Calls through the day{averaged}", "Calls per hour")
            .Line("Offered", Pen.Main, Steps(row => row.Traffic.ArrivalRate * 3600));

        Chart staffing = ByTimeOfDay($"Agents through the day{averaged}", "Agents on the phones")
            .Line(agents, Pen.Main, Steps(row => row.Agents));
        yield return hasActual ? staffing.Line("Actual", Pen.Second, Steps(row => row.ActualAgents)) : staffing;

        if (pieces.All(piece => piece.Day == pieces[0].Day))
            yield break;
        yield return HeatMap($"Agents {agents.ToLowerInvariant()} in a typical week", Blues, row => row.Agents);
        if (hasActual && series.Goal is not null)
            yield return HeatMap("Agents short in a typical week: needed minus actual", Oranges, row =>
                row.Agents - row.ActualAgents
            );
    }

    private Chart ByTimeOfDay(string caption, string up)
    {
        var chart = new Chart(caption, "Time of day (h)", up);
        double step =
            closes - opens > 14 ? 4
            : closes - opens > 6 ? 2
            : 1;
        (chart.X.Minimum, chart.X.Maximum, chart.X.MajorStep, chart.X.MinorStep) = (opens, closes, step, step);
        chart.X.LabelFormatter = hour => Invariant($"{hour:0}:00");
        return chart;
    }

    private IEnumerable<(double, double)> Steps(Func<StaffedRow, double?> value)
    {
        var bySlot = pieces.ToLookup(piece => piece.Slot);
        for (int slot = (int)(opens / slotHours); slot * slotHours < closes; slot++)
        {
            double mean = Mean(bySlot[slot], value);
            yield return (slot * slotHours, mean);
            yield return ((slot + 1) * slotHours, mean);
        }
    }

    private Chart HeatMap(string caption, string[] shades, Func<StaffedRow, double?> value)
    {
        Chart chart = ByTimeOfDay(caption, "Day");
        (chart.Y.Minimum, chart.Y.Maximum, chart.Y.StartPosition, chart.Y.EndPosition) = (-0.5, 6.5, 1, 0);
        (chart.Y.MajorStep, chart.Y.MinorStep, chart.Y.MajorGridlineStyle) = (1, 1, LineStyle.None);
        chart.Y.LabelFormatter = day =>
            DateTimeFormatInfo.InvariantInfo.AbbreviatedDayNames[((int)Math.Round(day) + 1) % 7];

        var cells = pieces
            .GroupBy(
                piece => (piece.Day, piece.Slot),
                (key, same) => (key.Day, From: key.Slot * slotHours, Value: Math.Round(Mean(same, value), 6))
            )
            .Where(cell => cell.Value > 0)
            .ToList();
        double most = cells.Select(cell => cell.Value).DefaultIfEmpty().Max(),
            width = Math.Max(1, Math.Ceiling(most / shades.Length));
        for (int shade = 0; shade == 0 || shade * width < most; shade++)
        {
            chart.Cells(
                $"up to {Count((shade + 1) * width)}",
                shades[shade],
                cells
                    .Where(cell => Math.Ceiling(cell.Value / width) == shade + 1)
                    .Select(cell => (cell.From, cell.From + slotHours, (double)cell.Day))
            );
        }

        return chart;
    }
}
