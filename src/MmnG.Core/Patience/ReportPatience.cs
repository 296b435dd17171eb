namespace MmnG;

/// <summary>One row of an interval report.</summary>
internal readonly record struct CountedInterval(double Calls, double Abandoned, double Wait);

/// <summary>An exponential patience fitted to an interval report by P{Ab} = g₀·E[W], (4.9).</summary>
public sealed class ReportPatience : ParametricPatience
{
    internal ReportPatience(double mean, int intervals, double? rSquared)
        : base(new PatienceSpec(PatienceFamily.Exponential).With(PatienceSpec.Mean, mean))
    {
        Intervals = intervals;
        RSquared = rSquared;
    }

    /// <summary>The rows that had calls.</summary>
    public int Intervals { get; }

    /// <summary>The share of the variation in abandonment that the line explains; null if nothing varies.</summary>
    public double? RSquared { get; }

    /// <summary>
    /// Least squares through the origin, weighted by calls because a quiet interval's share is mostly noise.
    /// </summary>
    internal static ReportPatience Fit(IReadOnlyList<CountedInterval> rows)
    {
        if (rows.Count == 0)
        {
            throw Problem.NoInput.Error(
                $"The report has no interval with calls. "
                    + $"Pipe in rows with Calls, Abandoned or Answered, and a mean wait or ASA."
            );
        }

        if (rows.All(row => row.Abandoned == 0))
        {
            throw Problem.NoHangUps.Error(
                $"Nobody hung up in these {rows.Count} intervals, so they do not show patience. "
                    + $"Use a longer or busier period."
            );
        }

        double slope = Numeric.Ratio(
            rows.Sum(row => row.Abandoned * row.Wait),
            rows.Sum(row => row.Calls * row.Wait * row.Wait)
        );
        if (!(slope > 0))
        {
            throw Problem.InvalidValue.Error(
                $"The wait is zero wherever callers hung up, so the report cannot show how waiting makes "
                    + $"them hang up. Check the wait column."
            );
        }

        return new(1 / slope, rows.Count, ExplainedShare(rows, slope));
    }

    private static double? ExplainedShare(IReadOnlyList<CountedInterval> rows, double slope)
    {
        // Equal shares differ from their mean by rounding alone, which is no variation to explain.
        const double RoundingNoise = 1e-20;
        double overall = rows.Sum(row => row.Abandoned) / rows.Sum(row => row.Calls);
        double total = SquaresAbout(rows, _ => overall);
        double unexplained = SquaresAbout(rows, row => slope * row.Wait);
        return total > RoundingNoise ? Math.Max(0, 1 - unexplained / total) : null;
    }

    private static double SquaresAbout(IReadOnlyList<CountedInterval> rows, Func<CountedInterval, double> line) =>
        rows.Sum(row => row.Calls * Numeric.Square(row.Abandoned / row.Calls - line(row)));
}
