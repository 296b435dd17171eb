namespace MmnG;

/// <summary>One position tried, and each target's slack there.</summary>
internal sealed record Trial(double Position, double[] Slack, QueueMeasures Measures);

/// <summary>
/// Finds the least position at which every slack, each rising with the position, is met. It steps by secants, which take a
/// few trials at any scale, and falls back on doubling and halving, which cannot fail.
/// </summary>
internal sealed class MonotoneSearch(Func<double, Trial> attempt, double lowest, double highest)
{
    /// <summary>0 for whole positions; otherwise how closely to find the boundary.</summary>
    public double Resolution { get; init; }

    /// <summary>The distance over which slack changes noticeably.</summary>
    public double Scale { get; init; } = 1;

    /// <summary>The least trial that meets every target; null if even the highest does not.</summary>
    public Trial? Pass { get; private set; }

    /// <summary>The trial just below it; null if even the lowest passes.</summary>
    public Trial? Fail { get; private set; }

    /// <summary>The index of the target that decides.</summary>
    public int Binding
    {
        get
        {
            Trial deciding = Fail ?? Pass!;
            int binding = Array.IndexOf(deciding.Slack, deciding.Slack.Min());
            double furthest = double.NegativeInfinity;
            for (int i = 0; Fail is not null && Pass is not null && i < Fail.Slack.Length; i++)
            {
                if (!Meets(Fail.Slack[i]) && Crossing(Fail, Pass, i) is var crossing && crossing > furthest)
                    (binding, furthest) = (i, crossing);
            }
            return binding;
        }
    }

    private bool Whole => Resolution == 0;

    public MonotoneSearch Run(double guess)
    {
        double least = Whole ? 1 : Resolution / 2,
            reach = 2 * Scale,
            gapBefore = double.PositiveInfinity;
        double position = Numeric.Clamp(Round(guess), lowest, highest);
        Trial? previous = null;
        for (int bracketed = 0; ; )
        {
            Trial trial = attempt(position);
            if (MeetsAll(trial))
                Pass = trial;
            else
                Fail = trial;
            if (
                Pass?.Position <= lowest
                || Fail?.Position >= highest
                || Pass?.Position - Fail?.Position <= (Whole ? 1 : Resolution)
            )
                return this;

            double estimate = previous is null ? double.NaN : Crossing(previous, trial);
            if (Pass is not null && Fail is not null)
            {
                double low = Fail.Position,
                    high = Pass.Position;
                if (!(estimate >= low && estimate <= high))
                    estimate = Crossing(Fail, Pass);
                bool stalled = ++bracketed % 4 == 0 && high - low > gapBefore / 4;
                if (bracketed % 4 == 1)
                    gapBefore = high - low;
                position = Numeric.Clamp(
                    Round(stalled || double.IsNaN(estimate) ? (low + high) / 2 : estimate),
                    low + least,
                    high - least
                );
            }
            else
            {
                double direction = Pass is null ? 1 : -1,
                    move = direction * (estimate - position);
                if (previous is null)
                    move = Whole ? 1 : Scale / 10;
                else
                    (move, reach) = (move >= 0 ? Math.Min(move, reach) : reach, reach * 3);
                move = Math.Max(least, direction * (Round(position + direction * move) - position));
                position = Numeric.Clamp(position + direction * move, lowest, highest);
            }
            previous = trial;
        }
    }

    private double Round(double position) => Whole ? Math.Ceiling(position) : position;

    // A whole staffing may meet a target exactly, as 95 agents at load 100 do 5% in the fluid limit, and rounding must not
    // deny it. A fractional one stays on the safe side instead.
    private bool Meets(double slack) => slack >= (Whole ? -1e-11 : 1e-13);

    private bool MeetsAll(Trial trial)
    {
        foreach (double slack in trial.Slack)
        {
            if (!Meets(slack))
                return false;
        }
        return true;
    }

    // Where the last target is met, by the secants through two trials.
    private double Crossing(Trial first, Trial second)
    {
        double last = double.NaN;
        for (int i = 0; i < first.Slack.Length; i++)
        {
            double crossing = Crossing(first, second, i);
            if (double.IsNaN(crossing) && !(Meets(first.Slack[i]) && Meets(second.Slack[i])))
                return double.NaN;
            if (crossing > last || double.IsNaN(last))
                last = crossing;
        }
        return last;
    }

    private static double Crossing(Trial first, Trial second, int target)
    {
        double slope = (second.Slack[target] - first.Slack[target]) / (second.Position - first.Position);
        return slope > 0 && Numeric.IsFinite(slope) ? second.Position - second.Slack[target] / slope : double.NaN;
    }
}
