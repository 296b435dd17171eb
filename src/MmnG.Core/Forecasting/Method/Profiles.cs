namespace MmnG;

/// <summary>Sums over the slots of a day.</summary>
internal static class Profiles
{
    public static double[][] ForEachWeekday(int slots) => [.. Enumerable.Range(0, 7).Select(_ => new double[slots])];

    public static double Total(double[][] week) => week.Sum(day => day.Sum());

    public static double[] OverWeekdays(double[][] week) =>
        [.. week[0].Select((_, slot) => week.Sum(day => day[slot]))];

    [MethodImpl(Compilation.Hot)]
    public static void Add(this double[] sums, double[] values, double weight)
    {
        for (int slot = 0; slot < sums.Length; slot++)
            sums[slot] += weight * values[slot];
    }

    public static double[] Times(this double[] values, double factor) =>
        Array.ConvertAll(values, value => value * factor);

    public static double[] Times(this double[] values, double[] factors) =>
        [.. values.Select((value, slot) => value * factors[slot])];

    /// <summary>Scaled to this sum, unless all are 0.</summary>
    public static double[] ScaledTo(this double[] values, double total)
    {
        double sum = values.Sum();
        return sum > 0 ? values.Times(total / sum) : values;
    }

    /// <summary>
    /// The ratio of what came to what was expected, in each slot with half of its neighbours. The prior's calls are
    /// added to both, which draws a ratio that rests on few calls towards 1.
    /// </summary>
    public static double[] ShrunkRatios(double[] came, double[] expected, double prior) =>
        [.. came.Select((_, slot) => (Around(came, slot) + prior) / (Around(expected, slot) + prior))];

    private static double Around(double[] values, int slot)
    {
        double before = slot > 0 ? values[slot - 1] : 0;
        double after = slot + 1 < values.Length ? values[slot + 1] : 0;
        return values[slot] + (before + after) / 2;
    }
}
