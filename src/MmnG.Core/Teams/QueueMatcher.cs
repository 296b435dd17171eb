using System.Text.RegularExpressions;

namespace MmnG;

/// <summary>Finds the queues that a cell of a table of teams means.</summary>
internal sealed class QueueMatcher
{
    private readonly string[] queues;
    private readonly ILookup<QueueName, string> byName;

    // Excel changes a name in every row alike, so one that still stands in the table was not changed.
    private readonly string[] unwritten;

    /// <param name="queues">The queues that there are.</param>
    /// <param name="written">The table's cells.</param>
    public QueueMatcher(string[] queues, IEnumerable<string> written)
    {
        this.queues = queues;
        byName = queues.ToLookup(queue => new QueueName(queue.Trim()));
        unwritten = [.. queues.Except(written, StringComparer.OrdinalIgnoreCase)];
    }

    /// <summary>A queue that is itself named *100 is no wildcard.</summary>
    public bool IsWildcard(string text) => text.Any(letter => letter is '*' or '?') && !byName.Contains(text);

    public string[] QueuesOf(string text)
    {
        if (byName.Contains(text))
            return [.. byName[text]];
        if (IsWildcard(text))
            return Matching(text);

        string[] originals = [.. unwritten.Where(queue => ExcelSpelling.MayTurn(queue, into: text))];
        return originals.Length == 1 ? originals : [];
    }

    private string[] Matching(string wildcard)
    {
        string pattern = Regex.Escape(wildcard).Replace(@"\*", ".*").Replace(@"\?", ".");
        var whole = new Regex($"^{pattern}$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);
        return [.. queues.Where(queue => whole.IsMatch(queue))];
    }
}
