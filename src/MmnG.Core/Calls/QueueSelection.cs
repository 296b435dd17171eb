namespace MmnG;

/// <summary>The filters and the groups of queues, for one read. Without a pattern to include, all are.</summary>
internal sealed class QueueSelection(
    IReadOnlyList<QueuePattern> include,
    IReadOnlyList<QueuePattern> exclude,
    IReadOnlyList<QueueGrouping> groups
)
{
    private readonly Dictionary<string, Verdict> verdicts = [];

    public bool Includes(string? queue) => VerdictOn(queue ?? "").IsIncluded;

    /// <summary>Null for a queue that is in no group.</summary>
    public string? GroupOf(string? queue) => VerdictOn(queue ?? "").Group;

    public void ReportUnmatched(IRunObserver observer)
    {
        if (verdicts.Count == 0)
            return;

        if (Unmatched("-IncludeQueue", include) is { } included)
            observer.Warn(included);
        if (Unmatched("-QueueGroup", groups.SelectMany(group => group.Patterns)) is { } grouped)
            observer.Warn(grouped);

        // A job may well exclude a queue, such as one for tests, that most logs lack.
        if (Unmatched("-ExcludeQueue", exclude) is { } excluded)
            observer.Explain(excluded);
    }

    // Every pattern is tried, so that each knows whether it has matched.
    private static bool AnyMatches(IEnumerable<QueuePattern> patterns, params string[] names)
    {
        bool matches = false;
        foreach (QueuePattern pattern in patterns)
            matches |= names.Any(pattern.Matches);
        return matches;
    }

    private string? Unmatched(string option, IEnumerable<QueuePattern> patterns)
    {
        string[] unmatched = [.. patterns.Where(pattern => !pattern.HasMatched).Select(pattern => pattern.Text)];
        if (unmatched.Length == 0)
            return null;

        IEnumerable<string> seen = verdicts.Keys.OrderBy(queue => queue, StringComparer.OrdinalIgnoreCase);
        return $"No queue matches {Wording.List(unmatched)} of {option}. "
            + $"The log has {Wording.List(seen)}. Check the spelling.";
    }

    [MethodImpl(Compilation.Hot)]
    private Verdict VerdictOn(string queue)
    {
        if (verdicts.TryGetValue(queue, out Verdict? verdict))
            return verdict;

        verdict = Judge(queue);
        if (verdicts.Count < Limits.Queues)
            verdicts.Add(queue, verdict);
        return verdict;
    }

    private Verdict Judge(string queue)
    {
        string? group = FindGroup(queue);
        string[] names = group is null ? [queue] : [queue, group];
        bool isAskedFor = include.Count == 0 || AnyMatches(include, names);
        bool isExcluded = AnyMatches(exclude, names);
        return new(isAskedFor && !isExcluded, group);
    }

    private string? FindGroup(string queue)
    {
        string[] names = [.. groups.Where(group => AnyMatches(group.Patterns, queue)).Select(group => group.Name)];
        if (names.Length > 1)
        {
            throw Problem.ConflictingValues.Error(
                $"Queue {Wording.Quote(queue)} matches more than one group of -QueueGroup: {Wording.List(names)}. "
                    + $"Narrow the patterns, so that each queue is in one group."
            );
        }

        return names.FirstOrDefault();
    }

    private sealed record Verdict(bool IsIncluded, string? Group);
}

/// <summary>Queues that are read as one, under this name.</summary>
internal sealed record QueueGrouping(string Name, IReadOnlyList<QueuePattern> Patterns);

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
