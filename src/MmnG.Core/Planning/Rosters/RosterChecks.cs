namespace MmnG;

/// <summary>Says which of a person's rules cannot be kept, and what a roster leaves undone.</summary>
internal static class RosterChecks
{
    // In fewer days, a weekday without rows may be a holiday, or lie beyond the last row.
    private const int DaysThatShowTheWeek = 14;

    public static void RequireFewPeople(int people)
    {
        if (people > Limits.RosterPeople)
        {
            throw Problem.LimitExceeded.Error(
                $"The staff has {people:N0} people, and a roster takes at most {Limits.RosterPeople:N0}. "
                    + $"Roster each site or team by itself."
            );
        }
    }

    public static void RequireSoundRules(Person person, RosterRules rules)
    {
        if (person.Days is < 0 or > 7)
            throw Unkept(person, $"a week cannot have {person.Days} working days. Give Days from 1 to 7.");
        if (person.Length < TimeSpan.FromMinutes(1) || person.Length > TimeSpan.FromDays(1))
            throw Unkept(person, $"a shift must last from a minute to 24 hours. Correct their Hours.");
        if (person.Break < TimeSpan.Zero || person.Break >= person.Length)
            throw Unkept(person, $"the break must be shorter than the shift. Correct their BreakMinutes or Hours.");

        int weekdaysLeft = 7 - person.WeekdaysOff.Distinct().Count();
        if (person.Days > weekdaysLeft)
        {
            throw Unkept(
                person,
                $"they work {person.Days} days a week, but their DaysOff leave {weekdaysLeft}. Give fewer of either."
            );
        }

        if (person.Break > TimeSpan.Zero)
            RequireRoomForBreak(person, rules);
    }

    public static void RequireShifts(Worker worker, OpenTime hours)
    {
        Person person = worker.Person;
        if (person.Days == 0 || hours.Starts == 0)
            return;

        if (worker.Menu.Choices.Length == 0)
        {
            throw Unkept(
                person,
                $"no shift of {Describe(person.Length)} lies within the open hours{WindowOf(person)}. "
                    + $"A shift starts when an interval does, and a missing row counts as closed. "
                    + $"Give them fewer Hours, or more time to work in."
            );
        }

        bool showsWeek = hours.Cycle > 0 || hours.Days >= DaysThatShowTheWeek;
        if (showsWeek && HasTooFewDays(worker))
        {
            throw Unkept(
                person,
                $"they work {person.Days} days a week, but a shift of {Describe(person.Length)} fits the open hours"
                    + $"{WindowOf(person)} on only {worker.UsualWeekdays.Length} of the weekdays that they are not off. "
                    + $"Give them fewer Days or DaysOff, or more time to work in."
            );
        }
    }

    public static MmnGException NoRest(Person person, RosterRules rules) =>
        Unkept(
            person,
            $"{person.Days} shifts a week of {Describe(person.Length)} do not leave {Describe(rules.MinimumRest)} of "
                + $"rest between them. Give them fewer Days or Hours, or give a shorter -MinimumRest."
        );

    public static void WarnOfShortWeeks(IReadOnlyList<Worker> workers, IRunObserver observer)
    {
        Worker[] underused = [.. workers.Where(HasTooFewDays)];
        if (underused.Length == 0)
            return;

        Worker first = underused[0];
        string others = underused.Length > 1 ? Invariant($" The like holds for {underused.Length - 1} more.") : "";
        observer.Warn(
            Invariant(
                $"{first.Person.Name} works {first.Person.Days} days a week, but can work on only "
                    + $"{first.UsualWeekdays.Length} of the weekdays in these rows, and so has no day off among them."
                    + $"{others} If the rows are a part of a week, roster the whole week. Otherwise give fewer Days or "
                    + $"DaysOff, or more time to work in."
            )
        );
    }

    public static void WarnOfEmptySlots(
        IReadOnlyList<RosterSlot> slots,
        OpenTime hours,
        IReadOnlyList<Worker> workers,
        Presence presence,
        IRunObserver observer
    )
    {
        int[] empty = [.. hours.SlotAt.Distinct().Where(slot => presence.PeopleIn(slot) <= 0)];
        if (empty.Length == 0)
            return;

        HashSet<int> reached = ReachedSlots(hours, workers);
        Warn(
            [.. empty.Where(slot => !reached.Contains(slot))],
            "Nobody can cover",
            "No shift that the staff's rules allow reaches that time. Widen somebody's hours or days."
        );
        Warn(
            [.. empty.Where(slot => reached.Contains(slot) && presence.Gain(slot) > 0)],
            "Nobody is present in",
            "The people who could work then are on a break or save more callers at other times. Add people."
        );

        void Warn(int[] missed, string finding, string cause)
        {
            if (missed.Length == 0)
                return;

            IntervalTime first = missed.Select(slot => slots[slot].Slot).OrderBy(slot => slot.Instant).First().Start;
            string which =
                missed.Length == 1 ? "the open interval" : Invariant($"{missed.Length} open intervals, the first");
            string team = workers.Count > 0 && workers[0].Person.Team is { } name ? $" for the team {name}" : "";
            observer.Warn($"{finding} {which} at {first}{team}. {cause}");
        }
    }

    private static HashSet<int> ReachedSlots(OpenTime hours, IReadOnlyList<Worker> workers)
    {
        int[] ends = new int[hours.SlotAt.Length];
        foreach (Worker worker in workers)
        {
            foreach (ShiftChoice choice in worker.Menu.Choices)
            {
                int end = choice.Reach.End + (choice.Reach.Share > 0 ? 1 : 0);
                bool isPossible = worker.MayWork(choice) && worker.Quotas[hours.WeekOf(choice.Day)] > 0;
                if (isPossible)
                    ends[choice.Position] = Math.Max(ends[choice.Position], end);
            }
        }

        HashSet<int> reached = [];
        int furthest = 0;
        for (int position = 0; position < ends.Length; position++)
        {
            furthest = Math.Max(furthest, ends[position]);
            if (position < furthest)
                reached.Add(hours.SlotAt[position]);
        }
        return reached;
    }

    private static void RequireRoomForBreak(Person person, RosterRules rules)
    {
        if (rules.BreakAfter > rules.BreakBy)
        {
            throw Problem.ConflictingValues.Error(
                $"-BreakAfter is later than -BreakBy, so no break can start between them. Change one of the two."
            );
        }

        if (rules.BreakAfter + person.Break > person.Length)
        {
            throw Unkept(
                person,
                $"a break of {Describe(person.Break)} that starts after {Describe(rules.BreakAfter)} does not end within "
                    + $"their shift of {Describe(person.Length)}. Give them no break, or give an earlier -BreakAfter."
            );
        }
    }

    private static bool HasTooFewDays(Worker worker) => worker.UsualWeekdays.Length < worker.Person.Days;

    private static string WindowOf(Person person)
    {
        string from = person.EarliestStart is { } start
            ? Invariant($" from their EarliestStart of {start:hh\\:mm}")
            : "";
        string until = person.LatestEnd is { } end ? Invariant($" up to their LatestEnd of {end:hh\\:mm}") : "";
        return from + until;
    }

    private static string Describe(TimeSpan length) => length > TimeSpan.Zero ? ShiftKind.Describe(length.Ticks) : "0h";

    private static MmnGException Unkept(Person person, InvariantText reason) =>
        Problem.InvalidSchedule.Error($"{person.Name} cannot be rostered: {Invariant(reason)}");
}
