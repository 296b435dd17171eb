using static MmnG.Figure;

namespace MmnG;

/// <summary>One queue's forecast: its calls with their band, and a row a day.</summary>
internal static class ForecastSection
{
    private const int MostDaysDrawn = 7;
    private const int MostDaysListed = 14;
    private const int HoursPerDay = 24;

    public static Html Of(QueueForecast forecast)
    {
        if (forecast is { IsPartial: true, Calls: 0 })
            return Html.Empty;

        QueueForecast[] days = forecast.Days();
        return Html.Join([
            InWords(days, forecast.IsPartial),
            Html.Grid([.. Charts(forecast), Table(days, Columns(("Day", DayName), "HH:mm"))]),
        ]);
    }

    public static Html[] Charts(QueueForecast forecast) =>
        forecast.Calls > 0 ? [FirstDays(forecast.Rows).ToHtml(), BusiestDay(forecast.Days()).ToHtml()] : [];

    /// <summary>The calls of several queues together. Their bands do not add up, so none is given.</summary>
    public static Html OfAll(QueueForecast[] queues)
    {
        if (queues.Length == 0)
            return Html.Empty;
        QueueForecast[] days = new QueueForecast([
            .. queues.SelectMany(queue => queue.Rows).OrderBy(row => row.Slot.Instant),
        ]).Days();
        Html table = Table(days, [("Day", DayName), ("Calls", CallsOf)]);
        return Html.Join([InWords(days, queues.Any(queue => queue.IsPartial)), Html.Grid(table)]);
    }

    /// <summary>For a page without staffing. Empty for a single queue.</summary>
    public static Html Overview(QueueForecast[] queues, QuietQueues quiet)
    {
        if (queues.Length < 2)
            return Html.Empty;
        var columns = Columns(("Queue", queue => queue.Queue ?? "All queues"), "ddd d MMM, HH:mm");
        QueueForecast[] lines = quiet.Fold(queues, queue => queue.Queue, Together);
        return Html.Table("The forecast of all queues, busiest first", lines, columns).Wide();
    }

    public static Html Adjustments(ForecastAdjustment[] adjustments) =>
        Html.List(adjustments.Select(one => $"{one.Queues}, {one.Days}. {one.Change}"));

    private static QueueForecast Together(string label, QueueForecast[] queues) =>
        new([.. queues.SelectMany(queue => queue.Rows, (_, row) => row with { Queue = label })]) { HasPeak = false };

    private static Html InWords(QueueForecast[] days, bool isPartial)
    {
        string period = Invariant($"from {days[0].FirstDay:d MMM yyyy} to {days[^1].FirstDay:d MMM yyyy}");
        string words = $"Expect {Many(Math.Round(days.Sum(day => day.Calls)), "call")} {period}.";
        return Html.Paragraph(isPartial ? $"{words} That leaves out the intervals that were not staffed." : words);
    }

    private static Html Table(QueueForecast[] days, (string, Func<QueueForecast, string>)[] columns)
    {
        string caption = days.Length > MostDaysListed ? Invariant($"The first {MostDaysListed} days") : "Day by day";
        return Html.Table(caption, days.Take(MostDaysListed), columns).OfDays();
    }

    private static string CallsOf(QueueForecast forecast) => Count(Math.Round(forecast.Calls));

    private static string DayName(QueueForecast day)
    {
        string holiday = day.Rows.Any(row => row.IsHoliday) ? " (holiday)" : "";
        return Invariant($"{day.FirstDay:ddd d MMM}{holiday}");
    }

    // The band is that of one interval. Those of several cannot be added, as their errors partly cancel.
    private static (string, Func<QueueForecast, string>)[] Columns(
        (string, Func<QueueForecast, string>) name,
        string timeFormat
    )
    {
        Func<QueueForecast, string> OfPeak(Func<ForecastRow, string> cell) =>
            all => all is { HasPeak: true, Calls: > 0 } ? cell(all.Peak) : None;

        return
        [
            name,
            ("Calls", CallsOf),
            ("Busiest at", OfPeak(peak => peak.Time.Clock.ToString(timeFormat, CultureInfo.InvariantCulture))),
            ("Calls then", OfPeak(peak => Count(peak.Calls))),
            ("Band", OfPeak(peak => $"{Count(peak.Lower)} to {Count(peak.Upper)}")),
        ];
    }

    private static Chart FirstDays(ForecastRow[] rows)
    {
        DateTime first = rows[0].Slot.Day;
        ForecastRow[] drawn = [.. rows.Where(row => (row.Slot.Day - first).Days < MostDaysDrawn)];
        string caption = drawn.Length < rows.Length ? Invariant($"The first {MostDaysDrawn} days") : "The days ahead";
        Chart chart = Draw(caption, "Day, marked at its start", drawn);
        int hours = HoursPerDay * ((drawn[^1].Slot.Day - first).Days + 1);
        chart.MarkDays(hour => hour < hours ? Invariant($"{first.AddHours(hour):ddd}") : "");
        chart.X.Maximum = hours;
        return chart;
    }

    private static Chart BusiestDay(QueueForecast[] days)
    {
        QueueForecast busiest = days.OrderByDescending(day => day.Calls).First();
        Chart chart = Draw($"The busiest day, {DayName(busiest)}", "Time of day (h)", busiest.Rows);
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
        DateTime midnight = rows[0].Slot.Day;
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
