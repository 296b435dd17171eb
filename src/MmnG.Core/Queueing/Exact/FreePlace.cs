namespace MmnG;

/// <summary>
/// 𝓔 of (9.5): the probability that a place with an agent is free, divided by the probability that just one is.
/// </summary>
/// <remarks>
/// Let T(j) be the odds of fewer than j calls against exactly j, so that T(j) = (1 + T(j − 1))·μⱼ/λ. While each agent
/// holds k or k + 1 chats, μⱼ is linear in j, and the recurrence has a closed form that serves fractional agents too.
/// </remarks>
internal static class FreePlace
{
    // From here on a further chat adds next to nothing to an agent's rate, and the closed form would cancel.
    private const double FlatSlowdown = 0.999;

    /// <summary>ln 𝓔.</summary>
    public static double LogOdds(QueueSystem queue)
    {
        QueueRules rules = queue.Rules;
        double load = queue.Load;
        double places = queue.Places;
        double unslowed = rules.Slowdown == 0 ? places : Math.Min(places, queue.Agents);

        // The integral form is 𝓔 = R·eᴿ·R⁻ⁿ·Γ(n, R).
        double logPerKernel = new IncompleteGamma(unslowed).LogUpperPerKernel(load);
        if (unslowed == places)
            return Math.Log(load) + logPerKernel;

        double logT = Math.Log(unslowed) + logPerKernel;
        for (int held = 1; held * queue.Agents < places; held++)
        {
            double calls = Math.Min(queue.Agents, places - held * queue.Agents);
            double pace = queue.Agents * rules.Pace(held);
            double gain = rules.Pace(held + 1) - rules.Pace(held);
            logT =
                rules.Slowdown < FlatSlowdown
                    ? AfterRising(logT, pace / gain, calls, load / gain)
                    : CallByCall(logT, pace / load, calls, gain / load);
        }
        return logT + Math.Log(queue.ArrivalRate / queue.ServiceRate);
    }

    // With μ/λ = z/ρ and w(z) the Poisson weight of z, T·w grows by what Q(z, ρ) does.
    private static double AfterRising(double logT, double from, double calls, double rho)
    {
        double to = from + calls;
        var first = new IncompleteGamma(from);
        var last = new IncompleteGamma(to);
        double logKernelRatio = first.LogKernel(rho) - last.LogKernel(rho);

        // Both tails are in units of the last kernel, and the smaller pair keeps more digits.
        double logGrowth =
            from > rho
                ? LogDifference(first.LogLowerPerKernel(rho) + logKernelRatio, last.LogLowerPerKernel(rho))
                : LogDifference(last.LogUpperPerKernel(rho), first.LogUpperPerKernel(rho) + logKernelRatio);
        return Math.Log(to) + LogSum(logT + logKernelRatio - Math.Log(from), logGrowth);
    }

    // A last part of a call takes that part of a whole one's change in ln T.
    private static double CallByCall(double logT, double ratio, double calls, double gain)
    {
        for (int done = 0; done < calls; done++)
        {
            double part = Math.Min(1, calls - done);
            double next = Math.Log(ratio + gain * (done + part)) + LogSum(0, logT);
            logT += part * (next - logT);
        }
        return logT;
    }

    private static double LogSum(double a, double b) => Math.Max(a, b) + Math.Log(1 + Math.Exp(-Math.Abs(a - b)));

    private static double LogDifference(double larger, double smaller) =>
        larger + Math.Log(Math.Max(0, 1 - Math.Exp(smaller - larger)));
}
