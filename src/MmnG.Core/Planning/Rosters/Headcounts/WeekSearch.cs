namespace MmnG;

/// <summary>A roster of one week for so many people, and how it fares. A slack of 0 or more meets the goal.</summary>
internal sealed record WeekTrial(int People, Roster Roster, WeekService Service, double Slack);

/// <summary>Finds a number of people whose roster meets a week's goal, while that of one fewer does not.</summary>
internal sealed class WeekSearch
{
    // The usual rise in the slack for each rise in the logarithm of the people.
    private const double UsualSlope = 7;
    private const double UsualMargin = 1.1;

    // Rough measures decide a trial only where its slack is far beyond their error.
    private const double ClearSlack = 0.02;

    // As many of a kind as cover every hour that the kind may work, to begin with.
    private const int FirstProbe = 8;

    private readonly HeadcountWeek week;
    private readonly StaffMix mix;
    private readonly HeadcountGoal goal;
    private readonly RosterRules rules;
    private readonly IRunObserver observer;
    private readonly RosterSlot[] slots;
    private readonly Dictionary<(int Time, double Present, bool IsRough), WeekService> services = [];
    private bool isKnownReachable;

    public WeekSearch(HeadcountWeek week, StaffMix mix, HeadcountGoal goal, RosterRules rules, IRunObserver observer)
    {
        this.week = week;
        this.goal = goal;
        this.rules = rules;
        this.observer = observer;
        slots = week.Slots();
        this.mix = mix.FittedTo(slots, rules);
    }

    private IEnumerable<int> Times => Enumerable.Range(0, slots.Length);

    public WeekTrial Find()
    {
        double hours = week.Times.Sum(time => time.Sum(HoursOfWork));
        if (hours == 0)
            return new(0, new([], new double[slots.Length]), default, Slack: 0);

        WeekTrial? tooFew = null;
        WeekTrial? enough = null;
        WeekTrial? before = null;
        double guess = UsualMargin * hours / Math.Max(1, mix.HoursPresent);
        while (true)
        {
            int least = (tooFew?.People ?? 0) + 1;
            int most = enough is null ? Limits.RosterPeople : enough.People - 1;
            if (least > most)
                return Exactly(enough ?? throw TooMany());

            WeekTrial trial = Try((int)Numeric.Clamp(Math.Ceiling(guess), least, most), before?.Roster);
            if (trial.Slack >= 0)
                enough = trial;
            else
                tooFew = trial;
            if (enough is null)
                RequireReachable(trial.Roster);

            bool bisects = week.Team is not null && enough is not null && tooFew is not null;
            guess = bisects ? (tooFew!.People + enough!.People) / 2.0 : NextGuess(trial, before);
            before = trial;
        }
    }

    /// <summary>The intervals with work in which the roster has nobody.</summary>
    public DemandInterval[] Unattended(Roster roster) =>
        [
            .. Times
                .Where(time => roster.Present[time] == 0)
                .SelectMany(time => week.Times[time])
                .Where(interval => HoursOfWork(interval) > 0),
        ];

    private static double HoursOfWork(DemandInterval interval)
    {
        double people = interval.Traffic is { } traffic
            ? traffic.Load
                / traffic.InModel(interval.AgentsOf(present: 1))
                / traffic.Rules.Pace(traffic.Rules.Concurrency)
            : interval.Need ?? 0;
        return people * interval.Slot.Hours;
    }

    // The secant through the last two trials, which at most doubles or halves the people.
    private static double NextGuess(WeekTrial last, WeekTrial? before)
    {
        double slope = UsualSlope;
        if (before is not null)
            slope = Math.Max(1e-3, (last.Slack - before.Slack) / Math.Log((double)last.People / before.People));
        return last.People * Numeric.Clamp(Math.Exp(-last.Slack / slope), 0.5, 2);
    }

    private WeekTrial Try(int people, Roster? earlier)
    {
        Roster roster = RosterSearch.Find(slots, mix.Of(people), rules, observer, effort: 0, earlier);
        if (week.Team is not null)
            return new(people, roster, default, Slack: Times.All(time => IsCovered(time, roster)) ? 1 : -1);

        WeekService rough = Sum(time => ServiceAt(time, roster.Present[time], roughly: true));
        var trial = new WeekTrial(people, roster, rough, goal.Slack(rough));

        // An error in a share counts for more, the less loss is allowed.
        bool isClear = Math.Abs(trial.Slack) > ClearSlack && !goal.IsStrict;
        return isClear ? trial : Exactly(trial);
    }

    private WeekTrial Exactly(WeekTrial trial)
    {
        if (week.Team is not null)
            return trial;
        WeekService service = Sum(time => ServiceAt(time, trial.Roster.Present[time], roughly: false));
        return trial with { Service = service, Slack = goal.Slack(service) };
    }

    private bool IsCovered(int time, Roster roster) =>
        week.Times[time].All(interval => roster.Present[time] >= (interval.Need ?? 0) * (1 - QueueSystem.Rounding));

    private WeekService Sum(Func<int, WeekService> at) =>
        Times.Aggregate(default(WeekService), (sum, time) => sum.Plus(at(time)));

    private WeekService ServiceAt(int time, double present, bool roughly)
    {
        if (services.TryGetValue((time, present, roughly), out WeekService service))
            return service;
        observer.Cancellation.ThrowIfCancellationRequested();
        foreach (DemandInterval interval in week.Times[time])
            service = service.Plus(WeekService.Of(interval, present, roughly));
        return services[(time, present, roughly)] = service;
    }

    // Whether the goal fails even if every caller who gets a line is served at once wherever the roster has anybody.
    private bool IsLostUnattended(Roster roster)
    {
        if (week.Team is not null)
            return Unattended(roster).Length > 0;
        WeekService AtBest(int time) =>
            roster.Present[time] > 0
                ? week.Times[time].Select(WeekService.AtBest).Aggregate((sum, one) => sum.Plus(one))
                : ServiceAt(time, 0, roughly: false);
        return goal.Slack(Sum(AtBest)) <= 0;
    }

    private void RequireReachable(Roster tried)
    {
        if (isKnownReachable || !IsLostUnattended(tried))
            return;

        Roster widest = WidestCover();
        isKnownReachable = !IsLostUnattended(widest);
        if (isKnownReachable)
            return;
        DemandInterval[] unattended = Unattended(widest);
        if (unattended.Length == 0)
        {
            throw Problem.UnreachableTarget.Error(
                $"no number of people meets the target, because too many callers get a busy tone even with an agent "
                    + $"for every line. Staff the rows again with more -Lines."
            );
        }

        throw Problem.UnreachableTarget.Error(
            $"no number of people meets the target, because nobody in the staff may work in {unattended.Length:N0} "
                + $"of the intervals with work, the first at {unattended[0].Slot.Start}. Add people whose hours and "
                + $"days reach them, or leave those intervals out."
        );
    }

    // Ever more people of every kind, who are asked only to leave no interval alone.
    private Roster WidestCover()
    {
        RosterSlot[] wanted = [.. slots.Select(slot => slot with { Loss = present => present > 0 ? 0 : 1 })];
        Roster With(int ofEachKind) =>
            RosterSearch.Find(wanted, mix.OfEachKind(ofEachKind), rules, observer, effort: 0);
        int Alone(Roster roster) => roster.Present.Count(present => present == 0);

        Roster widest = With(FirstProbe);
        for (int count = 2 * FirstProbe; IsLostUnattended(widest); count *= 2)
        {
            Roster wider = With(count);
            if (Alone(wider) >= Alone(widest))
                break;
            widest = wider;
        }
        return widest;
    }

    private static MmnGException TooMany() =>
        Problem.LimitExceeded.Error(
            $"the target takes more than the limit of {Limits.RosterPeople:N0} people in this mix. Check the calls "
                + $"and the handle time, and that enough of the staff may work at the busy times."
        );
}
