namespace MmnG;

/// <summary>Collects the people that each piped interval needs on shift.</summary>
/// <param name="givenInterval">The command line's length of an interval, in seconds.</param>
/// <param name="warn">Takes the warnings.</param>
internal sealed class NeedBinder(double? givenInterval, Action<RunWarning> warn)
{
    public const string Scheduled = nameof(Staffing.ScheduledAgents);

    private const string NeedsTime = "Give each row a Start, or a TimeOfDay with or without a DayOfWeek.";

    private readonly TimedRows<Need> timed = new(NeedsTime, warn);
    private readonly IntervalColumn lengths = new(warn);

    public List<PipedRow> Rows => timed.Rows;

    public void Add(PipedRow row)
    {
        // The people of a queue that teams share are in the teams' own rows.
        RowKind kind = RowKinds.Stated(row);
        if (kind == RowKind.TeamQueue)
            return;
        string? team = RowKinds.TeamOf(row);
        if (kind == RowKind.Team && team is null)
            throw TeamCells.Blank(nameof(TeamRow.Team));

        int people = PeopleOf(row);
        var slot = new TimeSlot(default, TicksOf(row));
        var need = new Need(Rows.Count, row.Place, team ?? row.Queue, slot, people, CallsOf(row))
        {
            IsOfTeam = team is not null,
        };
        timed.Add(row, time => need with { Slot = need.Slot with { Start = time } });
    }

    public List<Need> Needs()
    {
        if (Rows.Count == 0)
        {
            throw Problem.NoInput.Error(
                $"No interval came in. Pipe in rows with a time and agents, such as those of Find-MmnGStaffing "
                    + $"or the Team rows of a team plan."
            );
        }

        return timed.ToList();
    }

    private static double? CallsOf(PipedRow row) => row.Calls ?? row.Number(ColumnNames.Rate);

    private static double? NeedOf(PipedRow row, bool isScheduled)
    {
        // Beside a need, the scheduled agents are an earlier roster, with its spare people.
        if (RowKinds.HasRequired(row))
            return row.Number(CoveredRow.Required);

        if (RowKinds.Stated(row) == RowKind.Team)
            return TeamCells.Of(row).People;

        // A blank among scheduled agents must not fall back on Agents, which lacks the shrinkage.
        return isScheduled ? row.Number(Scheduled) : TrafficBinder.AgentsOf(row);
    }

    private int PeopleOf(PipedRow row)
    {
        bool isScheduled = row.Has(Scheduled);
        if (NeedOf(row, isScheduled) is not { } people)
        {
            throw Problem.MissingValue.Error(
                $"the number of people is missing or blank. Pipe the rows through Find-MmnGStaffing first, or give "
                    + $"each a value in {CoveredRow.Required}, {Scheduled} or Agents; the row has {row.Columns}."
                    + $"{MissingInput.SingleColumnHint(row)}"
            );
        }

        if (people > Limits.Agents)
        {
            throw Problem.LimitExceeded.Error(
                $"{people:N0} people are above the limit of {Limits.Agents:N0}. Check the number."
            );
        }

        if (!isScheduled && !RowKinds.IsOfTeamPlan(row) && RowShrinkage.IsStated(row))
        {
            string message =
                $"{row.Place} states a shrinkage but has no {Scheduled}, so the shifts cover only its Agents and "
                + $"allow for no breaks or absence. Keep or add the column {Scheduled}.";
            warn(new(Scheduled, message));
        }
        return (int)Numeric.CarefulCeiling(people);
    }

    private long TicksOf(PipedRow row)
    {
        double? seconds = givenInterval ?? lengths.LengthOf(row) ?? IntervalColumn.ImpliedLengthOf(row);
        long ticks = ShiftRules.TicksOf(seconds ?? 0);
        if (ticks > 0)
            return ticks;
        throw Problem.MissingValue.Error(
            $"the length of the interval is missing or 0. Give -Interval, such as 30m, or an IntervalSeconds column."
        );
    }
}
