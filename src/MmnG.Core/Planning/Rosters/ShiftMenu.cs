namespace MmnG;

/// <summary>What decides the shifts that a person could work, whatever their days.</summary>
internal readonly record struct ShiftShape(long Length, long Break, TimeSpan? EarliestStart, TimeSpan? LatestEnd)
{
    public bool PassesMidnight => LatestEnd > TimeSpan.Zero && LatestEnd <= EarliestStart;

    public static ShiftShape Of(Person person) =>
        new(
            OpenTime.WholeSeconds(person.Length.Ticks),
            OpenTime.WholeSeconds(person.Break.Ticks),
            person.EarliestStart,
            person.LatestEnd
        );

    public bool Allows(DateTime start, DateTime end)
    {
        TimeSpan earliest = EarliestStart ?? TimeSpan.Zero;
        if (LatestEnd is not { } latest)
            return start.TimeOfDay >= earliest;

        DateTime windowDay = start.TimeOfDay >= earliest ? start.Date : start.Date.AddDays(-1);
        return end <= windowDay.AddDays(latest <= earliest ? 1 : 0) + latest;
    }
}

/// <summary>The whole positions from one up to <paramref name="End"/>, and a share of that one.</summary>
internal readonly record struct Reach(int End, double Share);

/// <summary>A shift that could be worked.</summary>
/// <param name="Position">Where it starts.</param>
/// <param name="Reach">Where it ends.</param>
/// <param name="Instant">When it starts.</param>
/// <param name="Minute">Its start as a minute of the day.</param>
/// <param name="Day">The day on which it starts, which is the working day that it counts as.</param>
/// <param name="LastDay">The day on which it ends.</param>
/// <param name="FirstBreak">The first position in which its break may start.</param>
/// <param name="LastBreak">The last such position.</param>
internal sealed record ShiftChoice(
    int Position,
    Reach Reach,
    long Instant,
    int Minute,
    int Day,
    int LastDay,
    int FirstBreak,
    int LastBreak
);

/// <summary>A choice from a menu, with the moment of open time at which its break starts.</summary>
internal readonly record struct PlacedShift(int Choice, long BreakAt);

/// <summary>Every shift of one shape that lies within the open hours, in order of time.</summary>
internal sealed class ShiftMenu
{
    private readonly OpenTime hours;

    public ShiftMenu(ShiftShape shape, OpenTime hours, RosterRules rules)
    {
        this.hours = hours;
        Shape = shape;
        Spacing = shape.Length + rules.MinimumRest.Ticks;
        EarliestBreak = shape.Break > 0 ? rules.BreakAfter.Ticks : 0;
        LatestBreak = shape.Break > 0 ? Math.Min(rules.BreakBy.Ticks, shape.Length - shape.Break) : 0;

        IEnumerable<int> starts = EarliestBreak <= LatestBreak ? Enumerable.Range(0, hours.Starts).Where(Fits) : [];
        Choices = [.. starts.Select(ChoiceAt).OrderBy(choice => choice.Instant)];
        Breaks = [.. Enumerable.Range(0, hours.SlotAt.Length).Select(position => ReachOf(position, shape.Break))];
        Before = CountEarlierChoices();
        WeekStarts = [.. Enumerable.Range(0, hours.Weeks + 1).Select(CountBeforeWeek)];
        IsForNights = shape.PassesMidnight || Choices.All(choice => choice.LastDay > choice.Day);
    }

    public ShiftShape Shape { get; }

    /// <summary>The least time from one start to the next.</summary>
    public long Spacing { get; }

    public long EarliestBreak { get; }

    public long LatestBreak { get; }

    public ShiftChoice[] Choices { get; }

    /// <summary>For each position, where a break that starts with it ends.</summary>
    public Reach[] Breaks { get; }

    /// <summary>For each choice, how many choices start on an earlier day and leave enough rest before it.</summary>
    public int[] Before { get; }

    /// <summary>The first choice of each week, and then the number of choices.</summary>
    public int[] WeekStarts { get; }

    /// <summary>Whether its people work through midnight by design, so that a shift may end on a day off.</summary>
    public bool IsForNights { get; }

    /// <summary>Whether the last shift of a typical week leaves enough rest before the first.</summary>
    public bool ClosesRing(int first, int last) =>
        hours.Cycle == 0 || Choices[last].Instant + Spacing <= Choices[first].Instant + hours.Cycle;

    private bool Fits(int position) =>
        hours.TicksLeftInRun(position) >= Shape.Length
        && Shape.Allows(hours.StartOf(position).Clock, hours.TimeAfter(position, Shape.Length).Clock);

    private ShiftChoice ChoiceAt(int position)
    {
        IntervalTime start = hours.StartOf(position);
        DateTime lastMoment = hours.TimeAfter(position, Shape.Length - 1).Clock;

        // A break starts on a border, unless none lies between its earliest and its latest start.
        long begin = hours.Borders[position];
        int lastBreak = hours.PositionOf(begin + LatestBreak);
        int firstBreak = Math.Min(hours.PositionOf(begin + EarliestBreak - 1) + 1, lastBreak);

        return new(
            position,
            ReachOf(position, Shape.Length),
            start.Instant,
            (int)start.Clock.TimeOfDay.TotalMinutes,
            hours.DayOf(start.Clock),
            hours.DayOf(lastMoment),
            firstBreak,
            lastBreak
        );
    }

    private Reach ReachOf(int position, long ticks)
    {
        long moment = hours.Borders[position] + ticks;
        int end = hours.PositionOf(moment);
        return new(end, end < hours.SlotAt.Length ? (double)(moment - hours.Borders[end]) / hours.TicksAt(end) : 0);
    }

    private int[] CountEarlierChoices()
    {
        int[] before = new int[Choices.Length];
        int earlier = 0;
        for (int i = 0; i < before.Length; i++)
        {
            while (Choices[earlier].Day < Choices[i].Day && Choices[earlier].Instant + Spacing <= Choices[i].Instant)
                earlier++;
            before[i] = earlier;
        }
        return before;
    }

    private int CountBeforeWeek(int week) => Choices.Count(choice => hours.WeekOf(choice.Day) < week);
}
