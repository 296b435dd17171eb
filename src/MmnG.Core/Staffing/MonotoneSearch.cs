namespace MmnG;

/// <summary>
/// Finds the least position at which every slack, each rising with the position, is met. It steps by secants, which
/// take a few trials at any scale, and falls back on widening and halving, which cannot fail. An instance runs once.
/// </summary>
internal sealed class MonotoneSearch(Func<double, Trial> attempt, double lowest, double highest)
{
    /// <summary>The least slack that meets a target at a fractional position.</summary>
    public const double SafeSlack = 1e-13;

    // Secants can creep along one end of the bracket. A round of them that does not quarter it ends with a halving.
    private const int StepsInRound = 4;

    private int stepsInBracket;
    private double widthAtStartOfRound = double.PositiveInfinity;

    // The longest step allowed while the boundary is not yet bracketed.
    private double reach;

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
            if (Fail is not null && Pass is not null)
                return LastToBeMet(Fail, Pass);
            return Tightest(Fail ?? Pass!);
        }
    }

    private bool IsWhole => Resolution == 0;

    private double LeastStep => IsWhole ? 1 : Resolution / 2;

    private bool IsFinished
    {
        get
        {
            if (Pass?.Position <= lowest || Fail?.Position >= highest)
                return true;
            double closeEnough = IsWhole ? 1 : Resolution;
            return Pass?.Position - Fail?.Position <= closeEnough;
        }
    }

    // A whole staffing may meet a target exactly, as 95 agents at load 100 do 5% in the fluid limit, and rounding must
    // not deny it. A fractional one stays on the safe side instead.
    public static double LeastSlack(bool isWhole) => isWhole ? -1e-11 : SafeSlack;

    public MonotoneSearch Run(double guess)
    {
        reach = 2 * Scale;
        Trial? previous = null;
        Trial latest = Try(Numeric.Clamp(Round(guess), lowest, highest));
        while (!IsFinished)
        {
            double position = NextPosition(previous, latest);
            previous = latest;
            latest = Try(position);
        }
        return this;
    }

    public static int Tightest(Trial trial) => Array.IndexOf(trial.Slack, trial.Slack.Min());

    // Where one target is met, by the secant through two trials; NaN unless its slack rises between them.
    private static double Crossing(Trial first, Trial second, int target)
    {
        double slope = (second.Slack[target] - first.Slack[target]) / (second.Position - first.Position);
        return slope > 0 && Numeric.IsFinite(slope) ? second.Position - second.Slack[target] / slope : double.NaN;
    }

    private Trial Try(double position)
    {
        Trial trial = attempt(position);
        if (MeetsAll(trial))
            Pass = trial;
        else
            Fail = trial;
        return trial;
    }

    private double NextPosition(Trial? previous, Trial latest)
    {
        if (previous is null)
            return StepOutwards(latest.Position, IsWhole ? 1 : Scale / 10);

        double estimate = LastCrossing(previous, latest);
        if (Fail is not null && Pass is not null)
            return NarrowBracket(Fail, Pass, estimate);
        return SeekBracket(latest.Position, estimate);
    }

    // Every trial so far lies on one side of the boundary. The secant is followed only if it points to the other.
    private double SeekBracket(double position, double estimate)
    {
        double toEstimate = Outwards * (estimate - position);
        double distance = toEstimate >= 0 ? Math.Min(toEstimate, reach) : reach;
        reach *= 3;
        return StepOutwards(position, distance);
    }

    // Up while every trial has failed, and down while every trial has passed.
    private double Outwards => Pass is null ? 1 : -1;

    private double StepOutwards(double position, double distance)
    {
        double aim = Round(position + Outwards * distance);
        double step = Math.Max(LeastStep, Outwards * (aim - position));
        return Numeric.Clamp(position + Outwards * step, lowest, highest);
    }

    private double NarrowBracket(Trial fail, Trial pass, double estimate)
    {
        double low = fail.Position;
        double high = pass.Position;
        bool isInside = estimate >= low && estimate <= high;
        if (!isInside)
            estimate = LastCrossing(fail, pass);

        stepsInBracket++;
        if (stepsInBracket % StepsInRound == 1)
            widthAtStartOfRound = high - low;
        bool hasStalled = stepsInBracket % StepsInRound == 0 && high - low > widthAtStartOfRound / 4;
        if (hasStalled || double.IsNaN(estimate))
            estimate = (low + high) / 2;
        return Numeric.Clamp(Round(estimate), low + LeastStep, high - LeastStep);
    }

    private double Round(double position) => IsWhole ? Math.Ceiling(position) : position;

    private bool Meets(double slack) => slack >= LeastSlack(IsWhole);

    private bool MeetsAll(Trial trial)
    {
        foreach (double slack in trial.Slack)
        {
            if (!Meets(slack))
                return false;
        }
        return true;
    }

    // Where the last target is met, by the secants through two trials; NaN if a missed target has no secant.
    private double LastCrossing(Trial first, Trial second)
    {
        double last = double.NaN;
        for (int i = 0; i < first.Slack.Length; i++)
        {
            double crossing = Crossing(first, second, i);
            bool isMetInBoth = Meets(first.Slack[i]) && Meets(second.Slack[i]);
            if (double.IsNaN(crossing) && !isMetInBoth)
                return double.NaN;
            if (crossing > last || double.IsNaN(last))
                last = crossing;
        }
        return last;
    }

    // Of the targets that the failing trial misses, the one that is met closest to the passing trial.
    private int LastToBeMet(Trial fail, Trial pass)
    {
        int last = Tightest(fail);
        double furthest = double.NegativeInfinity;
        for (int i = 0; i < fail.Slack.Length; i++)
        {
            double crossing = Crossing(fail, pass, i);
            if (!Meets(fail.Slack[i]) && crossing > furthest)
            {
                last = i;
                furthest = crossing;
            }
        }
        return last;
    }
}
