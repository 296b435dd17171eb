namespace MmnG;

/// <summary>For work that nobody watches.</summary>
internal sealed class SilentObserver(CancellationToken cancellation = default) : IRunObserver
{
    public CancellationToken Cancellation => cancellation;

    public void Warn(string message) { }

    public void Explain(string message) { }

    public void Progress(string activity, double share) { }
}
