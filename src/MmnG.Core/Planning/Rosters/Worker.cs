namespace MmnG;

/// <summary>A person during the search: the shifts open to them, how many they work, and those that they hold.</summary>
internal sealed class Worker
{
    private const double GoldenRatio = 0.6180339887498949;

    private readonly OpenTime hours;
    private readonly bool[] isOff;

    /// <param name="person">Their rules.</param>
    /// <param name="number">Their place in the staff, which decides how their part weeks are rounded.</param>
    /// <param name="menu">The shifts of their shape.</param>
    /// <param name="hours">The open hours.</param>
    public Worker(Person person, int number, ShiftMenu menu, OpenTime hours)
    {
        this.hours = hours;
        Person = person;
        Menu = menu;

        int days = menu.Choices.Select(choice => choice.LastDay + 1).DefaultIfEmpty().Max();
        isOff = [.. Enumerable.Range(0, days).Select(day => person.WeekdaysOff.Contains(WeekdayOf(day)))];
        int[] usualDays = FreeDays();
        UsualWeekdays = [.. usualDays.Select(WeekdayOf).Distinct()];

        IEnumerable<int> datesOff = hours.Cycle == 0 ? person.DatesOff.Select(hours.DayOf) : [];
        foreach (int day in datesOff.Where(day => day >= 0 && day < days))
            isOff[day] = true;
        int[] freeDays = FreeDays();

        Quotas = new int[hours.Weeks];
        for (int week = 0; week < Quotas.Length; week++)
        {
            int usual = usualDays.Count(day => hours.WeekOf(day) == week);
            int free = freeDays.Count(day => hours.WeekOf(day) == week);

            // A date off is leave: it takes the place of a working day, and is not made up on another.
            int leave = usual - free;
            Quotas[week] = Math.Max(0, Math.Min(DaysDue(week, number), usual) - leave);
        }
        Weeks = [.. Quotas.Select(_ => Array.Empty<PlacedShift>())];
    }

    public Person Person { get; }

    public ShiftMenu Menu { get; }

    /// <summary>The weekdays on which they could work, leave aside.</summary>
    public DayOfWeek[] UsualWeekdays { get; }

    /// <summary>Their working days in each week.</summary>
    public int[] Quotas { get; }

    /// <summary>Their shifts in each week, in order.</summary>
    public PlacedShift[][] Weeks { get; }

    public bool MayWork(ShiftChoice choice) => !isOff[choice.Day] && (Menu.IsForNights || !isOff[choice.LastDay]);

    /// <summary>The choices of a week that leave enough rest beside the shifts held in other weeks.</summary>
    public (int From, int To) RoomIn(int week)
    {
        int from = Menu.WeekStarts[week];
        int to = Menu.WeekStarts[week + 1];
        for (int other = 0; other < Weeks.Length; other++)
        {
            if (other == week || Weeks[other].Length == 0)
                continue;

            if (other > week)
                return (from, Math.Min(to, Menu.Before[Weeks[other][0].Choice]));

            while (from < to && Menu.Before[from] <= Weeks[other][^1].Choice)
                from++;
        }
        return (from, to);
    }

    /// <summary>Whether these shifts, in order, would keep their rules as that week's.</summary>
    public bool CouldHold(int week, PlacedShift[] shifts)
    {
        if (shifts.Length != Quotas[week])
            return false;
        if (shifts.Length == 0)
            return true;

        for (int i = 0; i < shifts.Length; i++)
        {
            bool isRested = i == 0 || shifts[i - 1].Choice < Menu.Before[shifts[i].Choice];
            if (!isRested || !MayWork(Menu.Choices[shifts[i].Choice]))
                return false;
        }

        (int from, int to) = RoomIn(week);
        int first = shifts[0].Choice;
        int last = shifts[^1].Choice;
        return first >= from && last < to && Menu.ClosesRing(first, last);
    }

    private DayOfWeek WeekdayOf(int day) => (DayOfWeek)(((int)hours.FirstDay.DayOfWeek + day) % 7);

    private int[] FreeDays() => [.. Menu.Choices.Where(MayWork).Select(choice => choice.Day).Distinct()];

    // A part week gets its share of the days. People round it differently, which keeps the cover even, and each
    // rounds the last week against the first, so that two parts that make a week have a week's days.
    private int DaysDue(int week, int number)
    {
        if (hours.Weeks == 1 || UsualWeekdays.Length == 0)
            return Person.Days;

        int within = Enumerable
            .Range(0, hours.Days)
            .Count(day => hours.WeekOf(day) == week && UsualWeekdays.Contains(WeekdayOf(day)));
        double rounding = (0.5 + GoldenRatio * (number + 1)) % 1;
        double share = (double)Person.Days * within / UsualWeekdays.Length;
        return (int)(share + (week == 0 ? rounding : 1 - rounding));
    }
}
