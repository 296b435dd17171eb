using static MmnG.Figure;

namespace MmnG;

/// <summary>One queue's forecast: its calls with their band, and a row a day.</summary>
internal static class ForecastSection
{
    private const int MostDaysDrawn = 7;
    private const int MostDaysListed = 14;
    private const int HoursPerDay = 24;

    /// <param name="rows">In order of time.</param>
    /// <param name="gap">What was not staffed, which a forecast that came with the staffed rows lacks as well.</param>
    /// <param name="hasCharts">Whether the page has room for this queue's charts.</param>
    public static Html Of(ForecastRow[] rows, StaffingGap? gap, bool hasCharts)
    {
        HashSet<long> known = [.. rows.Select(row => row.Time.Instant)];
        bool isPartial = gap is not null && gap.Times.Any(time => !known.Contains(time.Instant));
        double calls = rows.Sum(row => row.Calls);
        if (rows.Length == 0 || (isPartial && calls == 0))
            return Html.Empty;

        string words = Invariant(
            $"Expect {Many(Math.Round(calls), "call")} from {DateOf(rows[0]):d MMM yyyy} "
                + $"to {DateOf(rows[^1]):d MMM yyyy}."
        );
        if (isPartial)
            words += " That leaves out the intervals that were not staffed.";
        ForecastRow[][] days = [.. rows.GroupBy(DateOf, (_, day) => day.ToArray())];
        Html[] charts = hasCharts && calls > 0 ? [FirstDays(rows).ToHtml(), BusiestDay(days).ToHtml()] : [];
        return Html.Join([Html.Paragraph(words), Html.Grid([.. charts, Table(days)])]);
    }

    /// <summary>For a page without staffing. Empty for a single queue.</summary>
    public static Html Overview(IReadOnlyList<ForecastRow> rows)
    {
        string[][] queues =
        [
            .. rows.GroupBy(row => row.Queue ?? "All queues", StringComparer.OrdinalIgnoreCase)
                .OrderByDescending(queue => queue.Sum(row => row.Calls))
                .Select(queue => Cells(queue.Key, [.. queue], "ddd d MMM, HH:mm")),
        ];
        if (queues.Length < 2)
            return Html.Empty;
        return Html.WideTable("The forecast of all queues, busiest first", Headings("Queue"), queues);
    }

    private static DateTime DateOf(ForecastRow row) => row.Time.Clock.Date;

    private static string[] Headings(string first) => [first, "Calls", "Busiest at", "Calls then", "Band"];

    private static Html Table(ForecastRow[][] days)
    {
        string caption = days.Length > MostDaysListed ? Invariant($"The first {MostDaysListed} days") : "Day by day";
        IEnumerable<string[]> rows = days.Take(MostDaysListed).Select(day => Cells(DayName(day), day, "HH:mm"));
        return Html.Table(caption, Headings("Day"), rows);
    }

    private static string DayName(ForecastRow[] day)
    {
        string holiday = day.Any(row => row.IsHoliday) ? " (holiday)" : "";
        return Invariant($"{DateOf(day[0]):ddd d MMM}{holiday}");
    }

    // The band is that of one interval. Those of several cannot be added, as their errors partly cancel.
    private static string[] Cells(string name, ForecastRow[] rows, string timeFormat)
    {
        ForecastRow peak = rows.OrderByDescending(row => row.Calls).First();
        if (peak.Calls == 0)
            return [name, Count(0), None, None, None];
        return
        [
            name,
            Count(Math.Round(rows.Sum(row => row.Calls))),
            peak.Time.Clock.ToString(timeFormat, CultureInfo.InvariantCulture),
            Count(peak.Calls),
            $"{Count(peak.Lower)} to {Count(peak.Upper)}",
        ];
    }

    private static Chart FirstDays(ForecastRow[] rows)
    {
        DateTime first = DateOf(rows[0]);
        ForecastRow[] drawn = [.. rows.Where(row => (DateOf(row) - first).Days < MostDaysDrawn)];
        string caption = drawn.Length < rows.Length ? Invariant($"The first {MostDaysDrawn} days") : "The days ahead";
        Chart chart = Draw(caption, "Day, marked at its start", drawn);
        int hours = HoursPerDay * ((DateOf(drawn[^1]) - first).Days + 1);
        chart.X.Minimum = 0;
        chart.X.Maximum = hours;
        chart.X.MajorStep = HoursPerDay;
        chart.X.MinorStep = HoursPerDay;
        chart.X.LabelFormatter = hour => hour < hours ? Invariant($"{first.AddHours(hour):ddd}") : "";
        return chart;
    }

    private static Chart BusiestDay(ForecastRow[][] days)
    {
        ForecastRow[] busiest = days.OrderByDescending(day => day.Sum(row => row.Calls)).First();
        Chart chart = Draw($"The busiest day, {DayName(busiest)}", "Time of day (h)", busiest);
        chart.X.MinimumMajorStep = 1;
        chart.X.MinimumMinorStep = 1;
        chart.X.IntervalLength = 60;
        chart.X.LabelFormatter = hour => Invariant($"{hour:0}:00");
        return chart;
    }

    private static Chart Draw(string caption, string xTitle, ForecastRow[] rows)
    {
        var chart = new Chart(caption, xTitle, $"Calls in {Many(rows[0].IntervalSeconds / 60, "minute")}");
        (double Hour, ForecastRow? Row)[] steps = [.. Steps(rows)];

        // Where there is no row, the band has no height and the line breaks.
        chart.Band("Band", [.. steps.Select(step => (step.Hour, step.Row?.Lower ?? 0, step.Row?.Upper ?? 0))]);
        chart.Line("Forecast", Pen.Main, steps.Select(step => (step.Hour, step.Row?.Calls ?? double.NaN)));
        return chart;
    }

    /// <summary>Both ends of each interval and of each hole, in hours from the first midnight.</summary>
    private static IEnumerable<(double Hour, ForecastRow? Row)> Steps(ForecastRow[] rows)
    {
        DateTime midnight = DateOf(rows[0]);
        DateTime end = rows[0].Time.Clock;
        foreach (ForecastRow row in rows)
        {
            if (row.Time.Clock != end)
            {
                yield return ((end - midnight).TotalHours, null);
                yield return ((row.Time.Clock - midnight).TotalHours, null);
            }
            end = row.Time.Clock.AddSeconds(row.IntervalSeconds);
            yield return ((row.Time.Clock - midnight).TotalHours, row);
            yield return ((end - midnight).TotalHours, row);
        }
    }
}
