using System.Text.RegularExpressions;

namespace MmnG;

/// <summary>Finds the queues that a cell of a table of teams means.</summary>
internal sealed class QueueMatcher(string[] queues)
{
    private readonly ILookup<QueueName, string> byName = queues.ToLookup(queue => new QueueName(queue.Trim()));

    /// <summary>A queue that is itself named *100 is no wildcard.</summary>
    public bool IsWildcard(string text) => text.Any(letter => letter is '*' or '?') && !byName.Contains(text);

    public string[] QueuesOf(string text)
    {
        if (!IsWildcard(text))
            return [.. byName[text]];

        string pattern = Regex.Escape(text).Replace(@"\*", ".*").Replace(@"\?", ".");
        var wildcard = new Regex($"^{pattern}$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);
        return [.. queues.Where(queue => wildcard.IsMatch(queue))];
    }
}
