using static MmnG.SheetCell;

namespace MmnG;

/// <summary>All queues in one table, then their shifts, and then each of their days.</summary>
internal static partial class SummarySheet
{
    private const int TitleRows = 2;
    private const int HeadingRow = 4;
    private const int RowsOnFirstPage = 40;
    private const string AllQueues = "All queues";

    private static readonly string[] ServiceHeadings = ["Service level", "Hang up"];
    private static readonly string[] StaffingHeadings =
    [
        "Calls",
        "Peak people",
        "Hours to schedule",
        "Hours on the phones",
        .. ServiceHeadings,
    ];

    public static XlsxSheet Draw(ReportModel model, int cautions)
    {
        QueueForecast[] forecasts = model.Queues.Length + model.Teams.Queues.Length == 0 ? model.Forecasts : [];
        Table[] tables =
        [
            new("Staffing", StaffingHeadings, [.. QueueRows(model)]),
            .. TeamTables(model.Teams),
            new("Forecast", ["Calls"], [.. ForecastRows(forecasts)]),
            ShiftTable(model.Shifts),
            HeadcountTable(model.Input.Headcount),
            new("By day", StaffingHeadings, [.. model.Queues.SelectMany(DayRows)]),
            .. TeamDayTables(model.Teams),
            new("By day", ["Calls"], [.. forecasts.SelectMany(DayRows)]),
        ];
        Table[] shown = [.. tables.Where(table => table.Rows.Length > 0)];

        SheetCell[][] rows =
        [
            [Words(model.Input.Title, CellRole.Title)],
            [Words(Caption(model, forecasts, cautions), CellRole.Caption)],
            .. shown.SelectMany((table, i) => table.Draw(hasTitle: i > 0)),
        ];
        double names = XlsxSheet.WidthOf(shown.SelectMany(table => table.Rows, (_, row) => row[0].Text ?? ""));
        return new("Summary", [names, 18, 13, 14, 14, 14, 10, 10], rows)
        {
            FrozenRows = HeadingRow,
            Print = new() { IsSideways = false, RepeatedRows = FirstHeadingsHold(shown) ? HeadingRow : TitleRows },
        };
    }

    // Repeated over a table with other columns, the first table's headings would misname its figures.
    private static bool FirstHeadingsHold(Table[] tables)
    {
        int lastUnlike = Array.FindLastIndex(tables, table => !table.Figures.SequenceEqual(tables[0].Figures));
        int rowsUntilThen = tables.Take(lastUnlike + 1).Sum(table => table.Draw(hasTitle: true).Count());
        return tables.Length > 0 && rowsUntilThen <= RowsOnFirstPage;
    }

    private static SheetCell[] InRole(CellRole role, SheetCell[] cells) => [.. cells.Select(cell => cell.As(role))];

    private static SheetCell Period(IEnumerable<TimeSlot> slots)
    {
        int days = slots.Select(slot => slot.Day).Distinct().Count();
        return days == 1 ? Day(slots.First().Start).AtLeft() : Words(Figure.Many(days, "day"));
    }

    private static IEnumerable<SheetCell[]> QueueRows(ReportModel model)
    {
        foreach (QueueStaffing queue in model.Queues)
            yield return Row(queue);
        if (model.Total is not { } total)
            yield break;

        // A team is planned by its own peak and service level, so neither has a total here.
        SheetCell[] sums = [Of(total.Totals.Calls, Whole), Blank, .. Hours(total.Totals), Blank, Blank];
        yield return total.HasGaps
            ? InRole(CellRole.Alert, [Words(total.Label), Blank, .. sums])
            : InRole(CellRole.Total, [Words(AllQueues), Blank, .. sums]);
    }

    private static IEnumerable<SheetCell[]> DayRows(QueueStaffing queue) =>
        queue.Days().ToArray() is { Length: > 1 } days ? days.Select(Row) : [];

    private static SheetCell[] Row(QueueStaffing queue)
    {
        StaffingTotals totals = queue.Totals;
        SheetCell period = queue.IsTimed
            ? Period(queue.Slots)
            : Words($"{Figure.Many(totals.Rows.Length, "row")} without times");
        SheetCell[] start = [Name(queue.Label), period];
        if (!queue.AddsUp)
            return [.. start, Words("These are not added up. See the sheet Intervals.", CellRole.Caption)];
        if (queue.IsUnstaffed)
            return [.. start, NotStaffed, NotStaffed, NotStaffed, NotStaffed, Blank, Blank];
        SheetCell[] sums = [Of(totals.Calls, Whole), People(totals.PeakPeople), .. Hours(totals), .. Service(totals)];
        return InRole(queue.HasGaps ? CellRole.Alert : CellRole.Body, [.. start, .. sums]);
    }

    private static SheetCell[] Hours(StaffingTotals totals) =>
        [Of(totals.PeopleHours, Tenths), Of(totals.AgentHours, Tenths)];

    private static SheetCell[] Service(StaffingTotals? totals) => [Share(totals?.ServiceLevel), Share(totals?.Abandon)];

    private static IEnumerable<SheetCell[]> ForecastRows(QueueForecast[] forecasts)
    {
        SheetCell[] total = [Words(AllQueues), Blank, Of(forecasts.Sum(queue => queue.Calls), Whole)];
        return forecasts.Length > 1
            ? forecasts.Select(Row).Append(InRole(CellRole.Total, total))
            : forecasts.Select(Row);
    }

    private static IEnumerable<SheetCell[]> DayRows(QueueForecast queue) =>
        queue.Days() is { Length: > 1 } days ? days.Select(Row) : [];

    private static SheetCell[] Row(QueueForecast queue) =>
        [Name(Figure.NameOf(queue.Queue)), Period(queue.Rows.Select(row => row.Slot)), Of(queue.Calls, Whole)];

    private static Table ShiftTable(ShiftOverview shifts)
    {
        bool hasService = shifts.Queues.Any(queue => queue.Service is not null);
        SheetCell[] Sums(ShiftTotals totals) =>
            [
                People(totals.ShiftsWorked),
                Of(totals.PaidHours, Tenths),
                Of(totals.NeededHours, Tenths),
                Of(totals.SpareHours, Tenths),
                .. hasService ? Service(totals.Service) : [],
            ];

        List<SheetCell[]> rows = [];
        foreach (QueueShifts queue in shifts.Queues)
            rows.Add([Name(queue.Name), Period(queue.Cover.Select(row => row.Slot)), .. Sums(queue.Totals)]);
        if (shifts.Total is { } total)
            rows.Add(InRole(CellRole.Total, [Words("All shifts"), Blank, .. Sums(total)]));
        string[] service = hasService ? ServiceHeadings : [];
        return new(
            shifts.IsRoster ? "Roster" : "Shifts",
            ["Shifts to fill", "Paid hours", "Needed hours", "Spare hours", .. service],
            [.. rows],
            shifts.Owner
        );
    }

    private static Table HeadcountTable(IReadOnlyList<HeadcountRow> weeks)
    {
        SheetCell[] Row(HeadcountRow week) =>
            [
                Words("The fullest week"),
                week.Week is { } start ? Day(start).AtLeft() : Blank,
                People(week.People),
                People(week.Staff),
                People(week.Shortfall),
            ];

        var fullest = weeks.OrderByDescending(week => week.People).Take(1);
        return new("Headcount", ["People needed", "Staff", "Shortfall"], [.. fullest.Select(Row)], "Headcount");
    }

    private static string Caption(ReportModel model, QueueForecast[] forecasts, int cautions)
    {
        IEnumerable<TimeSlot> slots = model
            .Queues.SelectMany(queue => queue.Slots)
            .Concat(model.Teams.Teams.Concat(model.Teams.Queues).SelectMany(line => line.Staffing.Slots))
            .Concat(forecasts.SelectMany(queue => queue.Rows, (_, row) => row.Slot))
            .Concat(model.Shifts.Queues.SelectMany(queue => queue.Cover, (_, row) => row.Slot));
        HashSet<DateTime> dates = [.. slots.Where(slot => slot.Start.Kind == TimeKind.Dated).Select(slot => slot.Day)];
        int queues = model.Queues.Length + forecasts.Length;

        List<string> sentences = [];
        if (dates.Count > 1)
            sentences.Add(Invariant($"From {dates.Min():d MMM yyyy} to {dates.Max():d MMM yyyy}."));
        if (queues > 1)
            sentences.Add("The busiest queue is first.");
        if (cautions > 0)
            sentences.Add($"See the {Figure.Many(cautions, "warning")} on the sheet Notes.");
        else if (queues == 0 && model.Shifts.Queues.Length > 0)
            sentences.Add("Hours include any shrinkage.");
        else
            sentences.Add("The sheet Notes says what lies behind the figures.");
        return string.Join(" ", sentences);
    }

    private sealed record Table(string Title, string[] Figures, SheetCell[][] Rows, string Owner = "Queue")
    {
        public IEnumerable<SheetCell[]> Draw(bool hasTitle)
        {
            yield return [];
            if (hasTitle)
                yield return [Words(Title, CellRole.Title)];
            yield return [Heading(Owner).AtLeft(), Heading("Period").AtLeft(), .. Figures.Select(Heading)];
            foreach (SheetCell[] row in Rows)
                yield return row;
        }
    }
}
