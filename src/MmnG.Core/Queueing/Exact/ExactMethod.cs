namespace MmnG;

internal sealed class ExactMethod : QueueMethod
{
    public static readonly ExactMethod Instance = new();

    public override QueueMeasures Measures(QueueSystem queue, Thresholds thresholds) =>
        Analyse(queue).Measures(thresholds, queue.Patience.AssumedFrom);

    public override WaitTail TailAt(QueueSystem queue, double time) => Analyse(queue).TailAt(time);

    // The integral form of (9.5) is 𝓔 = R·eᴿ·R⁻ⁿ·Γ(n, R), which serves fractional n.
    private static WaitAnalysis Analyse(QueueSystem queue) =>
        new(queue, queue.Law, Math.Log(queue.Load) + new IncompleteGamma(queue.Agents).LogUpperPerKernel(queue.Load));
}
