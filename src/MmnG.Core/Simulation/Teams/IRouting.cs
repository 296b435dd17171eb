namespace MmnG;

/// <summary>
/// A rule for who takes which call. It keeps no state, since all threads ask one rule. It never leaves a call waiting
/// beside an idle agent who takes its queue, and the calls of one queue are answered in their order.
/// </summary>
internal interface IRouting
{
    /// <summary>The team whose longest idle agent takes a new call, or -1 if none of its agents is idle.</summary>
    /// <param name="queue">The call's queue.</param>
    /// <param name="now">When it arrives.</param>
    /// <param name="freeFrom">By team, since when an agent has been idle, or else when one will be.</param>
    int TeamFor(int queue, double now, double[] freeFrom);

    /// <summary>The queue whose first call a freed agent takes. At least one of the team's queues has a call.</summary>
    int QueueFor(int team, WaitingLines lines);
}
