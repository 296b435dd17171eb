using MathNet.Numerics;
using MathNet.Numerics.Statistics;

namespace MmnG;

/// <summary>How clearly the days after a date lie at another level than those before it.</summary>
internal sealed class StepEvidence
{
    private const double WildDeviations = 2.5;
    private const int LatestDays = 3;

    // Neighbouring days vary together, so this share of their variance does not average out. Nor does a slow wander.
    private const double SharedVariance = 0.15;
    private const double Wander = 0.015;

    private readonly DayLevel[] before;
    private readonly DayLevel[] after;
    private readonly double oldLevel;
    private readonly double newLevel;
    private readonly double spread;

    /// <param name="before">At least one day.</param>
    /// <param name="after">At least one day.</param>
    /// <param name="leastSpread">The deviation from day to day in the whole history.</param>
    public StepEvidence(DayLevel[] before, DayLevel[] after, double leastSpread)
    {
        this.before = before;
        this.after = after;
        double ownSpread = Robust.Deviation(Distances(before).Concat(Distances(after)));
        double counting = (CountingVariance(before) + CountingVariance(after)) / 2;
        spread = Math.Max(Math.Max(ownSpread, leastSpread), Math.Sqrt(counting));
        oldLevel = LevelOf(before);
        newLevel = LevelOf(after);

        double beyondCounting = spread * spread - counting;
        double VarianceOfLevel(DayLevel[] side) => (CountingVariance(side) + beyondCounting) / side.Length;
        VarianceOfLaterDay = CountingVariance(after) + beyondCounting;
        double lasting = SharedVariance * beyondCounting + Wander * Wander;
        Deviations = Math.Abs(Size) / Math.Sqrt(VarianceOfLevel(before) + VarianceOfLevel(after) + lasting);
    }

    public double Size => newLevel - oldLevel;

    /// <summary>The size, over what chance would give.</summary>
    public double Deviations { get; }

    public double VarianceOfLaterDay { get; }

    /// <summary>Whether a straight line fits the days better, as it does in steady growth.</summary>
    public bool IsGradual()
    {
        DayLevel[] both = [.. before, .. after];
        (double start, double slope) = Fit.Line(
            Array.ConvertAll(both, day => (double)day.Day),
            Array.ConvertAll(both, day => day.Value)
        );
        double offLine = both.Sum(day => Math.Abs(day.Value - start - slope * day.Day));
        return offLine < Distances(before).Sum() + Distances(after).Sum();
    }

    /// <summary>Whether the latest days are back at the old level.</summary>
    public bool HasPassed()
    {
        double latest = MedianOf(after.Skip(after.Length - LatestDays));
        return !IsNearerNewLevel(latest) && Math.Abs(latest - newLevel) > 2 * spread;
    }

    /// <summary>Whether the days that lie this much later moved between the same two levels.</summary>
    public bool RecursAfter(int lag, DayLevel[] all)
    {
        // A level that lasted longer than the lag would be compared with itself.
        int longest = Math.Max(before[^1].Day - before[0].Day, after[^1].Day - after[0].Day);
        if (longest >= Math.Abs(lag))
            return false;

        double LevelBeside(DayLevel[] side) =>
            MedianOf(all.Where(day => day.Day >= side[0].Day + lag && day.Day <= side[^1].Day + lag));
        double from = LevelBeside(before);
        double to = LevelBeside(after);
        return (to - from) / Size > 0.5 && !IsNearerNewLevel(from) && IsNearerNewLevel(to);
    }

    private static double MedianOf(IEnumerable<DayLevel> days) => days.Select(day => day.Value).Median();

    private static double CountingVariance(DayLevel[] side) => 1 / side.Select(day => day.Calls).Median();

    private static IEnumerable<double> Distances(DayLevel[] side)
    {
        double median = MedianOf(side);
        return side.Select(day => Math.Abs(day.Value - median));
    }

    private bool IsNearerNewLevel(double value) => Math.Abs(value - newLevel) < Math.Abs(value - oldLevel);

    private double LevelOf(DayLevel[] side)
    {
        double median = MedianOf(side);
        double reach = WildDeviations * spread;
        return side.Average(day => Numeric.Clamp(day.Value, median - reach, median + reach));
    }
}
