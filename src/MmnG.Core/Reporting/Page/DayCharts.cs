using OxyPlot;
using static MmnG.Figure;

namespace MmnG;

/// <summary>
/// Volume and agents by time of day. The open days are averaged into one day and one week, so the size has a bound.
/// </summary>
internal sealed class DayCharts
{
    private const int DaysPerWeek = 7;
    private const int HoursPerDay = 24;

    // Keeps a time that rounding has moved just across a slot's edge out of the neighbouring slot.
    private const double EdgeTolerance = 1e-9;

    // Keeps rounding from lifting a whole mean into the next shade.
    private const int MeanDecimals = 6;

    private static readonly string[] Blues = ["#DEEBF7", "#9ECAE1", "#5BA3D0", "#2171B5", "#08306B"];
    private static readonly string[] Oranges = ["#FEE6CE", "#FDBE85", "#FD8D3C", "#D94801", "#7F2704"];

    private readonly StaffedSeries series;
    private readonly bool isOfTeam;
    private readonly double slotHours;
    private readonly int openDays;
    private readonly Piece[] pieces;
    private readonly double openingHour;
    private readonly double closingHour;

    private DayCharts(StaffedSeries series, bool isOfTeam = false)
    {
        this.isOfTeam = isOfTeam;
        this.series = series;
        slotHours = series.Rows.All(row => row.Hours % 0.5 == 0) ? 0.5 : 0.25;
        var days = series.Rows.GroupBy(row => row.Slot.Day).ToList();
        var openOnes = days.FindAll(day => day.Any(row => (isOfTeam ? row.Agents : row.Calls) > 0));
        openDays = openOnes.Count;
        pieces = [.. (openDays > 0 ? openOnes : days).SelectMany(day => day).SelectMany(CutIntoSlots)];

        IEnumerable<Piece> open = pieces.Where(piece => piece.Row.Calls > 0 || piece.Row.Agents > 0);
        int[] openSlots = [.. open.Select(piece => piece.Slot).DefaultIfEmpty()];
        openingHour = Math.Floor(openSlots.Min() * slotHours);
        closingHour = Math.Ceiling((openSlots.Max() + 1) * slotHours);
    }

    public static Html[] Of(StaffedSeries series) =>
        series.IsTimed ? [.. new DayCharts(series).Draw().Select(chart => chart.ToHtml())] : [];

    /// <summary>A team has no calls of its own.</summary>
    public static Html[] OfTeam(StaffedSeries team) =>
        [.. new DayCharts(team, isOfTeam: true).Draw().Select(chart => chart.ToHtml())];

    private static double Mean(IEnumerable<Piece> pieces, Func<StaffedRow, double?> value)
    {
        double total = pieces.Sum(piece => piece.Hours * value(piece.Row) ?? 0);
        double hoursWithValue = pieces.Sum(piece => value(piece.Row) is null ? 0 : piece.Hours);
        return Numeric.Ratio(total, hoursWithValue);
    }

    // Our days count from Monday, and .NET's names from Sunday.
    private static string DayName(double day) =>
        DateTimeFormatInfo.InvariantInfo.AbbreviatedDayNames[((int)Math.Round(day) + 1) % DaysPerWeek];

    private static void PutDaysDownwards(Chart chart)
    {
        chart.Y.Minimum = -0.5;
        chart.Y.Maximum = DaysPerWeek - 0.5;
        chart.Y.StartPosition = 1;
        chart.Y.EndPosition = 0;
        chart.Y.MajorStep = 1;
        chart.Y.MinorStep = 1;
        chart.Y.MajorGridlineStyle = LineStyle.None;
        chart.Y.LabelFormatter = DayName;
    }

    private IEnumerable<Piece> CutIntoSlots(StaffedRow row)
    {
        long ticksIntoWeek = row.Time!.Value.Ticks % (DaysPerWeek * TimeSpan.TicksPerDay);
        double start = (double)ticksIntoWeek / TimeSpan.TicksPerHour;
        double end = start + Math.Min(row.Hours, DaysPerWeek * HoursPerDay);
        int slotsPerDay = (int)(HoursPerDay / slotHours);
        int firstSlot = (int)(start / slotHours + EdgeTolerance);
        for (int slot = firstSlot; slot * slotHours < end - EdgeTolerance; slot++)
        {
            int day = slot / slotsPerDay % DaysPerWeek;
            double hours = Math.Min(end, (slot + 1) * slotHours) - Math.Max(start, slot * slotHours);
            yield return new(day, slot % slotsPerDay, hours, row);
        }
    }

    private IEnumerable<Chart> Draw()
    {
        string averaged = openDays > 1 ? $", mean of {Count(openDays)} open days" : "";
        bool hasActual = series.Rows.Any(row => row.ActualAgents is not null);
        string label = isOfTeam ? "On duty" : series.AgentsLabel;

        if (!isOfTeam)
        {
            Chart calls = ByTimeOfDay($"Calls through the day{averaged}", "Calls per hour");
            calls.Line("Offered", Pen.Main, Steps(row => row.CallsPerHour));
            yield return calls;
        }

        Chart agents = ByTimeOfDay($"Agents through the day{averaged}", "Agents on the phones");
        agents.Line(label, Pen.Main, Steps(row => row.Agents));
        if (hasActual)
            agents.Line("Actual", Pen.Second, Steps(row => row.ActualAgents));
        yield return agents;

        if (pieces.All(piece => piece.Day == pieces[0].Day))
            yield break;
        string weekCaption = $"Agents {label.ToLowerInvariant()} in a typical week";
        yield return HeatMap(weekCaption, Blues, row => row.Agents);
        if (hasActual && series.Goal is not null)
        {
            const string ShortCaption = "Agents short in a typical week: needed minus actual";
            yield return HeatMap(ShortCaption, Oranges, row => row.Agents - row.ActualAgents);
        }
    }

    private Chart ByTimeOfDay(string caption, string yTitle)
    {
        var chart = new Chart(caption, "Time of day (h)", yTitle);
        chart.MarkHours(openingHour, closingHour, hour => Invariant($"{hour:0}:00"));
        return chart;
    }

    private IEnumerable<(double, double)> Steps(Func<StaffedRow, double?> value)
    {
        ILookup<int, Piece> bySlot = pieces.ToLookup(piece => piece.Slot);
        for (int slot = (int)(openingHour / slotHours); slot * slotHours < closingHour; slot++)
        {
            double mean = Mean(bySlot[slot], value);
            yield return (slot * slotHours, mean);
            yield return ((slot + 1) * slotHours, mean);
        }
    }

    private Chart HeatMap(string caption, string[] shades, Func<StaffedRow, double?> value)
    {
        Chart chart = ByTimeOfDay(caption, "Day");
        PutDaysDownwards(chart);

        SlotMean[] means = [.. WeekMeans(value).Where(mean => mean.Value > 0)];
        double highest = means.Select(mean => mean.Value).DefaultIfEmpty().Max();
        double agentsPerShade = Math.Max(1, Math.Ceiling(highest / shades.Length));

        // The first shade is drawn even without cells, so that an empty map has a legend.
        for (int shade = 0; shade == 0 || shade * agentsPerShade < highest; shade++)
        {
            var cells = means
                .Where(mean => Math.Ceiling(mean.Value / agentsPerShade) == shade + 1)
                .Select(mean => (mean.Hour, mean.Hour + slotHours, (double)mean.Day));
            chart.Cells($"up to {Count((shade + 1) * agentsPerShade)}", shades[shade], cells);
        }
        return chart;
    }

    private IEnumerable<SlotMean> WeekMeans(Func<StaffedRow, double?> value)
    {
        foreach (var same in pieces.GroupBy(piece => (piece.Day, piece.Slot)))
        {
            double mean = Math.Round(Mean(same, value), MeanDecimals);
            yield return new(same.Key.Day, same.Key.Slot * slotHours, mean);
        }
    }

    /// <summary>The hours of a row that fall into one slot of one day of the week.</summary>
    private readonly record struct Piece(int Day, int Slot, double Hours, StaffedRow Row);

    private readonly record struct SlotMean(int Day, double Hour, double Value);
}
