namespace MmnG;

/// <summary>What all the tables of one read share.</summary>
internal sealed class TableContext(TableOptions options, IRunObserver observer)
{
    private readonly HashSet<string> warned = [];
    private readonly HashSet<string> explained = [];

    public TableOptions Options => options;

    public IRunObserver Observer => observer;

    /// <summary>Whether names reach the result, so that a wrong encoding would show.</summary>
    public bool ReadsNames { get; init; }

    /// <summary>One string for each name, however many rows repeat it.</summary>
    public CellMap<string> Names { get; } = new(CellText.Name, Limits.AgentNames);

    /// <summary>Tells a choice for the first table that it is made for.</summary>
    public void ExplainOnce(string source, string choice)
    {
        if (explained.Add(choice))
            observer.Explain($"{source}: {choice}.");
    }

    public void WarnOnce(string kind, string message)
    {
        if (warned.Add(kind))
            observer.Warn(message);
    }

    /// <summary>A context for a look ahead, or for another thread. It keeps its warnings to itself.</summary>
    public TableContext Silent() => new(options, new SilentObserver(observer.Cancellation)) { ReadsNames = ReadsNames };

    /// <summary>Whether each kind of warning that the other has met has been given here.</summary>
    public bool HasWarningsOf(TableContext other) => warned.IsSupersetOf(other.warned);
}
