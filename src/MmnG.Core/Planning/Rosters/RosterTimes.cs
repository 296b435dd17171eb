namespace MmnG;

/// <summary>Turns the search's shifts into times on the clock, and back.</summary>
internal sealed class RosterTimes(OpenTime hours)
{
    private readonly Dictionary<(int Slot, long Break), int> breaksSoFar = [];

    public IEnumerable<WorkingDay> DaysOf(Worker worker) =>
        worker.Weeks.SelectMany(week => week).Select(shift => DayOf(worker, shift));

    /// <summary>Gives a person their shifts of an earlier roster, if those keep all of their rules.</summary>
    public bool TryRestore(Worker worker, IEnumerable<WorkingDay> days)
    {
        ShiftMenu menu = worker.Menu;
        List<PlacedShift> shifts = [];
        foreach (WorkingDay day in days)
        {
            long start = day.Start.Instant;
            int choice = Array.FindIndex(menu.Choices, choice => choice.Instant == start);
            long untilBreak = (day.BreakStart?.Instant ?? start) - start;
            if (choice < 0 || untilBreak < menu.EarliestBreak || untilBreak > menu.LatestBreak)
                return false;
            shifts.Add(new(choice, hours.Borders[menu.Choices[choice].Position] + untilBreak));
        }

        var byWeek = shifts.ToLookup(shift => hours.WeekOf(menu.Choices[shift.Choice].Day));
        for (int week = 0; week < hours.Weeks; week++)
            worker.Weeks[week] = [.. byWeek[week]];
        if (Enumerable.Range(0, hours.Weeks).All(week => worker.CouldHold(week, worker.Weeks[week])))
            return true;

        for (int week = 0; week < hours.Weeks; week++)
            worker.Weeks[week] = [];
        return false;
    }

    private WorkingDay DayOf(Worker worker, PlacedShift shift)
    {
        ShiftShape shape = worker.Menu.Shape;
        int position = worker.Menu.Choices[shift.Choice].Position;
        IntervalTime start = hours.StartOf(position);
        IntervalTime end = hours.TimeAfter(position, shape.Length);
        if (shape.Break == 0)
            return new(worker.Person, start, end, null, null);

        long begin = hours.Borders[position];
        long untilBreak = Stagger(shift.BreakAt, shape.Break, begin + worker.Menu.LatestBreak) - begin;
        IntervalTime breakStart = hours.TimeAfter(position, untilBreak);
        return new(worker.Person, start, end, breakStart, hours.TimeAfter(position, untilBreak + shape.Break));
    }

    // Breaks that are shorter than their interval take turns in it, so that the cover is as even as it is counted.
    private long Stagger(long breakAt, long length, long latest)
    {
        int position = hours.PositionOf(breakAt);
        long room = Math.Min(hours.Borders[position + 1] - length, latest) - breakAt;
        if (room < length)
            return breakAt;

        (int, long) key = (hours.SlotAt[position], length);
        breaksSoFar.TryGetValue(key, out int earlier);
        breaksSoFar[key] = earlier + 1;
        long turns = room / length + 1;
        return breakAt + (turns - 1 - earlier % turns) * length;
    }
}
