namespace MmnG;

/// <summary>
/// Places each person's working days, starts and breaks so that the least is lost. It lifts one person's week out and
/// puts it back where it saves most, until nobody moves. Then it lifts a few people at a time, at random, and keeps
/// what is no worse.
/// </summary>
internal sealed class RosterSearch
{
    private const string Activity = "Placing the shifts";
    private const int RoughPasses = 2;
    private const int MostPasses = 20;
    private const double SettledShare = 1e-4;
    private const int RoundsPerWeek = 1500;
    private const int RoundsPerPerson = 2;
    private const int MostLifted = 6;
    private const double ShakenShare = 0.3;

    private readonly OpenTime hours;
    private readonly Presence presence;
    private readonly ShiftPicker picker;
    private readonly Worker[] workers;
    private readonly RosterRules rules;
    private readonly IRunObserver observer;
    private RandomStream random;

    private RosterSearch(
        IReadOnlyList<RosterSlot> slots,
        IReadOnlyList<Person> people,
        RosterRules rules,
        IRunObserver observer
    )
    {
        this.rules = rules;
        this.observer = observer;
        random = new(rules.Seed, 0);
        hours = new(slots);
        presence = new(slots, hours);
        picker = new(hours, presence);

        Dictionary<ShiftShape, ShiftMenu> menus = [];
        workers = [.. people.Select((person, number) => WorkerOf(person, number, menus))];
    }

    /// <summary>An effort of 0 is the quick descent alone. People keep their shifts of an earlier roster, by name, to start from.</summary>
    public static Roster Find(
        IReadOnlyList<RosterSlot> slots,
        IReadOnlyList<Person> people,
        RosterRules rules,
        IRunObserver observer,
        double effort = 1,
        Roster? earlier = null
    )
    {
        RosterChecks.RequireFewPeople(people.Count);
        var search = new RosterSearch(slots, people, rules, observer);
        search.Fill(earlier);
        search.Improve(effort);

        RosterChecks.WarnOfShortWeeks(search.workers, observer);
        RosterChecks.WarnOfEmptySlots(slots, search.hours, search.workers, search.presence, observer);
        var times = new RosterTimes(search.hours);
        double[] present = [.. Enumerable.Range(0, slots.Count).Select(search.presence.PeopleIn)];
        return new([.. search.workers.SelectMany(times.DaysOf)], present);
    }

    private Worker WorkerOf(Person person, int number, Dictionary<ShiftShape, ShiftMenu> menus)
    {
        observer.Cancellation.ThrowIfCancellationRequested();
        RosterChecks.RequireSoundRules(person, rules);
        var shape = ShiftShape.Of(person);
        if (!menus.TryGetValue(shape, out ShiftMenu? menu))
            menus[shape] = menu = new(shape, hours, rules);

        var worker = new Worker(person, number, menu, hours);
        RosterChecks.RequireShifts(worker, hours);
        return worker;
    }

    private void Fill(Roster? earlier)
    {
        observer.Progress(Activity, 0);
        presence.Weigh(roughly: true);
        var earlierDays = (earlier?.Days ?? []).ToLookup(day => day.Person.Name, StringComparer.Ordinal);
        var times = new RosterTimes(hours);
        List<Worker> unplaced = [];
        foreach (Worker worker in workers)
        {
            observer.Cancellation.ThrowIfCancellationRequested();
            if (times.TryRestore(worker, earlierDays[worker.Person.Name]))
                presence.Add(worker.Menu, [.. worker.Weeks.SelectMany(week => week)]);
            else
                unplaced.Add(worker);
        }

        // Those with the fewest choices go first, and the others fill in around them.
        foreach (Worker worker in unplaced.OrderBy(worker => worker.Menu.Choices.Length))
            PlaceAllWeeks(worker);

        bool isMostlyNew = unplaced.Count > workers.Length / 2;
        for (int week = 0; week < hours.Weeks && isMostlyNew; week++)
            Descend(week, RoughPasses);
        presence.Weigh(roughly: false);
    }

    // All weeks at once, since the best end of one week may leave no way to fit the next.
    private void PlaceAllWeeks(Worker worker)
    {
        observer.Cancellation.ThrowIfCancellationRequested();
        PlacedShift[] shifts = picker.PickAll(worker) ?? throw RosterChecks.NoRest(worker.Person, rules);
        presence.Add(worker.Menu, shifts);

        int placed = 0;
        for (int week = 0; week < hours.Weeks; week++)
        {
            worker.Weeks[week] = [.. shifts.Skip(placed).Take(worker.Quotas[week])];
            placed += worker.Quotas[week];
        }
    }

    private void Improve(double effort)
    {
        for (int week = 0; week < hours.Weeks; week++)
            Descend(week, MostPasses);
        if (effort <= 0)
            return;

        var tidier = new RosterTidier(presence, picker, rules.Seed, observer.Cancellation);
        for (int week = 0; week < hours.Weeks; week++)
        {
            Explore(week, effort);
            Descend(week, MostPasses);
            tidier.Tidy(workers, week);
        }
    }

    private void Descend(int week, int passes)
    {
        for (int pass = 0; pass < passes; pass++)
        {
            double saved = 0;
            foreach (Worker worker in workers)
                saved += Replace([worker], week, shake: false);
            if (saved <= SettledShare * presence.Loss / hours.Weeks)
                return;
        }
    }

    private void Explore(int week, double effort)
    {
        Worker[] working = [.. workers.Where(worker => worker.Quotas[week] > 0)];
        double rounds = working.Length == 0 ? 0 : effort * (RoundsPerWeek + RoundsPerPerson * working.Length);
        for (int round = 0; round < rounds; round++)
        {
            if (round % 100 == 0)
                observer.Progress(Activity, (week + round / rounds) / hours.Weeks);

            int count = Math.Min(2 + random.Below(MostLifted - 1), working.Length);
            for (int i = 0; i < count; i++)
            {
                int drawn = i + random.Below(working.Length - i);
                (working[i], working[drawn]) = (working[drawn], working[i]);
            }
            Replace([.. working.Take(count)], week, shake: random.Uniform() < ShakenShare);
        }
    }

    // Lifts the people's week and puts it back, one after the other. Returns what that saved, and undoes a loss.
    // To shake is to hold the first person in random shifts until the others are back, which opens other orders.
    private double Replace(Worker[] lifted, int week, bool shake)
    {
        observer.Cancellation.ThrowIfCancellationRequested();
        PlacedShift[][] before = [.. lifted.Select(worker => worker.Weeks[week])];
        double saved = -lifted.Sum(worker => Lift(worker, week));
        double scale = -saved;
        for (int i = 0; i < lifted.Length; i++)
            saved += Put(lifted[i], week, shake && i == 0 ? _ => scale * random.Uniform() : null);
        if (shake)
        {
            saved -= Lift(lifted[0], week);
            saved += Put(lifted[0], week, null);
        }

        if (saved >= 0)
            return saved;

        for (int i = 0; i < lifted.Length; i++)
        {
            Lift(lifted[i], week);
            lifted[i].Weeks[week] = before[i];
            presence.Add(lifted[i].Menu, before[i]);
        }
        return 0;
    }

    private double Lift(Worker worker, int week) => presence.Remove(worker.Menu, worker.Weeks[week]);

    private double Put(Worker worker, int week, Func<ShiftChoice, double>? bonus)
    {
        picker.Appraise(worker, week);
        worker.Weeks[week] = picker.PickWeek(worker, week, bonus) ?? worker.Weeks[week];
        return presence.Add(worker.Menu, worker.Weeks[week]);
    }
}
