namespace MmnG;

/// <summary>The people present in each slot as shifts come and go, and what is lost with so many.</summary>
internal sealed class Presence
{
    private const int RoughFrom = 16;

    private readonly IReadOnlyList<RosterSlot> slots;
    private readonly OpenTime hours;
    private readonly long[] ticksPresent;
    private readonly double[] lengths;
    private readonly double[] losses;
    private readonly double[] gains;
    private readonly double[][] tables;
    private bool isRough;

    public Presence(IReadOnlyList<RosterSlot> slots, OpenTime hours)
    {
        this.slots = slots;
        this.hours = hours;
        ticksPresent = new long[slots.Count];
        lengths = [.. slots.Select(slot => (double)OpenTime.WholeSeconds(slot.Slot.Ticks))];
        losses = new double[slots.Count];
        gains = new double[slots.Count];
        tables = [.. slots.Select(_ => Array.Empty<double>())];
    }

    public double Loss => losses.Sum();

    /// <summary>
    /// Works out every slot's loss. A rough loss is interpolated between few numbers of people, which spares the
    /// model most of the numbers that a roster only passes through as it fills.
    /// </summary>
    public void Weigh(bool roughly)
    {
        isRough = roughly;
        foreach (int slot in hours.SlotAt)
            Update(slot);
    }

    public double PeopleIn(int slot) => ticksPresent[slot] / lengths[slot];

    /// <summary>What one more person would save in a slot.</summary>
    public double Gain(int slot) => gains[slot];

    /// <summary>What one more person would save in a share of a slot.</summary>
    public double Gain(int slot, double share) => losses[slot] - LossWith(slot, PeopleIn(slot) + share);

    /// <summary>Returns what the shifts save.</summary>
    public double Add(ShiftMenu menu, PlacedShift[] shifts) => -Change(menu, shifts, 1);

    /// <summary>Returns what the shifts saved.</summary>
    public double Remove(ShiftMenu menu, PlacedShift[] shifts) => Change(menu, shifts, -1);

    private static long Overlap(long from, long to, long otherFrom, long otherTo) =>
        Math.Max(0, Math.Min(to, otherTo) - Math.Max(from, otherFrom));

    [MethodImpl(Compilation.Hot)]
    private double Change(ShiftMenu menu, PlacedShift[] shifts, int people)
    {
        long[] borders = hours.Borders;
        double rise = 0;
        foreach (PlacedShift shift in shifts)
        {
            int first = menu.Choices[shift.Choice].Position;
            long end = borders[first] + menu.Shape.Length;
            for (int position = first; borders[position] < end; position++)
            {
                long from = borders[position];
                long to = Math.Min(borders[position + 1], end);
                long onBreak = Overlap(from, to, shift.BreakAt, shift.BreakAt + menu.Shape.Break);
                int slot = hours.SlotAt[position];
                ticksPresent[slot] += people * (to - from - onBreak);
                rise += Update(slot);
            }
        }
        return rise;
    }

    [MethodImpl(Compilation.Hot)]
    private double Update(int slot)
    {
        double before = losses[slot];
        double people = PeopleIn(slot);
        losses[slot] = LossWith(slot, people);
        gains[slot] = losses[slot] - LossWith(slot, people + 1);
        return losses[slot] - before;
    }

    [MethodImpl(Compilation.Hot)]
    private double LossWith(int slot, double people)
    {
        int below = (int)people;
        int above = below + 1;
        if (isRough && below >= RoughFrom)
        {
            // A queue's loss bends over about the square root of its agents, so the squares are close enough.
            int root = (int)Math.Sqrt(below);
            below = root * root;
            above = (root + 1) * (root + 1);
        }

        double loss = Tabulated(slot, below);
        return people > below ? loss + (Tabulated(slot, above) - loss) * (people - below) / (above - below) : loss;
    }

    [MethodImpl(Compilation.Inline)]
    private double Tabulated(int slot, int people)
    {
        double[] table = tables[slot];
        return people < table.Length && !double.IsNaN(table[people]) ? table[people] : Tabulate(slot, people);
    }

    private double Tabulate(int slot, int people)
    {
        int known = tables[slot].Length;
        if (people >= known)
        {
            Array.Resize(ref tables[slot], people + people / 2 + RoughFrom);
            for (int i = known; i < tables[slot].Length; i++)
                tables[slot][i] = double.NaN;
        }
        return tables[slot][people] = slots[slot].Loss(people);
    }
}
