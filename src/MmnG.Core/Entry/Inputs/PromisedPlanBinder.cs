namespace MmnG;

/// <summary>Collects the rows of a staffing, a cover or a team plan, live or stored, for a review.</summary>
internal sealed class PromisedPlanBinder(Patience[]? patience, Action<RunWarning> warn)
{
    private const string NeedsDates =
        "A review needs a plan for real dates, so make the plan from Get-MmnGForecast, and keep its Start.";

    private readonly TrafficBinder traffic = new(new() { Patience = patience }, warn);

    // One list, since all rows together tell the day from the month.
    private readonly TimedRows<(PromisedInterval Interval, Role Role)> rows = new(NeedsDates, warn)
    {
        GuessesDates = true,
    };

    private bool hasOtherPeople;

    private enum Role
    {
        Queue,
        SharedQueue,
        Team,
        TeamCover,
    }

    public void Add(PipedRow row)
    {
        RowKind kind = RowKinds.Of(row);
        bool isOfQueue = kind is RowKind.Staffing or RowKind.Performance or RowKind.Cover or RowKind.TeamQueue;
        if (RowKinds.TeamOf(row) is { } team && kind is RowKind.Team or RowKind.Cover)
        {
            AddTeam(row, team, isCover: kind == RowKind.Cover);
        }
        else if (isOfQueue || IsOwnPlan(row))
        {
            AddQueue(row, isShared: kind == RowKind.TeamQueue);
        }
        else
        {
            throw Problem.MissingColumn.Error(
                $"this is no interval of a plan; it has {row.Columns}. Pipe in a staffing, a team plan, or the "
                    + $"-AsInterval rows of shifts or a roster, and give what happened as -Actual."
            );
        }
    }

    public PromisedPlan ToPlan(IRunObserver observer)
    {
        ILookup<Role, PromisedInterval> byRole = rows.ToList().ToLookup(row => row.Role, row => row.Interval);
        if (byRole.Count == 0)
            throw Problem.NoInput.Error($"No plan came in. Pipe in a staffing, a cover or a team plan.");
        if (byRole.SelectMany(role => role).FirstOrDefault(row => row.Slot.Start.Kind != TimeKind.Dated) is { } undated)
            throw Problem.InvalidSchedule.Error($"{undated.Place} has no date. {NeedsDates}");
        if (byRole.All(role => role.Key == Role.Queue))
            return new([.. byRole[Role.Queue]], []);

        // The people whom the shifts bring replace those whom the plan asked for.
        Role ofPeople = byRole.Contains(Role.TeamCover) ? Role.TeamCover : Role.Team;
        if (byRole.Contains(Role.Queue) || !byRole.Contains(Role.SharedQueue) || !byRole.Contains(ofPeople))
        {
            throw Problem.ConflictingValues.Error(
                $"A review of teams needs the rows of the team plan's queues and those of its teams, and no other "
                    + $"plan. Pipe in the whole team plan, with its cover if there is one."
            );
        }

        ILookup<long, double> agents = Timeline
            .ByQueue(byRole[ofPeople], Problem.OverlappingIntervals)
            .SelectMany(team => team)
            .ToLookup(row => row.Slot.Instant, row => row.Agents);
        PromisedPlan plan = PromisedPlan.OfTeams([.. byRole[Role.SharedQueue]], agents, patience ?? [], observer);
        return hasOtherPeople ? new(WithoutPromise(plan.Queues), WithoutPromise(plan.Pool)) : plan;
    }

    // A sheet of the user's own, or a plan that was cut down to its inputs.
    private static bool IsOwnPlan(PipedRow row) =>
        row.Shape.Agents.Length > 0
        && !row.Has(ColumnNames.ObservedServiceLevel)
        && RowKinds.Of(row) == RowKind.Unknown;

    private static PromisedInterval[] WithoutPromise(IEnumerable<PromisedInterval> intervals) =>
        [.. intervals.Select(row => row with { ServiceLevel = null })];

    private static double SecondsOf(double? interval) =>
        interval ?? throw Problem.MissingValue.Error($"its length is missing. Keep the column IntervalSeconds.");

    // What is observed is a share of all calls, whichever calls the plan's own service level counts.
    private static double? PromiseOf(PipedRow row, Traffic offered)
    {
        if (offered.Definition == ServiceLevelDefinition.Offered)
            return row.Share(nameof(Performance.ServiceLevel));
        double? lost = row.Share(nameof(Performance.AbandonProbability));
        double? late = row.Share(nameof(Performance.ServedLateProbability));
        double blocked = offered.Rules.Lines is null ? 0 : row.Share(nameof(Performance.BlockedProbability)) ?? 0;
        return 1 - lost - late - blocked is { } inTime ? Numeric.Probability(inTime) : null;
    }

    private void AddTeam(PipedRow row, string team, bool isCover)
    {
        TeamCells people = isCover
            ? new(traffic.Agents(row, needed: true)[0], Scheduled: null, IsEdited: true)
            : TeamCells.Of(row);
        hasOtherPeople |= people.IsEdited;
        var read = new PromisedInterval(row.Place, team, default, new(ParametricPatience.Infinite()), people.Agents);
        Add(row, read, traffic.IntervalOf(row), isCover ? Role.TeamCover : Role.Team);
    }

    private void AddQueue(PipedRow row, bool isShared)
    {
        Traffic offered = traffic.Traffic(row);
        double agents = isShared ? 0 : traffic.Agents(row, needed: offered.ArrivalRate > 0)[0];
        bool hasPromise =
            isShared
            || (
                row.Has(nameof(Performance.Method))
                && new RowEvidence(row, offered, agents).Contradicted() == ResultInputs.None
            );
        var read = new PromisedInterval(row.Place, row.Queue, default, offered, agents)
        {
            ServiceLevel = hasPromise ? PromiseOf(row, offered) : null,
        };
        WarnOfOtherMeasure(offered);
        Add(row, read, offered.Interval, isShared ? Role.SharedQueue : Role.Queue);
    }

    private void Add(PipedRow row, PromisedInterval read, double? interval, Role role)
    {
        double seconds = SecondsOf(interval);
        rows.Add(row, time => (read with { Slot = TimeSlot.OfSeconds(time, seconds) }, role));
    }

    private void WarnOfOtherMeasure(Traffic offered)
    {
        if (offered.Definition != ServiceLevelDefinition.Offered)
        {
            string message =
                "The plan has another definition of the service level. The review uses the share of all calls that "
                + "are answered in time, for the plan too, since that is what the intervals show.";
            warn(new("ReviewDefinition", message));
        }

        if (offered.Rules.Lines is not null)
        {
            string message =
                "The plan has a limit on lines, and counts a busy tone as a call that was not in time. If the actual "
                + "calls lack those callers, their volume is too low and their service level too high.";
            warn(new("ReviewLines", message));
        }
    }
}
