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
