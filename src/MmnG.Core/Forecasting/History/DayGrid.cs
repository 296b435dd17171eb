namespace MmnG;

/// <summary>How each day is cut into intervals, which are called its slots.</summary>
/// <param name="Length">Of a slot, in ticks.</param>
/// <param name="Phase">The time of day at which the first begins.</param>
internal sealed record DayGrid(long Length, long Phase)
{
    private const long Day = TimeSpan.TicksPerDay;

    // Fewer rows of one day may be evenly spaced by chance, where rows without calls are left out.
    private const int RowsThatShowALength = 8;

    /// <summary>From one slot to the next. A length that does not divide a day is that of a day's only row.</summary>
    public long Step { get; } = Day % Length == 0 ? Length : Day;

    public int Slots => (int)(Day / Step);

    /// <summary>A row that a change of the clocks has cut short counts in the slot in which it begins.</summary>
    public int SlotOf(long timeOfDay) => (int)(Math.Max(0, timeOfDay - Phase) / Step);

    public long StartOf(int slot) => Phase + slot * Step;

    public static DayGrid Of(IReadOnlyList<PastInterval> rows)
    {
        List<PastInterval> withLength = [.. rows.Where(row => row.Slot.Ticks > 0)];
        long length =
            withLength.Count > 0 ? Commonest(withLength.Select(row => row.Slot.Ticks)) : LengthFromStarts(rows);
        bool hasOneRowADay = length < Day && rows.All(row => row.TimeOfDay == rows[0].TimeOfDay);
        if (length < TimeSpan.TicksPerMinute || (Day % length != 0 && !hasOneRowADay))
        {
            throw Problem.MixedIntervals.Error(
                $"The history's intervals are {Show(length)} long. A forecast needs intervals of a minute or more that "
                    + $"divide a day, or one row a day. Make them with Measure-MmnGInterval -Interval 30m."
            );
        }

        var grid = new DayGrid(length, Phase: 0);
        grid = grid with { Phase = Commonest(rows.Select(row => row.TimeOfDay % grid.Step)) };
        grid.RequireFit(rows);
        return grid;
    }

    private static long Commonest(IEnumerable<long> values)
    {
        Dictionary<long, int> counts = [];
        foreach (long value in values)
            counts[value] = counts.TryGetValue(value, out int count) ? count + 1 : 1;
        return counts.OrderByDescending(entry => entry.Value).ThenBy(entry => entry.Key).First().Key;
    }

    private static long LengthFromStarts(IReadOnlyList<PastInterval> rows)
    {
        long length = Day;
        foreach (PastInterval row in rows)
            length = MathNet.Numerics.Euclid.GreatestCommonDivisor(length, row.Start - rows[0].Start);

        foreach (IGrouping<long, PastInterval> day in rows.GroupBy(row => row.Day))
        {
            long[] starts = [.. day.Select(row => row.Start).Distinct().OrderBy(start => start)];
            long[] steps = [.. starts.Zip(starts.Skip(1), (earlier, later) => later - earlier).Distinct()];
            if (starts.Length >= RowsThatShowALength && steps is [long step] && step != length)
                throw Mixed(day.First(), step, length);
        }
        return length;
    }

    private static string Show(long length) => Invariant($"{(double)length / TimeSpan.TicksPerMinute:0.##} minutes");

    private static MmnGException Mixed(PastInterval row, long own, long usual) =>
        Problem.MixedIntervals.Error(
            $"The history mixes lengths of interval: {row.Place} has {Show(own)}, and others have {Show(usual)}. "
                + $"Give rows of one length, for example by reading all the logs with one Measure-MmnGInterval."
        );

    private void RequireFit(IReadOnlyList<PastInterval> rows)
    {
        PastInterval[] misfits =
        [
            .. rows.Where(row => (row.Slot.Ticks != 0 && row.Slot.Ticks != Length) || row.TimeOfDay % Step != Phase),
        ];
        if (misfits.Length == 0)
            return;

        ILookup<long, short> offsets = rows.ToLookup(row => row.Day, row => row.Slot.Start.Offset);
        foreach (PastInterval row in misfits.Where(row => !ClocksChangeNear(row, offsets)))
        {
            if (row.Slot.Ticks != 0 && row.Slot.Ticks != Length)
                throw Mixed(row, row.Slot.Ticks, Length);
            throw Problem.OverlappingIntervals.Error(
                $"In the history, {row.Place} begins between the others, which are {Show(Length)} long, and so "
                    + $"overlaps them. Give rows that begin at the same times on every day."
            );
        }
    }

    // With long intervals, the new offset shows only on the next day, which the history may lack.
    private bool ClocksChangeNear(PastInterval row, ILookup<long, short> offsets)
    {
        bool isOffByAnHour =
            Length > TimeSpan.TicksPerHour && Math.Abs(row.Slot.Ticks - Length) == TimeSpan.TicksPerHour;
        return row.Slot.Start.Offset != Stamp.NoOffset
            && (isOffByAnHour || offsets[row.Day].Any(offset => offset != row.Slot.Start.Offset));
    }
}
