namespace MmnG;

/// <summary>How long work speaks to its caller, and is stopped by it.</summary>
internal interface IRunObserver
{
    CancellationToken Cancellation { get; }

    void Warn(string message);

    /// <summary>Tells what was chosen.</summary>
    void Explain(string message);

    void Progress(string activity, double share);
}

/// <summary>For work that nobody watches.</summary>
internal sealed class SilentObserver(CancellationToken cancellation = default) : IRunObserver
{
    public CancellationToken Cancellation => cancellation;

    public void Warn(string message) { }

    public void Explain(string message) { }

    public void Progress(string activity, double share) { }
}

/// <summary>A reason to doubt a result. A run reports each kind once.</summary>
internal sealed record RunWarning(string Kind, string Message);
