namespace MmnG;

/// <summary>Need against cover on one day and in the first week. A mean of days would hide a shortage.</summary>
internal sealed class CoverCharts
{
    private const int DaysShown = 7;

    private readonly QueueShifts queue;
    private readonly CoverRow[] busiest;

    public CoverCharts(QueueShifts queue)
    {
        this.queue = queue;
        HashSet<DateTime> daysWithStarts = [.. queue.Shifts.Select(shift => shift.Slot.Day)];
        var days = queue
            .Cover.GroupBy(row => row.Slot.Day)
            .OrderByDescending(rows => rows.Sum(row => (row.Needed ?? row.OnShift) * row.Hours))
            .ThenByDescending(rows => daysWithStarts.Contains(rows.Key));
        CoverRow[] day = [.. days.First()];
        int first = Array.FindIndex(day, IsOpen);
        int last = Array.FindLastIndex(day, IsOpen);
        busiest = first < 0 ? day : [.. day.Take(last + 1).Skip(first)];
    }

    public DateTime BusiestDay => busiest[0].Slot.Day;

    public string OnBusiestDay =>
        queue.Kind switch
        {
            TimeKind.Dated => Invariant($"on {BusiestDay:ddd d MMM yyyy}"),
            TimeKind.Weekly => $"on {BusiestDay.DayOfWeek}",
            _ => "each day",
        };

    private string Subject => queue.HasNeed ? "Need against cover" : "People on shift";

    public IEnumerable<Html> Draw()
    {
        bool hasManyDays = queue.Cover.Any(row => row.Slot.Day != BusiestDay);
        yield return Day(
            hasManyDays ? $"{Subject} {OnBusiestDay}, the day of most hours" : $"{Subject} {OnBusiestDay}"
        );
        if (hasManyDays)
            yield return Week();
    }

    private static bool IsOpen(CoverRow row) => row.OnShift > 0 || row.Needed > 0;

    // Real hours since the first row's midnight, so that a change of the clocks folds no line back.
    private static double HourOf(CoverRow row, CoverRow first) =>
        first.Time.Clock.TimeOfDay.TotalHours + TimeSpan.FromTicks(row.Time.Instant - first.Time.Instant).TotalHours;

    // Nobody is there between two rows that do not touch.
    private static IEnumerable<(double X, double Y)> Steps(CoverRow[] rows, Func<CoverRow, double> people)
    {
        CoverRow? before = null;
        foreach (CoverRow row in rows)
        {
            double start = HourOf(row, rows[0]);
            if (before is not null && !before.Slot.Meets(row.Slot))
            {
                yield return (HourOf(before, rows[0]) + before.Hours, 0);
                yield return (start, 0);
            }
            yield return (start, people(row));
            yield return (start + row.Hours, people(row));
            before = row;
        }
    }

    private Html Day(string caption)
    {
        Chart chart = Plot(caption, "Time of day (h)", busiest);
        double end = HourOf(busiest[^1], busiest[0]) + busiest[^1].Hours;
        chart.MarkHours(Math.Floor(HourOf(busiest[0], busiest[0])), Math.Ceiling(end), ClockAt);
        return chart.ToHtml();
    }

    private string ClockAt(double hour)
    {
        CoverRow row = busiest.LastOrDefault(row => HourOf(row, busiest[0]) <= hour) ?? busiest[0];
        DateTime clock = row.Time.Clock.AddHours(hour - HourOf(row, busiest[0]));
        return Invariant($"{clock:H:mm}");
    }

    private Html Week()
    {
        DateTime firstDay = queue.Cover[0].Slot.Day;
        CoverRow[] rows = [.. queue.Cover.Where(row => (row.Time.Clock - firstDay).TotalDays < DaysShown)];
        string period = rows.Length < queue.Cover.Length ? Invariant($"in the first {DaysShown} days") : "day by day";
        string from = queue.Kind == TimeKind.Dated ? Invariant($", from {firstDay:d MMM yyyy}") : "";
        Chart chart = Plot($"{Subject} {period}{from}", "Day, marked at its start", rows);
        chart.MarkDays(hour => Invariant($"{firstDay.AddHours(hour):ddd}"));
        return chart.ToHtml();
    }

    private Chart Plot(string caption, string xTitle, CoverRow[] rows)
    {
        var chart = new Chart(caption, xTitle, "People");
        chart.Y.MinimumMajorStep = 1;
        chart.Band("On shift", [.. Steps(rows, row => row.OnShift).Select(point => (point.X, 0.0, point.Y))]);
        if (queue.HasNeed)
            chart.Line("Needed", Pen.Main, Steps(rows, row => row.Needed ?? 0));
        return chart;
    }
}
