namespace MmnG;

/// <summary>The formulas of the paper's Section 9, which hold for any patience and any load.</summary>
/// <param name="allowedError">The error that will do in a share, or 0 for every digit.</param>
internal sealed class ExactMethod(double allowedError) : QueueMethod
{
    public static readonly ExactMethod Instance = new(allowedError: 0);

    public override QueueMeasures Measures(QueueSystem queue, Thresholds thresholds) =>
        Analyse(queue).Measures(thresholds, queue.AssumedFrom);

    public override QueueMethod Allowing(double error) => new ExactMethod(error);

    public override WaitTail TailAt(QueueSystem queue, double time) => Analyse(queue).TailAt(time);

    // The integral form of (9.5) is 𝓔 = R·eᴿ·R⁻ⁿ·Γ(n, R), which serves fractional n.
    private WaitAnalysis Analyse(QueueSystem queue)
    {
        var gamma = new IncompleteGamma(queue.Agents);
        double logIdle = Math.Log(queue.Load) + gamma.LogUpperPerKernel(queue.Load);
        return new(queue, queue.Law, logIdle, allowedError);
    }
}
