namespace MmnG;

/// <summary>Queues that are read as one, under this name.</summary>
internal sealed record QueueGrouping(string Name, IReadOnlyList<QueuePattern> Patterns);
