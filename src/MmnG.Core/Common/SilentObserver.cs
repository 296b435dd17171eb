namespace MmnG;

/// <summary>For work that nobody watches or stops.</summary>
internal sealed class SilentObserver : IRunObserver
{
    public CancellationToken Cancellation => CancellationToken.None;

    public void Warn(string message) { }

    public void Explain(string message) { }

    public void Progress(string activity, double share) { }
}
