namespace MmnG;

/// <summary>A shift that may be worked within a run.</summary>
/// <param name="First">Its first interval.</param>
/// <param name="End">The interval after its last. In a ring it may count on into the next round.</param>
/// <param name="Kind">Its length and cost.</param>
internal readonly record struct ShiftOption(int First, int End, ShiftKind Kind)
{
    public static List<ShiftOption> AllIn(Run<Need> run, ShiftRules rules)
    {
        long[] borders = BordersOf(run);
        List<ShiftOption> options = [];
        for (int first = 0; first < run.Rows.Length; first++)
        {
            if (!rules.MayStart(run.Rows[first].Slot.Start.Clock, run.Rows[0].Slot.Start.Clock))
                continue;
            foreach (ShiftKind kind in rules.Kinds)
            {
                int end = Array.BinarySearch(borders, borders[first] + kind.Ticks);
                if (end > first && end - first <= run.Rows.Length)
                    options.Add(new(first, end, kind));
            }
        }
        return options;
    }

    public ShiftOption Moved(int intervals) => new(First + intervals, End + intervals, Kind);

    /// <summary>The people on shift in each interval, with so many on each option.</summary>
    public static long[] Cover(int intervals, IReadOnlyList<ShiftOption> options, long[] people)
    {
        long[] cover = new long[intervals];
        for (int i = 0; i < options.Count; i++)
        {
            for (int at = options[i].First; at < options[i].End && people[i] > 0; at++)
                cover[at % intervals] += people[i];
        }
        return cover;
    }

    /// <summary>The time from the run's start to that of each interval, and to its end. A ring goes round twice.</summary>
    private static long[] BordersOf(Run<Need> run)
    {
        int count = run.IsRing ? 2 * run.Rows.Length : run.Rows.Length;
        long[] borders = new long[count + 1];
        for (int i = 0; i < count; i++)
            borders[i + 1] = borders[i] + run.Rows[i % run.Rows.Length].Slot.Ticks;
        return borders;
    }
}
