namespace MmnG;

/// <summary>A sink of calls that also takes the agents' log-ins, from a log that has them.</summary>
internal interface ILoginSink
{
    /// <summary>
    /// A stretch, between two instants, for which an agent was logged in and not paused. Stretches may overlap. The
    /// queue is null if the log does not tell it.
    /// </summary>
    void AddLogin(string agent, string? queue, long from, long to);
}
