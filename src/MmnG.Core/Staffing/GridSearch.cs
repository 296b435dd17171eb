namespace MmnG;

/// <summary>
/// Finds a position that is good enough, where a score may rise and fall. It steps evenly from one end to the other,
/// and then again more finely around the best step.
/// </summary>
internal static class GridSearch
{
    private const int Steps = 16;

    /// <summary>The first step with a score of at least 0; null if even the peak is below that.</summary>
    public static double? FirstGood(Func<double, double> score, double from, double to, double resolution)
    {
        while (true)
        {
            double step = (to - from) / Steps;
            (int Index, double Score) best = (Steps, double.NegativeInfinity);
            for (int i = 0; i <= Steps; i++)
            {
                double position = i == Steps ? to : from + i * step;
                double reached = score(position);
                if (reached >= 0)
                    return position;
                if (reached > best.Score)
                    best = (i, reached);
            }

            if (Math.Abs(step) <= resolution)
                return null;
            (from, to) = (from + Math.Max(0, best.Index - 1) * step, from + Math.Min(Steps, best.Index + 1) * step);
        }
    }
}
