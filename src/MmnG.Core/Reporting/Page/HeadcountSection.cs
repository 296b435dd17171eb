using static MmnG.Figure;

namespace MmnG;

/// <summary>The people that each week takes, against the staff.</summary>
internal static class HeadcountSection
{
    private const int MostWeeksListed = 13;
    private const int MostMarks = 5;
    private const int DaysInWeek = 7;

    private static readonly (string, Func<HeadcountRow, string>)[] Columns =
    [
        ("Week of", NameOf),
        ("Days", week => Count(week.Days)),
        ("Calls", week => Count(week.Calls is { } calls ? Math.Round(calls) : null)),
        ("People needed", week => Count(week.People)),
        ("Staff", week => Count(week.Staff)),
        ("Shortfall", week => Count(week.Shortfall)),
        ("Service level", week => Share(week.ServiceLevel)),
        ("Abandonment", week => Share(week.Abandon)),
    ];

    public static Html Of(IReadOnlyList<HeadcountRow> weeks)
    {
        if (weeks.Count == 0)
            return Html.Empty;
        return Html.Join([InWords(weeks), weeks.Count > 1 ? Html.Grid(Draw(weeks)) : Html.Empty, Table(weeks)]);
    }

    private static string NameOf(HeadcountRow week) =>
        week.Week is { } start ? Invariant($"{start.Clock:d MMM yyyy}") : "A typical week";

    private static HeadcountRow Fullest(IEnumerable<HeadcountRow> weeks) =>
        weeks.OrderByDescending(week => week.People).First();

    private static Html InWords(IReadOnlyList<HeadcountRow> weeks)
    {
        HeadcountRow peak = Fullest(weeks);
        HeadcountRow[] lacking = [.. weeks.Where(week => week.Shortfall > 0)];
        string subject = weeks.Count > 1 ? $"The fullest week, that of {NameOf(peak)}," : "The week";
        string people = peak.People == 1 ? "1 person" : $"{Count(peak.People)} people";
        string verdict = "";
        if (weeks.Count > 1)
        {
            verdict =
                lacking.Length == 0
                    ? " The staff is enough in every week."
                    : $" The staff is too small in {Many(lacking.Length, "week")}, first in that of {NameOf(lacking[0])}.";
        }
        return Html.Of($"<p>{subject} takes <b>{people}</b>, and the staff has {Count(peak.Staff)}.{verdict}</p>");
    }

    private static Html Table(IReadOnlyList<HeadcountRow> weeks)
    {
        const string Service = "The service is that of the people needed.";
        if (weeks.Count <= MostWeeksListed)
            return Html.Table($"Each week. {Service}", weeks, Columns).Wide();
        var months = weeks.GroupBy(week => (week.Week?.Clock.Year, week.Week?.Clock.Month));
        return Html.Table($"The fullest week that starts in each month. {Service}", months.Select(Fullest), Columns)
            .Wide();
    }

    private static Html Draw(IReadOnlyList<HeadcountRow> weeks)
    {
        DateTime first = weeks[0].Week!.Value.Clock;
        double DayOf(HeadcountRow week) => (week.Week!.Value.Clock - first).TotalDays;

        // A week that did not come breaks the line.
        IEnumerable<(double X, double Y)> Steps(Func<HeadcountRow, double> people)
        {
            double end = 0;
            foreach (HeadcountRow week in weeks)
            {
                if (DayOf(week) > end)
                    yield return (end, double.NaN);
                end = DayOf(week) + DaysInWeek;
                yield return (DayOf(week), people(week));
                yield return (end, people(week));
            }
        }

        var chart = new Chart($"People needed against the staff, from {NameOf(weeks[0])}", "Week", "People");
        chart.Y.MinimumMajorStep = 1;
        chart.Line("Needed", Pen.Main, Steps(week => week.People));
        chart.Line("Staff", Pen.Second, Steps(week => week.Staff));
        double weeksApart = Math.Ceiling((DayOf(weeks[^1]) / DaysInWeek + 1) / MostMarks);
        chart.MarkX(0, DaysInWeek * weeksApart, day => Invariant($"{first.AddDays(day):d MMM}"));
        return chart.ToHtml();
    }
}
