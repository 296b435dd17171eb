namespace MmnG;

/// <summary>Slots that follow each other, up to but without the end, and the sum of their scores.</summary>
internal readonly record struct SlotRun(int Start, int End, double Sum)
{
    public IEnumerable<int> Slots => Enumerable.Range(Start, End - Start);

    public bool Contains(int slot) => slot >= Start && slot < End;

    /// <summary>The run whose scores, each less the cost, have the greatest sum. It may be empty.</summary>
    [MethodImpl(Compilation.Hot)]
    public static SlotRun Best(double[] scores, double cost = 0)
    {
        SlotRun best = default;
        int start = 0;
        double sum = 0;
        for (int slot = 0; slot < scores.Length; slot++)
        {
            sum += scores[slot] - cost;
            if (sum <= 0)
                (start, sum) = (slot + 1, 0);
            else if (sum > best.Sum)
                best = new(start, slot + 1, sum);
        }
        return best;
    }

    /// <summary>The sum of these values over the run.</summary>
    public double Of(double[] values)
    {
        double sum = 0;
        for (int slot = Start; slot < End; slot++)
            sum += values[slot];
        return sum;
    }
}
