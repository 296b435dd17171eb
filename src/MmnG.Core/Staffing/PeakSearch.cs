namespace MmnG;

/// <summary>
/// Finds any position that meets every target, where the least slack rises to one peak and falls again. Far from the
/// peak the slack is flat, so it first steps over the range, and then closes in on the best step. An instance runs once.
/// </summary>
internal sealed class PeakSearch(Func<double, Trial> attempt, double lowest, double highest)
{
    private const double Step = 0.5;
    private const double Resolution = 1e-6;
    private const double GoldenShare = 0.381966011250105;

    private double bestPosition;
    private double bestSlack = double.NegativeInfinity;

    private bool IsMet => bestSlack >= MonotoneSearch.SafeSlack;

    /// <summary>A position that meets every target; null if even the peak does not.</summary>
    public double? Run(double guess)
    {
        bestPosition = Numeric.Clamp(guess, lowest, highest);
        StepToHighest();
        StepDownWhileImproving();
        CloseIn();
        return IsMet ? bestPosition : null;
    }

    private void StepToHighest()
    {
        for (double position = bestPosition; position < highest + Step && !IsMet; position += Step)
            Improves(Math.Min(position, highest));
    }

    private void StepDownWhileImproving()
    {
        bool isImproving = true;
        while (isImproving && bestPosition > lowest && !IsMet)
            isImproving = Improves(Math.Max(lowest, bestPosition - Step));
    }

    // A golden-section search. MathNet's cannot stop at the first position that is good enough.
    private void CloseIn()
    {
        double low = Math.Max(lowest, bestPosition - Step);
        double high = Math.Min(highest, bestPosition + Step);
        while (high - low > Resolution && !IsMet)
        {
            double centre = bestPosition;
            double furtherEnd = high - centre > centre - low ? high : low;
            double position = centre + GoldenShare * (furtherEnd - centre);
            double worse = Improves(position) ? centre : position;
            if (worse < bestPosition)
                low = worse;
            else
                high = worse;
        }
    }

    // Keeps this position if it is the best so far.
    private bool Improves(double position)
    {
        double slack = attempt(position).Slack.Min();
        if (slack <= bestSlack)
            return false;
        bestPosition = position;
        bestSlack = slack;
        return true;
    }
}
