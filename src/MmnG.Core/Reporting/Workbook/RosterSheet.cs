using static MmnG.SheetCell;

namespace MmnG;

/// <summary>The roster to pin on the wall: people down and days across, in a block for each week and team.</summary>
internal static class RosterSheet
{
    private const int PeopleOnPage = 15;
    private const double DayWidth = 18;
    private const string Caption = "A shift stands under the day on which it starts. Hours include the breaks.";

    /// <param name="roster">Its working days, each with its team in the place of a queue.</param>
    public static XlsxSheet? Draw(IReadOnlyList<ShiftRow> roster)
    {
        if (roster.Count == 0)
            return null;
        int days = roster[0].Time.Kind == TimeKind.Daily ? 1 : 7;
        double names = XlsxSheet.WidthOf(roster.Select(shift => shift.Person!));
        double[] widths = [names, .. Enumerable.Repeat(DayWidth, days), 8];
        return new("Roster", widths, Rows(roster, days))
        {
            Print = new() { IsSideways = true, BreaksAtTitles = true },
        };
    }

    private static IEnumerable<SheetCell[]> Rows(IReadOnlyList<ShiftRow> roster, int daysInWeek)
    {
        yield return [Words(Caption, CellRole.Caption)];
        Page[] pages = [.. Timeline.Queues(roster).SelectMany(PagesOf)];
        foreach (DateTime monday in roster.Select(shift => shift.Slot.Week).Distinct().OrderBy(day => day))
        {
            IntervalTime[] days =
            [
                .. Enumerable
                    .Range(0, daysInWeek)
                    .Select(day => roster[0].Time with { Ticks = monday.AddDays(day).Ticks }),
            ];
            foreach (SheetCell[] row in pages.SelectMany(page => Block(page, days)))
                yield return row;
        }
    }

    // A long team goes on under the same headings, so that each printed page has its days.
    private static IEnumerable<Page> PagesOf(IGrouping<QueueName, ShiftRow> team) =>
        team.GroupBy(shift => shift.Person!)
            .Select((person, place) => (Person: person, Page: place / PeopleOnPage))
            .GroupBy(one => one.Page, one => one.Person)
            .Select(people => new Page(team.Key.Text, [.. people]));

    private static IEnumerable<SheetCell[]> Block(Page page, IntervalTime[] days)
    {
        string week = days[0].Kind == TimeKind.Dated ? Invariant($"Week of {days[0].Clock:d MMM yyyy}") : "Roster";
        yield return [Words(page.Team.Length > 0 ? $"{week}: {page.Team}" : week, CellRole.Title)];
        var headings = days.Select(day => Day(day).As(CellRole.Heading).AtLeft());
        yield return [Heading("Person").AtLeft(), .. headings, Heading("Hours")];
        foreach (var person in page.People)
        {
            ShiftRow[][] worked = [.. days.Select(day => person.Where(shift => shift.Slot.Day == day.Clock).ToArray())];
            double hours = worked.Sum(shifts => shifts.Sum(shift => shift.Hours));
            yield return [Name(person.Key), .. worked.Select(Cell), Of(Math.Round(hours, 2), "General")];
        }
        yield return [];
    }

    private static SheetCell Cell(ShiftRow[] shifts)
    {
        string[] lines = [.. shifts.OrderBy(shift => shift.Time.Instant).SelectMany(LinesOf)];
        return lines.Length == 0 ? Blank : Lines(lines);
    }

    private static IEnumerable<string> LinesOf(ShiftRow shift)
    {
        yield return Span(shift.Time, shift.End);
        if (shift.Break is var (start, end))
            yield return $"break {Span(start, end)}";
        if (shift.ClockChange != TimeSpan.Zero)
            yield return "the clocks change";
    }

    private static string Span(IntervalTime start, IntervalTime end) =>
        Invariant($"{start.Clock:HH:mm}–{end.Clock:HH:mm}");

    private sealed record Page(string Team, IGrouping<string, ShiftRow>[] People);
}
