namespace MmnG;

/// <summary>One queue's calls in one interval.</summary>
/// <param name="Interval">Its time and traffic.</param>
/// <param name="Shrinkage">The share of those present who are off the phones.</param>
/// <param name="Need">The people on shift that a staffing asks for, if the row is one.</param>
internal sealed record DemandRow(ScheduledInterval Interval, double Shrinkage = 0, double? Need = null);

/// <summary>The intervals that one group of people covers, in order of time.</summary>
/// <param name="team">Null where everybody answers every call.</param>
/// <param name="intervals">The intervals.</param>
internal sealed class RosterPool(string? team, IReadOnlyList<DemandInterval> intervals)
{
    public string? Team => team;

    public IReadOnlyList<DemandInterval> Intervals => intervals;

    /// <summary>One for each interval.</summary>
    public IReadOnlyList<RosterSlot> Slots { get; } = [.. intervals.Select(interval => interval.ToSlot())];
}

/// <summary>The work that a roster is for: one pool of calls, or the people that each team of a plan needs.</summary>
internal sealed class RosterDemand
{
    private RosterDemand(IReadOnlyList<RosterPool> pools) => Pools = pools;

    public IReadOnlyList<RosterPool> Pools { get; }

    public bool IsOfTeams => Pools[0].Team is not null;

    /// <param name="rows">At least one.</param>
    /// <param name="observer">Is warned where several queues become one.</param>
    /// <param name="known">Other patiences at hand, among which may be that of all calls.</param>
    public static RosterDemand OfCalls(
        IReadOnlyList<DemandRow> rows,
        IRunObserver observer,
        IEnumerable<Patience>? known = null
    )
    {
        ScheduledInterval[] all = [.. rows.Select(row => row.Interval)];
        ScheduledInterval[] busy = [.. all.Where(row => row.Traffic.ArrivalRate > 0)];
        Timeline.RequireOneKind(all);
        int queues = Timeline.ByQueue(all).Count;
        RequireHangUps(busy);
        foreach (DemandRow row in rows)
            CheckedShrinkage(row.Shrinkage, $"The shrinkage of {row.Interval.Place}");

        Patience? ofAll = queues > 1 && busy.Length > 0 ? PatienceOfPool(busy, known ?? [], observer) : null;
        DemandInterval[] intervals =
        [
            .. rows.GroupBy(row => row.Interval.Slot.Instant, (_, together) => Pooled([.. together], ofAll)),
        ];
        IEnumerable<TimeSlot> work = intervals.Where(one => one.Calls > 0 || one.Need > 0).Select(one => one.Slot);
        return new([new(team: null, OpenHours.Mark(intervals, work))]);
    }

    /// <param name="needs">At least one, each with its team in place of a queue.</param>
    /// <param name="shrinkageOf">The shrinkage that a need allows for.</param>
    public static RosterDemand OfTeams(IReadOnlyList<Need> needs, Func<Need, double> shrinkageOf)
    {
        Timeline.RequireOneKind(needs);
        TimeSlot[] work = [.. needs.Where(need => need.People > 0).Select(need => need.Slot)];
        DemandInterval IntervalOf(Need need) =>
            new(need.Place, need.Slot, [need.Index]) { Need = need.People, Shrinkage = shrinkageOf(need) };

        RosterPool PoolOf(Timeline<Need> team) => new(team.Queue, OpenHours.Mark(team.Select(IntervalOf), work));
        return new([.. Timeline.ByQueue(needs).Select(PoolOf)]);
    }

    public static double CheckedShrinkage(double shrinkage, string name) =>
        shrinkage < 1
            ? shrinkage
            : throw Problem.InvalidValue.Error(
                $"{name} is 100%, which leaves nobody on the phones. Give the share of time spent off them, such as 20%."
            );

    /// <summary>The people of each pool, by its team. Without a team plan, a person's Team is only a label.</summary>
    public ILookup<string?, Person> Members(IReadOnlyList<Person> people)
    {
        string[] teams = [.. Pools.Select(pool => pool.Team).OfType<string>()];
        return people.ToLookup(person => IsOfTeams ? TeamOf(person, teams) : null);
    }

    private static string TeamOf(Person person, string[] teams)
    {
        string who = Wording.Quote(person.Name);
        if (person.Team is not { } named)
        {
            return teams is [var only]
                ? only
                : throw Problem.MissingValue.Error(
                    $"{who} has no Team in the staff table. Give each person one of the plan's: {Wording.List(teams)}."
                );
        }

        return Array.Find(teams, team => team.Equals(named, StringComparison.OrdinalIgnoreCase))
            ?? throw Problem.InvalidValue.Error(
                $"{who} has the Team {Wording.Quote(named)}, which is not in the plan. "
                    + $"Give one of {Wording.List(teams)}, or leave the person out."
            );
    }

    private static void RequireHangUps(ScheduledInterval[] busy)
    {
        if (Array.Find(busy, row => row.Traffic.Patience.Law.NeverLeave > 0) is not { } row)
            return;
        throw Problem.InvalidPatience.Error(
            $"{row.Place} has callers who never hang up, but a roster is made to lose the fewest callers. "
                + $"Give -Patience an estimate from Get-PatienceFromSurvival, or a mean such as 4m."
        );
    }

    private static Patience PatienceOfPool(ScheduledInterval[] busy, IEnumerable<Patience> known, IRunObserver observer)
    {
        RequireAlike(busy, traffic => traffic.Thresholds.Within, "times to answer within", "-Within");
        RequireAlike(busy, traffic => traffic.AgentFactor, "agent factors", "-AgentFactor");
        RequireRulesToPool(busy);
        ScheduledInterval[] queues =
        [
            .. Timeline
                .Queues(busy)
                .OrderByDescending(queue => queue.Sum(row => row.ExpectedCalls))
                .Select(queue => queue.First()),
        ];
        (Patience patience, string inWords) = PooledTraffic.PatienceOfAll(
            busy.Select(row => row.Traffic.Patience),
            known,
            (queues[0].Queue, queues[0].Traffic.Patience)
        );
        if (queues.Length > 1)
        {
            observer.Warn(
                $"The queues {Wording.List(queues.Select(row => row.Queue ?? ""))} are taken as one pool, in which "
                    + $"everybody answers every call, with {inWords}. If people take only some queues, "
                    + $"pipe in a plan of New-MmnGTeamPlan, or each queue by itself."
            );
        }
        return patience;
    }

    private static void RequireRulesToPool(ScheduledInterval[] rows)
    {
        const string Cure = "Pipe in each queue by itself, or staff their calls together as one queue first.";
        bool hasOneQueue = rows.All(row => new QueueName(row.Queue) == rows[0].Queue);
        if (hasOneQueue)
            return;
        if (Array.Find(rows, row => row.Traffic.Rules.Lines is not null) is { } limited)
        {
            throw Problem.ConflictingValues.Error(
                $"{limited.Place} has lines of its own, but its queue is one pool with others. {Cure}"
            );
        }

        if (Array.Find(rows, row => row.Traffic.Rules != rows[0].Traffic.Rules) is { } other)
        {
            throw Problem.ConflictingValues.Error(
                $"{rows[0].Place} and {other.Place} differ in their redials or chats, but their queues are one pool. {Cure}"
            );
        }
    }

    private static void RequireAlike(ScheduledInterval[] rows, Func<Traffic, double> value, string what, string cure)
    {
        if (Array.Find(rows, row => value(row.Traffic) != value(rows[0].Traffic)) is not { } other)
            return;
        throw Problem.ConflictingValues.Error(
            $"{rows[0].Place} and {other.Place} have different {what}, but their queues are one pool. Give {cure}."
        );
    }

    private static DemandInterval Pooled(DemandRow[] together, Patience? ofAll)
    {
        DemandRow[] rows = [.. together.OrderByDescending(row => row.Interval.Traffic.Load)];
        ScheduledInterval busiest = rows[0].Interval;
        if (Array.Find(rows, row => !row.Interval.Slot.IsSameAs(busiest.Slot)) is { } other)
        {
            throw Problem.MixedIntervals.Error(
                $"{busiest.Place} and {other.Interval.Place} differ in length, so their calls cannot be added up. "
                    + $"Give all queues the same intervals."
            );
        }

        Traffic traffic = busiest.Traffic with { Method = Method.Exact };
        if (rows.Length > 1 || ofAll is not null)
        {
            Traffic[] queues = [traffic, .. rows.Skip(1).Select(row => row.Interval.Traffic)];
            double? calls = queues.All(queue => queue.Calls is not null) ? queues.Sum(queue => queue.Calls) : null;
            traffic = PooledTraffic.Of(queues, ofAll ?? traffic.Patience) with { Calls = calls };
        }

        return new(busiest.Place, busiest.Slot, [.. together.Select(row => row.Interval.Index)])
        {
            Traffic = traffic,
            Need = rows.All(row => row.Need is not null) ? rows.Sum(row => row.Need) : null,
            Shrinkage = ShrinkageOf(rows),
        };
    }

    // Each queue weighs by its work.
    private static double ShrinkageOf(DemandRow[] rows)
    {
        double load = rows.Sum(row => row.Interval.Traffic.Load);
        if (load == 0 || rows.All(row => row.Shrinkage == rows[0].Shrinkage))
            return rows[0].Shrinkage;
        return 1 - load / rows.Sum(row => row.Interval.Traffic.Load / (1 - row.Shrinkage));
    }
}
