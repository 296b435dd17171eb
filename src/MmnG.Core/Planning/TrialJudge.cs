namespace MmnG;

/// <summary>
/// Judges the agents that are being tried against each interval's targets. Most trials pass or fail by far, which a
/// part of the replications is enough to show.
/// </summary>
/// <param name="stretch">The intervals.</param>
/// <param name="targets">By interval.</param>
internal sealed class TrialJudge(OpenStretch stretch, Target[][] targets)
{
    // A trial may end after an eighth, a quarter or a half of the blocks, if these are enough to show their spread.
    private static readonly int[] EarlyParts = [8, 4, 2];
    private const int FewestBlocks = 6;

    // In standard errors, how far from its target a measure must then be.
    private const double ClearDistance = 4;

    // A target that is met exactly may seem to be missed by this much.
    private const double Rounding = 1e-11;

    /// <summary>Of every target of the intervals from first to last, over all replications.</summary>
    public double[] Slack(PausedReplications replications, int first, int last)
    {
        CallTally[][] blocks = replications.Try(first, last, firstBlock: 0, replications.Blocks);
        CallTally TotalOf(int interval) => Sum(blocks.Select(block => block[interval - first]));
        return [.. Enumerable.Range(first, last + 1 - first).SelectMany(each => Slack(TotalOf(each), each))];
    }

    /// <summary>Of every target of one interval, over as many replications as it takes to be sure of the verdict.</summary>
    public double[] QuickSlack(PausedReplications replications, int interval)
    {
        List<CallTally> blocks = [];
        double[] SlackOver(int count)
        {
            CallTally[][] more = replications.Try(interval, interval, blocks.Count, count - blocks.Count);
            blocks.AddRange(more.Select(block => block[0]));
            return Slack(Sum(blocks), interval);
        }

        foreach (int count in EarlyParts.Select(part => replications.Blocks / part))
        {
            if (count < FewestBlocks)
                continue;
            double[] slack = SlackOver(count);
            if (IsClear(slack, StandardErrors(blocks, replications.Blocks, interval)))
                return slack;
        }
        return SlackOver(replications.Blocks);
    }

    public bool Misses(CallTally total, int interval) => Slack(total, interval).Any(slack => slack < -Rounding);

    private static CallTally Sum(IEnumerable<CallTally> tallies)
    {
        CallTally total = default;
        foreach (CallTally tally in tallies)
            total.Add(tally);
        return total;
    }

    // One target is clearly missed, or all are clearly met. Without any spread, an event may just be too rare to have
    // been seen yet.
    private static bool IsClear(double[] slack, double[] errors)
    {
        double[] distances = [.. slack.Select((each, i) => errors[i] > 0 ? each / errors[i] : 0)];
        return distances.Any(distance => distance < -ClearDistance)
            || distances.All(distance => distance > ClearDistance);
    }

    // By the jackknife, how far each slack may be from what all the blocks would give.
    private double[] StandardErrors(List<CallTally> blocks, int allBlocks, int interval)
    {
        double[] SlackWithout(int omitted) => Slack(Sum(blocks.Where((_, i) => i != omitted)), interval);
        double[][] slacks = [.. Enumerable.Range(0, blocks.Count).Select(SlackWithout)];
        double shareUnseen = 1 - (double)blocks.Count / allBlocks;

        double[] errors = new double[targets[interval].Length];
        for (int target = 0; target < errors.Length; target++)
        {
            // Measured from the first, so that equal values have no spread at all.
            double[] values = [.. slacks.Select(slack => slack[target] - slacks[0][target])];
            double mean = values.Average();
            double variance = (blocks.Count - 1) * values.Average(value => Numeric.Square(value - mean));
            errors[target] = Math.Sqrt(variance * shareUnseen);
        }
        return errors;
    }

    private double[] Slack(CallTally total, int interval)
    {
        QueueMeasures measures = total.ToMeasures(hasAssumedTail: false);
        Traffic traffic = stretch.Intervals[interval].Traffic;
        IEnumerable<double> slacks = targets[interval].Select(target => target.Slack(measures, traffic));

        // An interval in which no call was simulated misses nothing.
        return [.. slacks.Select(slack => double.IsNaN(slack) ? double.PositiveInfinity : slack)];
    }
}
