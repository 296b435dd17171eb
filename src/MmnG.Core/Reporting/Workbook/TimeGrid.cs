namespace MmnG;

/// <summary>One interval in a grid. It has no value if it could not be staffed.</summary>
internal readonly record struct GridEntry(TimeSlot Slot, double? Value, bool IsPartial = false);

/// <summary>A row of a grid. When the clocks go back, a time of day has a second pass.</summary>
internal readonly record struct GridSlot(TimeSpan Time, int Pass)
{
    public SheetCell Heading => SheetCell.Time(Time, isRepeated: Pass > 0).AtLeft();
}

/// <summary>Intervals by day and time of day.</summary>
internal sealed class TimeGrid
{
    private readonly Dictionary<(DateTime Day, GridSlot Slot), GridEntry> cells = [];

    public TimeGrid(IEnumerable<GridEntry> entries)
    {
        foreach (GridEntry entry in entries.OrderBy(entry => entry.Slot.Instant))
        {
            DateTime clock = entry.Slot.Start.Clock;
            var slot = new GridSlot(clock.TimeOfDay, Pass: 0);
            while (cells.ContainsKey((clock.Date, slot)))
                slot = slot with { Pass = slot.Pass + 1 };
            cells.Add((clock.Date, slot), entry);
        }

        Days = [.. Entries.GroupBy(entry => entry.Slot.Day).OrderBy(day => day.Key).Select(day => day.ToArray())];
        Slots = OpenSlots();
    }

    public IEnumerable<GridEntry> Entries => cells.Values;

    /// <summary>The entries of each day that has any, in order of date.</summary>
    public GridEntry[][] Days { get; }

    /// <summary>From the first time that is busy on any day to the last.</summary>
    public GridSlot[] Slots { get; }

    public GridEntry? At(DateTime day, GridSlot slot) =>
        cells.TryGetValue((day, slot), out GridEntry entry) ? entry : null;

    // Empty times within the day stay, or the row before them would seem to last longer than it does.
    private GridSlot[] OpenSlots()
    {
        GridSlot[] all = InOrder([.. cells.Keys.Select(key => key.Slot).Distinct()]);
        HashSet<GridSlot> busy =
        [
            .. cells.Where(cell => cell.Value is not { Value: 0, IsPartial: false }).Select(cell => cell.Key.Slot),
        ];
        if (busy.Count == 0)
            return all;
        int first = Array.FindIndex(all, busy.Contains);
        int last = Array.FindLastIndex(all, busy.Contains);
        return [.. all.Take(last + 1).Skip(first)];
    }

    // The repeated hour follows the whole of its first pass.
    private static GridSlot[] InOrder(GridSlot[] slots)
    {
        TimeSpan lastRepeated = slots.Where(slot => slot.Pass > 0).Select(slot => slot.Time).DefaultIfEmpty().Max();
        return
        [
            .. slots
                .OrderBy(slot => slot.Pass > 0 ? lastRepeated : slot.Time)
                .ThenBy(slot => slot.Pass)
                .ThenBy(slot => slot.Time),
        ];
    }
}
