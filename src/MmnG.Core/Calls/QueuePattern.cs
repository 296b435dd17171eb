namespace MmnG;

/// <summary>A queue's name or a wildcard, which remembers whether it has matched.</summary>
internal sealed class QueuePattern(string text, Func<string, bool> matchesAsWildcard)
{
    public string Text => text;

    public bool HasMatched { get; private set; }

    /// <summary>Its very text always matches, so that a name such as Sales [EN] needs no escaping.</summary>
    public bool Matches(string queue)
    {
        bool matches = queue.Equals(text, StringComparison.OrdinalIgnoreCase) || matchesAsWildcard(queue);
        HasMatched |= matches;
        return matches;
    }
}
