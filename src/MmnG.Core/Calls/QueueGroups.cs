namespace MmnG;

/// <summary>One accumulator for all calls, or one for each queue, whatever the case of its name.</summary>
internal sealed class QueueGroups<T>(bool byQueue, Func<T> create)
    where T : class
{
    private readonly Dictionary<string, T> groups = new(StringComparer.OrdinalIgnoreCase);
    private T? only;

    /// <summary>By name, which is null when calls are not grouped.</summary>
    public IEnumerable<(string? Queue, T Group)> InOrder()
    {
        if (only is not null)
            return [(null, only)];
        return groups
            .OrderBy(group => group.Key, StringComparer.OrdinalIgnoreCase)
            .Select(group => ((string?)group.Key, group.Value));
    }

    [MethodImpl(Compilation.Inline)]
    public T For(string? queue)
    {
        if (byQueue)
            return Named(queue ?? "");
        only ??= create();
        return only;
    }

    private T Named(string queue)
    {
        if (groups.TryGetValue(queue, out T? group))
            return group;
        if (groups.Count == Limits.Queues)
        {
            throw Problem.LimitExceeded.Error(
                $"There are more than {Limits.Queues:N0} queues, the limit; the latest is {Wording.Quote(queue)}. "
                    + $"Check that the queue column holds queues, not call ids."
            );
        }

        group = create();
        groups.Add(queue, group);
        return group;
    }
}
