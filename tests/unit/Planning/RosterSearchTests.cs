using System.Globalization;
using Newtonsoft.Json.Linq;

namespace MmnG.Tests;

public class RosterSearchTests
{
    private static readonly DateTime Monday = new(2026, 3, 2);
    private static readonly RosterRules Rules = new();

    [Fact]
    public void Every_reference_case_is_within_two_percent_of_its_bound()
    {
        var cases = JArray.Parse(File.ReadAllText(TestData.File("rosters.json")));
        Assert.Equal(10, cases.Count);
        foreach (JToken given in cases)
        {
            List<RosterSlot> slots = ReferenceSlots(given);
            Person[] people = [.. given["Staff"].SelectMany(ReferencePeople)];

            Roster roster = Find(slots, people);

            double calls = given["Calls"].Sum(day => day.Values<double>().Sum());
            double ratio = LossOf(slots, roster.Present) / calls / (double)given["AbandonLowerBound"];
            Assert.InRange(ratio, 0.9999, 1.02);
            new RosterChecker(slots, Rules).AssertKept(roster, people);
        }
    }

    [Fact]
    public void Random_rosters_keep_every_rule()
    {
        for (int seed = 0; seed < 60; seed++)
        {
            var random = new Random(seed);
            bool isTypical = seed % 3 == 0;
            List<RosterSlot> slots = RandomSlots(random, isTypical, isAlwaysOpen: seed % 2 == 0);
            var rules = new RosterRules
            {
                MinimumRest = Hours(random.Next(9, 14)),
                BreakAfter = Hours(3.25),
                BreakBy = Hours(random.Next(2) == 0 ? 3.4 : 5),
                Seed = seed,
            };
            Person[] people = [.. Enumerable.Range(1, 6).Select(number => RandomPerson(random, number, isTypical))];

            Roster first = RosterSearch.Find(slots, people[..4], rules, new SilentObserver(), effort: 0);
            Roster roster = RosterSearch.Find(slots, people, rules, new SilentObserver(), 0.02, first);

            new RosterChecker(slots, rules).AssertKept(first, people[..4]);
            new RosterChecker(slots, rules).AssertKept(roster, people);
        }
    }

    [Fact]
    public void Tiny_cases_equal_brute_force()
    {
        var rules = new RosterRules
        {
            MinimumRest = Hours(20),
            BreakAfter = Hours(1),
            BreakBy = Hours(2),
        };
        for (int seed = 0; seed < 12; seed++)
        {
            // On a typical week, the Sunday comes just before the Monday.
            var random = new Random(seed);
            bool isTypical = seed % 2 == 0;
            int[] days = isTypical ? [0, 1, 6] : [0, 1, 2];
            var times = days.SelectMany(day => Enumerable.Range(8, 6).Select(hour => Hours(24 * day + hour)));
            List<RosterSlot> slots = [.. times.Select(time => Slot(At(time, isTypical), 60, 3 * random.NextDouble()))];
            Person[] people =
            [
                new("1", 2, Hours(3.5), Hours(0.5)),
                new("2", 2, Hours(5), default),
                new("3", 1, Hours(4), default),
            ];

            Roster roster = RosterSearch.Find(slots, people, rules, new SilentObserver());

            List<double[]>[] weeks = [.. people.Select(person => EveryWeek(person, slots, rules))];
            Assert.Equal(LeastLoss(slots, weeks, new double[slots.Count]), LossOf(slots, roster.Present), 1e-9);
        }
    }

    [Fact]
    public void One_seed_gives_one_roster()
    {
        List<RosterSlot> slots = RandomSlots(new Random(1), isTypical: true, isAlwaysOpen: true);
        Person[] people = FullTimers(8);
        Roster With(int seed) => RosterSearch.Find(slots, people, new() { Seed = seed }, new SilentObserver(), 0.1);

        Assert.Equal(With(1).Days, With(1).Days);
        Assert.NotEqual(With(1).Days, With(2).Days);
    }

    [Theory]
    [InlineData(7, 5)]
    [InlineData(14, 10)]
    public void Weeks_that_start_on_a_Thursday_have_a_weeks_days(int days, int worked)
    {
        Roster roster = Find(Days(3, days, 8, 20), FullTimers(7), effort: 0);

        Assert.Equal(Enumerable.Repeat(worked, 7), roster.Days.GroupBy(day => day.Person).Select(own => own.Count()));
    }

    [Fact]
    public void A_shift_does_not_run_into_a_day_off()
    {
        Person person = FullTimers(1)[0] with { WeekdaysOff = [DayOfWeek.Wednesday] };
        List<RosterSlot> slots = Days(0, 7, 0, 24, time => time.DayOfWeek == DayOfWeek.Wednesday ? 9 : 1);

        Assert.All(Find(slots, [person]).Present[48..72], present => Assert.Equal(0, present));
    }

    [Fact]
    public void Among_equal_rosters_starts_are_the_same_and_days_off_are_together()
    {
        // Only Tuesday and Thursday afternoon need anybody.
        var slots = Days(0, 7, 6, 22, time =>
            time is { DayOfWeek: DayOfWeek.Tuesday or DayOfWeek.Thursday, Hour: 19 } ? 1 : 0
        );

        Roster roster = Find(slots, [new("1", 3, Hours(8), default)]);

        Assert.Equal([3, 4, 5], roster.Days.Select(day => day.Start.Clock.Day));
        Assert.Single(roster.Days.Select(day => day.Start.Clock.TimeOfDay).Distinct());
    }

    [Fact]
    public void People_trade_shifts_until_each_has_one_start()
    {
        // Each day needs six early and six late people.
        Person[] people = [.. FullTimers(12).Select(person => person with { Length = Hours(4), Break = default })];

        Roster roster = Find(Days(0, 5, 8, 16, _ => 6), people);

        Assert.All(roster.Present, present => Assert.Equal(6, present));
        Assert.Equal(12, roster.Days.Select(day => (day.Person, day.Start.Clock.TimeOfDay)).Distinct().Count());
    }

    [Fact]
    public void Short_breaks_take_turns_within_their_interval()
    {
        var rules = new RosterRules { BreakBy = Hours(3.5) };

        Roster roster = RosterSearch.Find(Days(0, 5, 8, 17), FullTimers(2), rules, new SilentObserver());

        Assert.Distinct(roster.Days.Select(day => day.BreakStart));
    }

    [Theory]
    [InlineData(5, 17, 0, "no shift of 17h lies within the open hours")]
    [InlineData(7, 8, 0, "on only 6 of the weekdays")]
    [InlineData(6, 15, 0, "do not leave 11h of rest")]
    [InlineData(5, 3, 0.5, "a break of 30m that starts after 3h")]
    public void A_rule_that_cannot_be_kept_is_named_with_its_person(int days, double hours, double pause, string rule)
    {
        List<RosterSlot> slots = [.. Days(0, 6, 6, 22), .. Days(7, 7, 6, 22)[..^16], .. Days(14, 1, 6, 22)];

        var error = Assert.Throws<MmnGException>(() =>
            Find(slots, [new("Person 7", days, Hours(hours), Hours(pause))])
        );

        Assert.StartsWith("Person 7 cannot be rostered", error.Message, StringComparison.Ordinal);
        Assert.Contains(rule, error.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Intervals_that_nobody_can_cover_are_a_warning()
    {
        Person person = new("1", 5, Hours(8), default) { EarliestStart = Hours(9) };
        var listener = new Listener();

        RosterSearch.Find(Days(0, 5, 8, 17), [person], Rules, listener);

        string warning = Assert.Single(listener.Warnings);
        Assert.StartsWith(
            "Nobody can cover 5 open intervals, the first at Mon 2 Mar 2026, 08:00",
            warning,
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void Too_many_people_or_weeks_are_refused()
    {
        var ofPeople = Assert.Throws<MmnGException>(() => Find(Days(0, 7, 8, 20), FullTimers(Limits.RosterPeople + 1)));
        var ofWeeks = Assert.Throws<MmnGException>(() =>
            Find(Days(0, 7 * Limits.RosterWeeks + 1, 8, 20), FullTimers(1))
        );

        Assert.Contains("at most 10,000", ofPeople.Message, StringComparison.Ordinal);
        Assert.Contains("at most 13 weeks", ofWeeks.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_search_stops_when_it_is_cancelled_on_its_way()
    {
        using var stop = new CancellationTokenSource();

        Assert.Throws<OperationCanceledException>(() =>
            RosterSearch.Find(Days(0, 7, 8, 20), FullTimers(3), Rules, new Listener(stop))
        );
    }

    private static TimeSpan Hours(double hours) => TimeSpan.FromMinutes(Math.Round(60 * hours));

    private static Person[] FullTimers(int count) =>
        [.. Enumerable.Range(1, count).Select(number => new Person($"{number}", 5, Hours(8.5), Hours(0.5)))];

    private static Roster Find(List<RosterSlot> slots, Person[] people, double effort = 1) =>
        RosterSearch.Find(slots, people, Rules, new SilentObserver(), effort);

    private static IntervalTime At(TimeSpan sinceMonday, bool isTypical = false) =>
        new(
            (isTypical ? IntervalTime.Monday : Monday.Ticks) + sinceMonday.Ticks,
            Stamp.NoOffset,
            isTypical ? TimeKind.Weekly : TimeKind.Dated
        );

    private static RosterSlot Slot(IntervalTime start, int minutes, double need) =>
        new($"{start}", new(start, minutes * TimeSpan.TicksPerMinute), true, people =>
            Math.Pow(Math.Max(0, need - people), 2)
        );

    private static List<RosterSlot> Days(
        int first,
        int days,
        int opens,
        int closes,
        Func<DateTime, double> need = null
    ) =>
        [
            .. from day in Enumerable.Range(first, days)
            from hour in Enumerable.Range(opens, closes - opens)
            let start = At(Hours(24 * day + hour))
            select Slot(start, 60, need?.Invoke(start.Clock) ?? 5),
        ];

    private static double Between(Func<int, double> loss, double people)
    {
        int below = (int)people;
        return loss(below) + (people - below) * (loss(below + 1) - loss(below));
    }

    private static double LossOf(List<RosterSlot> slots, double[] present) =>
        slots.Select((slot, i) => Between(slot.Loss, present[i])).Sum();

    // Dated rows start on any weekday, and the clocks go forward or back in one of their nights.
    private static List<RosterSlot> RandomSlots(Random random, bool isTypical, bool isAlwaysOpen)
    {
        int minutes = random.Next(2) == 0 ? 30 : 60;
        int firstDay = isTypical ? 0 : random.Next(7);
        int days = isTypical ? 7 : random.Next(14, 22);
        TimeSpan change = Hours(24 * (firstDay + random.Next(1, 13)) + 2);
        int jump = random.Next(2) == 0 ? 60 : -60;

        List<RosterSlot> slots = [];
        for (
            TimeSpan time = Hours(24 * firstDay);
            time < Hours(24 * (firstDay + days) - (isTypical ? 0 : 2));
            time += TimeSpan.FromMinutes(minutes)
        )
        {
            int offset = time >= change ? jump : 0;
            IntervalTime start = isTypical
                ? At(time, true)
                : At(time + TimeSpan.FromMinutes(offset)) with
                {
                    Offset = (short)offset,
                };
            bool isOpen = isAlwaysOpen || start.Clock.Hour is < 8 or >= 10;
            slots.Add(Slot(start, minutes, 4 * random.NextDouble()) with { IsOpen = isOpen });
        }
        return [.. slots.OrderBy(_ => random.Next())];
    }

    private static Person RandomPerson(Random random, int number, bool isTypical)
    {
        double length = new[] { 4.5, 6, 7.6 }[random.Next(3)];
        double pause = new[] { 0, 1 / 3.0, 0.5, 1.25 }[random.Next(4)];
        var person = new Person($"{number}", random.Next(1, 6), Hours(length), Hours(pause))
        {
            WeekdaysOff = random.Next(2) == 0 ? [(DayOfWeek)random.Next(7)] : [],
            DatesOff = !isTypical && random.Next(2) == 0 ? [Monday.AddDays(random.Next(21))] : [],
        };
        return random.Next(3) switch
        {
            0 => person with { EarliestStart = Hours(21), LatestEnd = Hours(6) },
            1 => person with { EarliestStart = Hours(11), LatestEnd = Hours(22) },
            _ => person,
        };
    }

    // The presence, slot by slot, of every week of one or two shifts that the person could work.
    private static List<double[]> EveryWeek(Person person, List<RosterSlot> slots, RosterRules rules)
    {
        var checker = new RosterChecker(slots, rules);
        TimeSpan[] breaks = person.Break > TimeSpan.Zero ? [rules.BreakAfter, rules.BreakBy] : [TimeSpan.Zero];
        var shifts =
            from slot in slots.Select(slot => slot.Slot)
            from pause in breaks
            let day = new WorkingDay(
                person,
                slot.Start,
                slot.Later(person.Length.Ticks).Start,
                slot.Later(pause.Ticks).Start,
                slot.Later((pause + person.Break).Ticks).Start
            )
            where checker.IsOpen(day)
            select day;
        IEnumerable<WorkingDay[]> weeks =
            person.Days == 1
                ? shifts.Select(day => new[] { day })
                : shifts.SelectMany(_ => shifts, (first, second) => new[] { first, second });
        return
        [
            .. weeks
                .Where(checker.IsRested)
                .Select(week => slots.Select(slot => checker.Present(week, slot.Slot)).ToArray()),
        ];
    }

    private static double LeastLoss(List<RosterSlot> slots, List<double[]>[] weeks, double[] present) =>
        weeks.Length == 0
            ? LossOf(slots, present)
            : weeks[0].Min(week => LeastLoss(slots, weeks[1..], [.. present.Zip(week, (a, b) => a + b)]));

    private static IEnumerable<Person> ReferencePeople(JToken row, int kind) =>
        Enumerable
            .Range(1, (int)row["People"])
            .Select(number => new Person(
                $"{kind}.{number}",
                (int)row["Days"],
                Hours((double)row["Hours"]),
                TimeSpan.FromMinutes((int)row["BreakMinutes"])
            ));

    private static List<RosterSlot> ReferenceSlots(JToken given)
    {
        var first = DateTime.Parse((string)given["Start"], CultureInfo.InvariantCulture);
        double handleTime = (double)given["HandleTimeSeconds"];
        double patience = (double)given["PatienceSeconds"];
        double working = 1 - (double)given["Shrinkage"];

        RosterSlot SlotOf(double calls, DateTime start) =>
            new($"{start}", TimeSlot.At(start, 30 * TimeSpan.TicksPerMinute), true, people =>
                calls * ErlangAbandon(calls / 1800, handleTime, patience, people * working)
            );
        return
        [
            .. given["Calls"]
                .SelectMany(
                    (day, d) =>
                        day.Values<double>().Select((calls, i) => SlotOf(calls, first.AddDays(d).AddMinutes(30 * i)))
                ),
        ];
    }

    // The birth-death chain of Erlang A, summed outwards from the state in which every agent is just busy.
    private static double ErlangAbandon(double rate, double handleTime, double patience, double agents)
    {
        if (agents == 0)
            return 1;

        double load = rate * handleTime;
        double mass = 1;
        double waiting = 0;
        double weight = 1;
        for (int queue = 1; weight > 1e-14 * mass; queue++)
        {
            weight *= rate / (agents / handleTime + queue / patience);
            mass += weight;
            waiting += queue * weight;
        }

        weight = 1;
        for (double busy = agents; busy > 0; busy--)
        {
            weight *= busy / load;
            mass += weight;
        }
        return waiting / mass / patience / rate;
    }

    private sealed class Listener(CancellationTokenSource stop = null) : IRunObserver
    {
        public List<string> Warnings { get; } = [];

        public CancellationToken Cancellation => stop?.Token ?? default;

        public void Warn(string message) => Warnings.Add(message);

        public void Explain(string message) { }

        public void Progress(string activity, double share)
        {
            if (share > 0.5)
                stop?.Cancel();
        }
    }
}
