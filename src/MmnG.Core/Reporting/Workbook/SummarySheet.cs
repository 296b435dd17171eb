using static MmnG.SheetCell;

namespace MmnG;

/// <summary>All queues in one table, then their shifts, and then each of their days.</summary>
internal sealed class SummarySheet(
    string title,
    IReadOnlyList<WorkbookQueue> queues,
    ShiftOverview shifts,
    int cautions
) : ISheet
{
    private const int HeadingRow = 4;

    public string Name => "Summary";

    public SheetLayout Layout => new([SheetLayout.WidthOf(Names), 18, 13, 14, 14, 14, 10, 10], HeadingRow);

    private IEnumerable<string> Names =>
        queues.Select(queue => queue.Name).Concat(shifts.Queues.Select(queue => queue.Name));

    private bool IsForecast => queues.All(queue => queue.IsForecast);

    public IEnumerable<SheetCell[]> Rows() =>
        [
            [Words(title, CellRole.Title)],
            [Words(Caption(), CellRole.Caption)],
            [],
            .. QueueRows(),
            .. ShiftRows(),
            .. DayRows(),
        ];

    private IEnumerable<SheetCell[]> ShiftRows()
    {
        if (shifts.Queues.Length == 0)
            return [];
        SheetCell[][] heading =
            queues.Count > 0
                ?
                [
                    [],
                    [Words("Shifts", CellRole.Title)],
                ]
                : [];
        return heading.Concat(ShiftSummary.Rows(shifts));
    }

    private IEnumerable<SheetCell[]> QueueRows()
    {
        if (queues.Count == 0)
            yield break;
        yield return Headings();
        foreach (WorkbookQueue queue in queues)
            yield return [SheetCell.Name(queue.Name), Period(queue), .. Figures(queue)];
        if (QueuesAddUp())
        {
            yield return
            [
                .. Totals().Select(cell => cell.Look.Role == CellRole.Alert ? cell : cell.As(CellRole.Total)),
            ];
        }
    }

    private IEnumerable<SheetCell[]> DayRows()
    {
        WorkbookQueue[] ofSeveralDays = [.. queues.Where(queue => CountDays(queue) > 1)];
        if (ofSeveralDays.Length == 0)
            yield break;
        yield return [];
        yield return [Words("By day", CellRole.Title)];
        yield return Headings();
        foreach (WorkbookQueue queue in ofSeveralDays)
        {
            foreach ((IntervalTime day, WorkbookQueue part) in queue.ByDay())
                yield return [SheetCell.Name(queue.Name), Day(day).AtLeft(), .. Figures(part)];
        }
    }

    private static int CountDays(WorkbookQueue queue) =>
        queue.IsTimed ? queue.Entries.Select(entry => entry.Time.Clock.Date).Distinct().Count() : 0;

    private static SheetCell Period(WorkbookQueue queue)
    {
        int days = CountDays(queue);
        if (days == 1)
            return Day(queue.Entries.First().Time).AtLeft();
        return Words(days > 0 ? Figure.Many(days, "day") : $"{Figure.Many(queue.Rows.Length, "row")} without times");
    }

    private static SheetCell Calls(double calls) => double.IsNaN(calls) ? Incomplete : Of(calls, Whole);

    private static SheetCell[] Figures(WorkbookQueue queue)
    {
        if (!queue.AddsUp)
            return [Words("These are not added up. See the sheet Intervals.", CellRole.Caption)];
        SheetCell calls = Calls(queue.Calls);
        if (queue.IsForecast)
            return [calls];
        if (queue.Staffed is not { } series || (queue.HasGaps && series.Calls == 0))
            return [calls, NotStaffed, NotStaffed, NotStaffed, Blank, Blank];
        if (queue.HasGaps)
            return [calls, Incomplete, Incomplete, Incomplete, Blank, Blank];
        return
        [
            calls,
            People(series.Rows.Max(row => row.People)),
            Of(queue.ScheduledHours, Tenths),
            Of(series.AgentHours, Tenths),
            Share(series.ServiceLevel),
            Share(series.Abandon),
        ];
    }

    private SheetCell[] Headings()
    {
        string[] figures = IsForecast
            ? ["Calls"]
            : ["Calls", "Peak people", "Hours to schedule", "Hours on the phones", "Service level", "Hang up"];
        return [Words("Queue", CellRole.Heading), Words("Period", CellRole.Heading), .. figures.Select(Heading)];
    }

    // Two series of one queue are alternatives, and a day cannot be added to a week.
    private bool QueuesAddUp()
    {
        bool areWhole = queues.All(queue => queue.IsTimed && queue.Staffed?.IsWholeQueue is not false);
        return queues.Count > 1
            && areWhole
            && queues.Select(queue => queue.Entries.First().Time.Kind).Distinct().Count() == 1;
    }

    // Peaks fall at different times and service levels may be defined differently, so neither has a total.
    private SheetCell[] Totals()
    {
        SheetCell[] start = [Words("All queues"), Blank, Calls(queues.Sum(queue => queue.Calls))];
        if (IsForecast)
            return start;
        if (queues.Any(queue => queue.HasGaps))
            return [.. start, Blank, Incomplete, Incomplete, Blank, Blank];
        SheetCell scheduled = Of(queues.Sum(queue => queue.ScheduledHours), Tenths);
        SheetCell onPhones = Of(queues.Sum(queue => queue.Staffed?.AgentHours), Tenths);
        return [.. start, Blank, scheduled, onPhones, Blank, Blank];
    }

    private string Caption()
    {
        List<string> sentences = [];
        DateTime[] dates =
        [
            .. queues
                .Where(queue => queue.IsTimed)
                .SelectMany(queue => queue.Entries, (_, entry) => entry.Time)
                .Concat(shifts.Queues.SelectMany(queue => queue.Cover, (_, row) => row.Time))
                .Where(time => time.Kind == TimeKind.Dated)
                .Select(time => time.Clock.Date)
                .Distinct(),
        ];
        if (dates.Length > 1)
            sentences.Add(Invariant($"From {dates.Min():d MMM yyyy} to {dates.Max():d MMM yyyy}."));
        if (queues.Count > 1)
            sentences.Add("The busiest queue is first.");
        if (cautions > 0)
            sentences.Add($"See the {Figure.Many(cautions, "warning")} on the sheet Notes.");
        else if (queues.Count == 0 && shifts.Queues.Length > 0)
            sentences.Add("Hours include any shrinkage.");
        else
            sentences.Add("The sheet Notes says what lies behind the figures.");
        return string.Join(" ", sentences);
    }
}
