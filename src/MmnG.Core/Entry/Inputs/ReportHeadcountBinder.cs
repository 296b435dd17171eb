namespace MmnG;

/// <summary>Collects a report's weeks of a headcount.</summary>
internal sealed class ReportHeadcountBinder(Action<RunWarning> warn)
{
    private const string Cure = "Keep the columns of Find-MmnGHeadcount.";

    private readonly RowTimes weeks = new(warn);
    private readonly List<HeadcountRow> dated = [];
    private readonly List<HeadcountRow> typical = [];

    public void Add(PipedRow row)
    {
        double people = row.Number(nameof(Headcount.People)) ?? throw Blank(nameof(Headcount.People));
        double shortfall = ReportBinder.Signed(row, nameof(Headcount.Shortfall))
            ?? throw Blank(nameof(Headcount.Shortfall));
        var read = new HeadcountRow(row.Place, people, shortfall)
        {
            Team = row.Text(nameof(Headcount.Team)),
            Days = row.Number(nameof(Headcount.Days)),
            Calls = row.Number(nameof(Headcount.Calls)),
            PaidHours = row.Number(nameof(Headcount.PaidHours)),
            ServiceLevel = row.Share(nameof(Headcount.ServiceLevel)),
            Abandon = row.Share(nameof(Headcount.AbandonProbability)),
        };
        if (row.Value(nameof(Headcount.Week)) is not { } week)
        {
            typical.Add(read);
            return;
        }

        // That a week starts on a Monday mostly tells the day from the month.
        weeks.Add(row, new(Start: null, week, DayOfWeek.Monday), hasDateAlone: true);
        dated.Add(read);
    }

    /// <summary>In order of time.</summary>
    public List<HeadcountRow> ToRows()
    {
        IntervalTime[] times = weeks.RequiredTimes(Cure, mayGuess: true);
        List<HeadcountRow> rows =
        [
            .. dated.Select((row, i) => row with { Week = times[i] }).OrderBy(row => row.Week?.Ticks),
            .. typical,
        ];
        rows = [.. rows.GroupBy(row => row.Week).SelectMany(week => TeamsAsOne([.. week]))];
        foreach ((HeadcountRow before, HeadcountRow after) in Timeline.StepsOf(rows))
        {
            if (after.Week is null || after.Week == before.Week)
            {
                throw Problem.InvalidSchedule.Error(
                    $"{after.Place} has no week of its own beside {before.Place}. Pipe in one headcount at a time."
                );
            }
        }
        return rows;
    }

    // The report shows the whole centre.
    private static HeadcountRow[] TeamsAsOne(HeadcountRow[] week)
    {
        int teams = week.Select(row => row.Team).OfType<string>().Distinct().Count();
        if (week.Length == 1 || teams < week.Length)
            return week;
        return
        [
            week[0] with
            {
                Team = null,
                People = week.Sum(row => row.People),
                Shortfall = week.Sum(row => row.Shortfall),
                PaidHours = week.Sum(row => row.PaidHours),
                Calls = null,
            },
        ];
    }

    private static MmnGException Blank(string name) =>
        Problem.MissingValue.Error($"column {Wording.Quote(name)} is blank. {Cure}");
}
