using static MmnG.SheetCell;

namespace MmnG;

/// <summary>The lists to filter or to pivot. They have no row of totals, which either would count again.</summary>
internal static class ListSheets
{
    private static readonly (string, double) Minutes = ("Minutes", 11);
    private static readonly (string, double) Calls = ("Calls", 10);
    private static readonly (string, double) HandleTime = ("Handle time (s)", 18);

    public static XlsxSheet? Intervals(ReportModel model) =>
        List(
            "Intervals",
            [
                Minutes,
                Calls,
                HandleTime,
                ("On the phones", 17),
                ("To schedule", 15),
                ("Service level", 16),
                ("Hang up", 12),
            ],
            model.Queues.Select(queue => (queue.Name, RowsOf(queue)))
        );

    public static XlsxSheet? Forecast(ReportModel model) =>
        List(
            "Forecast",
            [Minutes, Calls, ("Low", 10), ("High", 10), HandleTime, ("Holiday", 11)],
            model.Forecasts.Select(queue => (queue.Queue ?? "", queue.Rows.Select(Cells)))
        );

    public static XlsxSheet? Shifts(ShiftOverview shifts) =>
        List(
            "Shifts",
            [("End", 9), ("Hours", 10), ("People", 11), ("Paid hours", 14), ("Cost", 12), ("Note", 26)],
            shifts.Queues.Where(queue => !queue.IsRoster).Select(queue => (queue.Name, queue.Shifts.Select(Cells))),
            shifts.Owner
        );

    public static XlsxSheet? Cover(ShiftOverview shifts) =>
        List(
            "Cover",
            [Minutes, ("Needed", 11), ("On shift", 12), ("Spare", 10)],
            shifts.Queues.Where(queue => queue.HasNeed).Select(queue => (queue.Name, queue.Cover.Select(Cells))),
            shifts.Owner
        );

    public static XlsxSheet? Headcount(IReadOnlyList<HeadcountRow> weeks)
    {
        string[] headings =
        [
            "Week of",
            "Days",
            "Calls",
            "People needed",
            "Staff",
            "Shortfall",
            "Paid hours",
            "Service level",
            "Hang up",
        ];
        var rows = weeks.Select(Cells).Prepend([.. headings.Select(heading => Words(heading, CellRole.Heading))]);
        double[] widths = [18, 9, 11, 18, 9, 13, 14, 16, 12];
        return weeks.Count > 0 ? new("Headcount", widths, rows.Select(UnderHeadings)) { HasFilter = true } : null;
    }

    public static XlsxSheet? Skills(TeamOverview plan)
    {
        SheetCell[] headings = [Words("Team", CellRole.Heading), Words("Takes these queues", CellRole.Heading)];
        var rows = plan.Teams.Select(team => new[] { Name(team.Name), Name(team.Partners) });
        double names = XlsxSheet.WidthOf(plan.Teams.Select(team => team.Name));
        return plan.Teams.Length > 0 ? new("Teams", [names, 100], rows.Prepend(headings)) : null;
    }

    public static XlsxSheet? TeamPeople(TeamOverview plan) =>
        List(
            "People by team",
            [Minutes, ("On the phones", 17), ("To schedule", 15)],
            plan.Teams.Select(team => (team.Name, team.Totals.Rows.Select(PeopleCells))),
            "Team"
        );

    public static XlsxSheet? TeamService(TeamOverview plan) =>
        List(
            "Service by queue",
            [Minutes, Calls, HandleTime, ("Service level", 16), ("Hang up", 12)],
            plan.Queues.Select(queue => (queue.Name, queue.Totals.Rows.Select(ServiceCells)))
        );

    /// <summary>Each row has its queue, its day, its start and then the figures. Null if there is no row.</summary>
    private static XlsxSheet? List(
        string name,
        (string Heading, double Width)[] figures,
        IEnumerable<(string Name, IEnumerable<SheetCell[]> Rows)> queues,
        string owner = "Queue"
    )
    {
        double names = XlsxSheet.WidthOf(queues.Select(queue => Figure.NameOf(queue.Name)));
        (string Heading, double Width)[] columns = [(owner, names), ("Day", 18), ("Start", 9), .. figures];
        var rows = queues.SelectMany(queue => queue.Rows, (queue, cells) => WithQueue(queue.Name, cells));

        // At the left, since a filter's button covers the right of its heading.
        SheetCell[] headings = [.. columns.Select(column => Words(column.Heading, CellRole.Heading))];
        double[] widths = [.. columns.Select(column => column.Width)];

        // Only the lists of intervals, since people work by that of shifts.
        var print = new PrintSetup { IsCutIfLong = figures.Contains(Minutes) };
        return rows.Any() ? new(name, widths, rows.Prepend(headings)) { HasFilter = true, Print = print } : null;
    }

    private static SheetCell[] WithQueue(string queue, SheetCell[] cells) =>
        [Name(Figure.NameOf(queue)), .. UnderHeadings(cells)];

    // A short figure at the right would seem to belong to the next heading.
    private static SheetCell[] UnderHeadings(SheetCell[] cells) => Array.ConvertAll(cells, cell => cell.AtLeft());

    private static SheetCell[] When(IntervalTime? time, double hours)
    {
        SheetCell minutes = Of(60 * hours, "General");
        return time is { } start
            ? [Day(start).AtLeft(), Time(start.Clock.TimeOfDay), minutes]
            : [Blank, Blank, minutes];
    }

    private static IEnumerable<SheetCell[]> RowsOf(QueueStaffing queue)
    {
        var gaps = new Queue<MissingInterval>(queue.Missing);
        foreach (StaffedRow row in queue.Totals.Rows)
        {
            while (gaps.Count > 0 && gaps.Peek().Slot.Instant < row.Slot.Instant)
                yield return Cells(gaps.Dequeue());
            yield return Cells(row);
        }
        foreach (MissingInterval gap in gaps)
            yield return Cells(gap);
    }

    private static SheetCell[] Cells(StaffedRow row) =>
        [.. When(row.Time, row.Hours), .. Volume(row), People(row.Agents), People(row.People), .. Service(row)];

    private static SheetCell[] PeopleCells(StaffedRow row) =>
        [.. When(row.Time, row.Hours), People(row.Agents), People(row.People)];

    private static SheetCell[] ServiceCells(StaffedRow row) =>
        [.. When(row.Time, row.Hours), .. Volume(row), .. Service(row)];

    private static SheetCell[] Volume(StaffedRow row) =>
        [Of(row.Calls, Tenths), Of(row.Calls > 0 ? row.Traffic.HandleTime : null, Whole)];

    private static SheetCell[] Service(StaffedRow row) =>
        [Share(row.Calls > 0 ? row.ServiceLevel : null), Share(row.Calls > 0 ? row.Abandon : null)];

    private static SheetCell[] Cells(MissingInterval gap) =>
        [
            .. When(gap.Slot.Start, gap.Slot.Hours),
            Of(gap.Forecast?.Calls, Tenths),
            Of(gap.Forecast?.HandleTime, Whole),
            NotStaffed,
            NotStaffed,
            Blank,
            Blank,
        ];

    private static SheetCell[] Cells(ForecastRow row) =>
        [
            .. When(row.Time, row.Slot.Hours),
            Of(row.Calls, Tenths),
            Of(row.Lower, Whole),
            Of(row.Upper, Whole),
            Of(row.HandleTime, Whole),
            row.IsHoliday ? Blank with { Text = "Yes" } : Blank,
        ];

    private static SheetCell[] Cells(HeadcountRow week) =>
        [
            week.Week is { } start ? Day(start) : Words("Any week"),
            Of(week.Days, Whole),
            Of(week.Calls, Whole),
            People(week.People),
            People(week.Staff),
            People(week.Shortfall).As(week.Shortfall > 0 ? CellRole.Alert : CellRole.Body),
            Of(week.PaidHours, Tenths),
            Share(week.ServiceLevel),
            Share(week.Abandon),
        ];

    private static SheetCell[] Cells(CoverRow row) =>
        [
            .. When(row.Time, row.Hours),
            People(row.Needed),
            People(row.OnShift),
            People(row.OnShift - row.Needed).As(row.IsShort ? CellRole.Alert : CellRole.Body),
        ];

    private static SheetCell[] Cells(ShiftRow shift) =>
        [
            Day(shift.Time),
            Time(shift.Time.Clock.TimeOfDay),
            Time(shift.End.Clock.TimeOfDay),
            Of(shift.Hours, "General"),
            People(shift.People),
            Of(shift.PaidHours, Hundredths),
            Of(shift.Cost, Hundredths),
            Words(string.Join(" ", Notes(shift))),
        ];

    private static IEnumerable<string> Notes(ShiftRow shift)
    {
        if (shift.End.Clock > shift.Slot.Day.AddDays(1))
            yield return "It runs past midnight.";
        if (shift.ClockChange > TimeSpan.Zero)
            yield return "The clocks go forward.";
        if (shift.ClockChange < TimeSpan.Zero)
            yield return "The clocks go back.";
    }
}
