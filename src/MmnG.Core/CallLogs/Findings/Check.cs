namespace MmnG;

/// <summary>Looks for one kind of finding in a log.</summary>
internal abstract class Check(CheckContext context)
{
    protected CheckContext Context { get; } = context;

    /// <summary>Sees the calls that count. Unless every row is taken as it is, they come in time order.</summary>
    public virtual void Observe(CallBatch calls) { }

    /// <summary>Null if there is nothing to report.</summary>
    public abstract CallLogFinding? Conclude();
}
