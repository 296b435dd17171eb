namespace MmnG;

/// <summary>The formulas of the paper's Section 9, which hold for any patience and any load.</summary>
internal sealed class ExactMethod : QueueMethod
{
    public static readonly ExactMethod Instance = new();

    public override QueueMeasures Measures(QueueSystem queue, Thresholds thresholds) =>
        Analyse(queue).Measures(thresholds, queue.AssumedFrom);

    public override WaitTail TailAt(QueueSystem queue, double time) => Analyse(queue).TailAt(time);

    // The integral form of (9.5) is 𝓔 = R·eᴿ·R⁻ⁿ·Γ(n, R), which serves fractional n.
    private static WaitAnalysis Analyse(QueueSystem queue)
    {
        var gamma = new IncompleteGamma(queue.Agents);
        double logIdle = Math.Log(queue.Load) + gamma.LogUpperPerKernel(queue.Load);
        return new(queue, queue.Law, logIdle);
    }
}
