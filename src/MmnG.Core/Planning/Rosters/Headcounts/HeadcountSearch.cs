namespace MmnG;

/// <summary>Finds, week by week, the fewest people in a staff's mix whose roster meets a goal.</summary>
internal sealed class HeadcountSearch(HeadcountGoal goal, RosterRules rules, IRunObserver observer)
{
    private const int UsualWorkingDays = 5;
    private const double NotableShareOfCalls = 0.01;

    /// <summary>By week, and within it by team.</summary>
    public List<Headcount> Find(RosterDemand demand, IReadOnlyList<Person> staff, int? threads = null)
    {
        CheckGoal(demand);
        (HeadcountWeek Week, Person[] Staff)[] weeks =
        [
            .. StaffOfPools(demand, staff)
                .SelectMany(group => HeadcountWeek.Of(group.Pool).Select(week => (Week: week, group.Staff)))
                .OrderBy(entry => entry.Week.Monday),
        ];
        WarnOfPartWeeks([.. weeks.Select(entry => entry.Week)]);
        if (staff.Any(person => person.DatesOff.Count > 0))
        {
            observer.Warn(
                "A headcount leaves out the dates in DaysOff, and counts everybody as there all week. "
                    + "Allow for leave in -Shrinkage."
            );
        }

        // Rules that the fullest week cannot keep are a mistake. Other weeks may just have holidays.
        foreach (var team in weeks.GroupBy(entry => entry.Week.Team))
        {
            (HeadcountWeek fullest, Person[] people) = team.OrderByDescending(entry => entry.Week.OpenDays).First();
            if (fullest.OpenDays >= UsualWorkingDays)
                new StaffMix(people).RequireShiftsIn(fullest.Slots(), rules);
        }

        var outcomes = new Outcome[weeks.Length];
        int callersThread = Environment.CurrentManagedThreadId;
        int done = 0;
        void FindWeek(int i)
        {
            outcomes[i] = OutcomeOf(weeks[i].Week, weeks[i].Staff);
            double share = (double)Interlocked.Increment(ref done) / weeks.Length;

            // A cmdlet may write only from its own thread.
            if (Environment.CurrentManagedThreadId == callersThread)
                observer.Progress("Rostering each week", share);
        }

        Cores.ForEach(weeks.Length, FindWeek, threads ?? Environment.ProcessorCount);
        if (outcomes.Select(outcome => outcome.Error).FirstOrDefault(error => error is not null) is { } first)
            throw first;
        if (outcomes.Select(outcome => outcome.Warning).FirstOrDefault(text => text is not null) is { } warning)
            observer.Warn(warning);
        return [.. outcomes.Select(outcome => outcome.Row!)];
    }

    private static IEnumerable<(RosterPool Pool, Person[] Staff)> StaffOfPools(
        RosterDemand demand,
        IReadOnlyList<Person> staff
    )
    {
        ILookup<string?, Person> byTeam = demand.Members(staff);
        if (demand.Pools.FirstOrDefault(pool => !byTeam.Contains(pool.Team)) is { } empty)
        {
            throw Problem.MissingValue.Error(
                $"The staff has nobody in the team {Wording.Quote(empty.Team!)}, so its mix is unknown. Add a row for it."
            );
        }
        return demand.Pools.Select(pool => (pool, byTeam[pool.Team].ToArray()));
    }

    private static string? UnattendedInWords(HeadcountWeek week, DemandInterval[] unattended, double calls)
    {
        double share = Numeric.Ratio(unattended.Sum(interval => interval.Calls), calls);
        if (!(share >= NotableShareOfCalls))
            return null;
        return Invariant(
            $"In {week.Name}, {share:0%} of the calls come when nobody is on shift, the first at "
                + $"{unattended[0].Slot.Start}. The target is met over the week, but those callers are lost."
        );
    }

    private void CheckGoal(RosterDemand demand)
    {
        if (!demand.IsOfTeams && goal.IsEmpty)
        {
            throw Problem.NoTarget.Error(
                $"There is nothing to aim for. Give a target, such as -ServiceLevel 80% or -MaxAbandon 5%."
            );
        }

        if (demand.IsOfTeams && !goal.IsEmpty)
        {
            observer.Warn(
                "Each team gets the people who cover its plan in every interval, so the plan's own targets hold. "
                    + "For another -ServiceLevel or -MaxAbandon, give it to New-MmnGTeamPlan."
            );
        }
    }

    private void WarnOfPartWeeks(HeadcountWeek[] weeks)
    {
        DateTime?[] filled = [.. weeks.Where(week => week.IsFilledOut).Select(week => week.Monday).Distinct()];
        if (filled.Length > 0)
        {
            string mondays = string.Join(" and of ", filled.Select(monday => Invariant($"{monday:d MMM yyyy}")));
            observer.Warn(
                $"The rows cover only part of the week of {mondays}. The people and the service are those of a whole "
                    + "week, whose other days are taken from the week beside it."
            );
        }

        int mostDays = weeks.Max(week => week.Times.Select(time => time[0].Slot.Day.DayOfWeek).Distinct().Count());
        if (mostDays < UsualWorkingDays)
        {
            observer.Warn(
                Invariant(
                    $"The rows cover only {mostDays} of the week's days, and the others count as closed. "
                        + $"If they are open, more people are needed: pipe in a whole week."
                )
            );
        }
    }

    // An error is kept rather than thrown, so that the earliest week's is reported whichever thread ends first.
    private Outcome OutcomeOf(HeadcountWeek week, Person[] staff)
    {
        WeekSearch search;
        WeekTrial found;
        try
        {
            search = new(week, new(staff), goal, rules, new SilentObserver(observer.Cancellation));
            found = search.Find();
        }
        catch (MmnGException error)
        {
            return new(Row: null, Warning: null, error.At($"In {week.Name}"));
        }

        var row = new Headcount
        {
            Week = week.Monday,
            Team = week.Team,
            Days = week.Days,
            Calls = week.Calls,
            People = found.People,
            PaidHours = found.Roster.Days.Sum(day => day.Person.Length.TotalHours),
            Shortfall = found.People - staff.Length,
            ServiceLevel = Numeric.OrNull(found.Service.Level),
            AbandonProbability = Numeric.OrNull(found.Service.Abandoned),
        };
        return new(row, UnattendedInWords(week, search.Unattended(found.Roster), found.Service.Calls), Error: null);
    }

    private sealed record Outcome(Headcount? Row, string? Warning, MmnGException? Error);
}
