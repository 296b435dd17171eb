using static MmnG.SheetCell;

namespace MmnG;

/// <summary>The sheet that the workbook opens on: the whole centre's people by time and day, a week to a page.</summary>
internal sealed class CentreSheet
{
    private const int DaysInWeek = 7;
    private const int TitleRows = 2;
    private const int HeadingRow = 4;
    private const double TimeWidth = 24;

    // A page is scaled to its width. Wider days make the type small enough for a whole week's times to fit.
    private const double DayWidth = 12;
    private const double DayWidthOfSeveralWeeks = 16;

    private readonly CentrePeople centre;
    private readonly bool isByHalfHour;

    private CentreSheet(CentrePeople centre)
    {
        this.centre = centre;
        CentreStretch[] all = centre.Stretches;
        bool hasShortTimes = all.Any(stretch => stretch.Slot.Hours < 0.5);
        isByHalfHour = hasShortTimes && new TimeGrid(all.Select(AsEntry)).Slots.Length > PrintSetup.TimesOnPage;
    }

    public static XlsxSheet? Draw(ReportModel model, int warnings) =>
        CentrePeople.Of(model) is { } centre ? new CentreSheet(centre).ToSheet(model.Input.Title, warnings) : null;

    private static GridEntry AsEntry(CentreStretch stretch) => new(stretch.Slot, stretch.People, stretch.IsPartial);

    private static IEnumerable<GridEntry> MostByHalfHour(CentreStretch[] stretches)
    {
        const long HalfHour = 30 * TimeSpan.TicksPerMinute;
        var halves = stretches.GroupBy(one =>
            (Ticks: one.Slot.Start.Ticks / HalfHour * HalfHour, one.Slot.Start.Offset)
        );
        foreach (var half in halves)
        {
            var slot = new TimeSlot(half.First().Slot.Start with { Ticks = half.Key.Ticks }, HalfHour);
            yield return new(slot, half.Max(one => one.People), half.Any(one => one.IsPartial));
        }
    }

    private static string Dates(IntervalTime[] days) =>
        days[0].Kind switch
        {
            TimeKind.Weekly => "A typical week",
            TimeKind.Daily => "A typical day",
            _ when days.Length == 1 => Invariant($"{days[0].Clock:d MMM yyyy}"),
            _ => Invariant($"{days[0].Clock:d MMM yyyy} to {days[^1].Clock:d MMM yyyy}"),
        };

    private static SheetCell Cell(GridEntry? entry, double most) =>
        entry switch
        {
            null => Blank,
            { Value: null } or { Value: 0, IsPartial: true } => NotStaffed,
            { IsPartial: true } partial => People(partial.Value).As(CellRole.Alert),
            { } whole => People(whole.Value).Shaded(most),
        };

    private static SheetCell HoursOf(IEnumerable<CentreStretch> stretches) =>
        Of(stretches.Sum(one => one.People * one.Slot.Hours), Tenths);

    private static SheetCell MostOf(IEnumerable<CentreStretch> stretches) => People(stretches.Max(one => one.People));

    private static SheetCell[] Totals(
        string name,
        CentreStretch[][] columns,
        Func<IEnumerable<CentreStretch>, SheetCell> total
    )
    {
        static bool IsPartial(CentreStretch[] column) => column.Any(one => one.IsPartial);

        SheetCell Total(CentreStretch[] column) =>
            (column.Length > 0 ? total(column) : Blank).As(IsPartial(column) ? CellRole.Alert : CellRole.Total);

        return [Words(columns.Any(IsPartial) ? $"{name} (in part)" : name, CellRole.Total), .. columns.Select(Total)];
    }

    private XlsxSheet ToSheet(string title, int warnings)
    {
        DateTime first = centre.Stretches.Min(one => one.Slot.Day);
        var weeks = centre.Stretches.GroupBy(one => (one.Slot.Day - first).Days / DaysInWeek).ToArray();
        SheetCell[][] rows =
        [
            [Words(title, CellRole.Title)],
            [Words(Caption(warnings), CellRole.Caption)],
            .. weeks.SelectMany(week => Block(first.AddDays(DaysInWeek * week.Key), [.. week])),
        ];

        // Later weeks have their own days, so only a single week keeps its headings in view.
        bool isOneWeek = weeks.Length == 1;
        double[] widths = [TimeWidth, .. Enumerable.Repeat(isOneWeek ? DayWidth : DayWidthOfSeveralWeeks, DaysInWeek)];
        return new("Whole centre", widths, rows)
        {
            IsActive = true,
            FrozenRows = isOneWeek ? HeadingRow : TitleRows,
            FrozenColumns = 1,
            Print = new()
            {
                IsSideways = false,
                IsOnePageTall = isOneWeek,
                BreaksAtTitles = !isOneWeek,
            },
        };
    }

    private string Caption(int warnings)
    {
        string people = centre.AreOnShift ? "on shift and not on a break" : "to schedule, with any shrinkage";
        List<string> sentences = [isByHalfHour ? $"The most people in each half-hour {people}." : $"People {people}."];
        if (centre.Stretches.Any(one => one.IsPartial))
            sentences.Add("Red figures leave out what was not staffed.");
        if (warnings > 0)
            sentences.Add($"See the {Figure.Many(warnings, "warning")} on the sheet Notes.");
        return string.Join(" ", sentences);
    }

    private IEnumerable<SheetCell[]> Block(DateTime firstDay, CentreStretch[] week)
    {
        DateTime lastDay = centre.Stretches.Max(one => one.Slot.Day);
        IntervalTime[] days =
        [
            .. Enumerable
                .Range(0, Math.Min(DaysInWeek, (lastDay - firstDay).Days + 1))
                .Select(day => week[0].Slot.Start with { Ticks = firstDay.AddDays(day).Ticks }),
        ];
        yield return [Words($"The whole centre: {Dates(days)}", CellRole.Title)];
        yield return [Words("From", CellRole.Heading), .. days.Select(day => DayHeading(day))];

        var grid = new TimeGrid(isByHalfHour ? MostByHalfHour(week) : week.Select(AsEntry));
        double most = week.Max(one => one.People) ?? 0;
        foreach (GridSlot slot in grid.Slots)
            yield return [slot.Heading, .. days.Select(day => Cell(grid.At(day.Clock, slot), most))];

        CentreStretch[][] byDay = [.. days.Select(day => week.Where(one => one.Slot.Day == day.Clock).ToArray())];
        yield return Totals("Most at once", byDay, MostOf);
        yield return Totals("Hours", byDay, HoursOf);
        if (days.Length > 1)
            yield return Totals("Hours in all", [week], HoursOf);
    }
}
