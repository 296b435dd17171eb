namespace MmnG;

/// <summary>The rate λ of all attempts, from λ(1 − r·P{Ab} − r′·P{blocked}) = the rate of first attempts.</summary>
internal static class Redials
{
    private const double Tolerance = 1e-12;
    private const int MostRounds = 200;

    // So many attempts for each caller keep every line taken.
    private const double Flood = 1e7;

    /// <summary>The queue that all attempts make, as if each were a new caller's.</summary>
    public static QueueSystem Settle(QueueSystem queue, double allowedError)
    {
        queue.RequireSteadyState();
        double wanted = queue.ArrivalRate;
        double tolerance = Math.Max(Tolerance, allowedError / 100);
        double low = 0;
        double high = queue.Rules.Lines is null ? queue.ServiceRate / queue.Law.NeverLeave : double.PositiveInfinity;

        // The rate of leaving for good rises with λ and is nearly straight, so the secant method takes a few rounds.
        (double Rate, double Leaving) previous = (0, 0);
        double rate = wanted;
        for (int round = 0; round < MostRounds; round++)
        {
            double leaving = LeavingForGood(queue, rate, allowedError);
            if (leaving < wanted)
                low = rate;
            else
                high = rate;
            if (Math.Abs(leaving - wanted) <= tolerance * wanted || high - low <= tolerance * low)
                return queue with { ArrivalRate = rate };

            double next = rate + (wanted - leaving) * (rate - previous.Rate) / (leaving - previous.Leaving);
            previous = (rate, leaving);
            bool isInside = next > low && next < high;
            rate = isInside ? Math.Min(next, 1000 * rate) : Math.Min(2 * low, (low + high) / 2);
        }
        throw Problem.NotConverged.Error(
            $"The attempts of callers who try again could not be computed precisely enough. Add agents, or lower "
                + $"-RedialProbability and -BlockedRedialProbability."
        );
    }

    /// <summary>Whether callers leave as fast as new ones come, when all who get a busy tone try again.</summary>
    public static bool SettleOnFullLines(QueueSystem queue)
    {
        double wanted = queue.ArrivalRate * (1 + QueueSystem.Rounding);
        return wanted < queue.ServiceRate || wanted < LeavingForGood(queue, Flood * wanted, allowedError: 0);
    }

    private static double LeavingForGood(QueueSystem queue, double rate, double allowedError)
    {
        WaitAnalysis analysis = ExactMethod.Analyse(queue with { ArrivalRate = rate }, allowedError);
        QueueMeasures shares = analysis.Measures(Thresholds.None, assumedFrom: double.NaN);
        double givingUp =
            (1 - queue.Rules.Redial) * shares.Abandoned + (1 - queue.Rules.BlockedRedial) * shares.Blocked;
        return rate * (shares.Served + givingUp);
    }
}
