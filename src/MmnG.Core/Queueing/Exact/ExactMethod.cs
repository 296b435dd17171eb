namespace MmnG;

/// <summary>The formulas of the paper's Section 9, which hold for any patience and any load, under any rules.</summary>
/// <param name="allowedError">The error that will do in a share, or 0 for every digit.</param>
internal sealed class ExactMethod(double allowedError) : QueueMethod
{
    public static readonly ExactMethod Instance = new(allowedError: 0);

    /// <summary>The analysis of a queue whose arrival rate holds its redials already.</summary>
    public static WaitAnalysis Analyse(QueueSystem queue, double allowedError) =>
        new(queue, queue.Law, FreePlace.LogOdds(queue), allowedError);

    public override QueueMeasures Measures(QueueSystem queue, Thresholds thresholds)
    {
        QueueSystem settled = WithRedials(queue);
        QueueMeasures measures = Analyse(settled, allowedError).Measures(thresholds, queue.AssumedFrom);
        measures.Attempts = settled.ArrivalRate / queue.ArrivalRate;
        return measures;
    }

    public override QueueMethod Allowing(double error) => new ExactMethod(error);

    public override WaitTail TailAt(QueueSystem queue, double time)
    {
        QueueSystem settled = WithRedials(queue);
        WaitTail tail = Analyse(settled, allowedError).TailAt(time);
        tail.Attempts = settled.ArrivalRate / queue.ArrivalRate;
        return tail;
    }

    private QueueSystem WithRedials(QueueSystem queue) =>
        queue.Rules.HasRedials ? Redials.Settle(queue, allowedError) : queue;
}
