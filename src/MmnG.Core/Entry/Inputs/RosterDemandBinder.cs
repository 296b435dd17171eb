namespace MmnG;

/// <summary>Collects the piped rows of a forecast, a staffing or a team plan as the work that a roster is for.</summary>
internal sealed class RosterDemandBinder
{
    private readonly TrafficOptions options;
    private readonly double? givenShrinkage;
    private readonly Action<RunWarning> warn;
    private readonly TrafficBinder traffic;
    private readonly List<PipedRow> ofQueues = [];
    private readonly NeedBinder ofTeams;

    public RosterDemandBinder(TrafficOptions options, double? shrinkage, Action<RunWarning> warn)
    {
        this.options = options;
        this.warn = warn;
        givenShrinkage = shrinkage is { } given ? RosterDemand.CheckedShrinkage(given, "-Shrinkage") : null;
        traffic = new(options, warn);
        ofTeams = new(options.Interval, warn);
    }

    /// <summary>The rows that the demand's intervals refer to: the teams' if there are any, or else the queues'.</summary>
    public List<PipedRow> Rows => ofTeams.Rows.Count > 0 ? ofTeams.Rows : ofQueues;

    public void Add(PipedRow row)
    {
        if (RowKinds.TeamOf(row) is not null || RowKinds.Stated(row) == RowKind.Team)
            ofTeams.Add(row);
        else
            ofQueues.Add(row);
    }

    public RosterDemand Demand(IRunObserver observer)
    {
        if (Rows.Count == 0)
        {
            throw Problem.NoInput.Error(
                $"No interval came in. Pipe in the rows of Get-MmnGForecast, Find-MmnGStaffing or New-MmnGTeamPlan."
            );
        }
        return ofTeams.Rows.Count > 0 ? OfTeams() : OfCalls(observer);
    }

    private static double? NeedOf(PipedRow row) =>
        row.Number(RowKinds.HasRequired(row) ? CoveredRow.Required : NeedBinder.Scheduled);

    private RosterDemand OfTeams()
    {
        if (ofQueues.Find(row => RowKinds.Stated(row) != RowKind.TeamQueue) is { } stray)
        {
            throw Problem.ConflictingValues.Error(
                $"{stray.Place} is no part of the team plan that came with it. Pipe in the plan alone."
            );
        }

        if (options.Patience is not null || options.Within is not null || options.AgentFactor is not null)
        {
            string message =
                "A team plan says how many people each team needs, so -Patience, -Within and -AgentFactor change "
                + "nothing here. Give them to New-MmnGTeamPlan.";
            warn(new("TeamPlanOptions", message));
        }

        List<Need> needs = ofTeams.Needs();
        double[] own = RowShrinkage.Of(Rows);
        if (givenShrinkage is not { } given)
            return RosterDemand.OfTeams(needs, need => own[need.Index]);

        Need WithGivenShrinkage(Need need)
        {
            PipedRow row = Rows[need.Index];
            bool isOfPlan = RowKinds.Stated(row) == RowKind.Team;
            double agents = isOfPlan ? TeamCells.Of(row).Agents : need.People * (1 - own[need.Index]);
            return need with { People = (int)Numeric.CarefulCeiling(agents / (1 - given)) };
        }

        return RosterDemand.OfTeams(needs.ConvertAll(WithGivenShrinkage), _ => given);
    }

    private RosterDemand OfCalls(IRunObserver observer)
    {
        var schedule = new ScheduleBinder(warn);
        foreach (PipedRow row in ofQueues)
            AddTo(schedule, row);

        double[] applied = givenShrinkage is null ? RowShrinkage.Of(ofQueues) : [];
        DemandRow RowOf(ScheduledInterval interval)
        {
            PipedRow row = ofQueues[interval.Index];
            if (givenShrinkage is not { } given)
                return new(interval, row.Share(RowShrinkage.Column) ?? applied[interval.Index], NeedOf(row));

            // The rows' people allow for their own shrinkage, and their agents for none.
            bool isStaffed = NeedOf(row) is not null && !RowKinds.HasRequired(row);
            double? agents = isStaffed ? TrafficBinder.AgentsOf(row) : null;
            return new(interval, given, agents is { } own ? Numeric.CarefulCeiling(own / (1 - given)) : NeedOf(row));
        }

        DemandRow[] rows = [.. schedule.Intervals().Select(one => MmnGException.Naming(one.Place, () => RowOf(one)))];
        return RosterDemand.OfCalls(rows, observer, options.Patience);
    }

    private void AddTo(ScheduleBinder schedule, PipedRow row)
    {
        try
        {
            schedule.Add(row, traffic.Traffic(row), agents: 0);
        }
        catch (MmnGException error) when (error.Problem != Problem.NoPatience)
        {
            string[] lacking = [.. traffic.LackOf(row, needsVolume: true, needsAgents: false)];
            bool lacksColumns = error.Problem == Problem.MissingValue && lacking.Length > 0;
            throw (lacksColumns ? MissingInput.Columns(error.Problem, row, lacking) : error).At($"{row.Place}");
        }
    }
}
