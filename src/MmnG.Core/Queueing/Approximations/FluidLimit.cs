namespace MmnG;

/// <summary>The limit of Theorem 6.1, in which V is normal around the fluid wait x*.</summary>
internal sealed class FluidLimit
{
    private readonly QueueSystem queue;
    private readonly double density;

    /// <param name="queue">A queue with fewer agents than its load.</param>
    /// <param name="wait">x*, where G(x*) = γ.</param>
    /// <param name="density">g(x*), positive and finite.</param>
    public FluidLimit(QueueSystem queue, double wait, double density)
    {
        this.queue = queue;
        this.density = density;
        Wait = wait;
        MeanWait = queue.Law.CappedMean(wait);
        AbandonedWait = Math.Max(0, MeanWait - wait * (1 - queue.Gamma));

        double factor = Math.Sqrt(density / (2 * Math.PI * queue.ArrivalRate));
        double noQueue = factor * Math.Exp(-queue.ArrivalRate * AbandonedWait) / queue.Gamma; // (6.3)
        Queued = 1 - Numeric.Probability(noQueue);
    }

    /// <summary>x*.</summary>
    public double Wait { get; }

    /// <summary>E[W] = H(x*), (6.9).</summary>
    public double MeanWait { get; }

    /// <summary>E[W; Ab], which is the k of (6.4).</summary>
    public double AbandonedWait { get; }

    public double Queued { get; }

    /// <summary>P{V > t}, (6.12).</summary>
    public double Exceeds(double time) =>
        StandardNormal.Survival((time - Wait) * Math.Sqrt(queue.ArrivalRate * density));

    /// <summary>
    /// P{W ≤ t; Ab}. The limit law of W is G below x*; the G/γ printed in part d is that of W given abandonment.
    /// </summary>
    public double GoneBy(double time) => Math.Min(queue.Gamma, queue.Law.At(time).Cdf);
}
