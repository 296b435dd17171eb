using static MmnG.Figure;

namespace MmnG;

/// <summary>What a report says of lines, redials and chats.</summary>
internal static class RuleNotes
{
    private const int MostNamed = 3;

    private const string Lines =
        "A call that finds every line taken gets a busy tone. It counts as not answered in time, but not as a hang-up.";
    private const string Redials =
        "With redials, the calls are first attempts, and every share is one of all attempts. Unless the figures are "
        + "simulated, callers are taken to wait long before they try again, which flatters the service.";
    private const string Chats =
        "With chats, the handle time is that of a chat alone, and each further chat lengthens all of an agent's by the "
        + "slowdown. Unless the figures are simulated, the chats are taken to stay evenly spread over the agents.";

    public static IEnumerable<string> Assumptions(IEnumerable<StaffedRow> rows)
    {
        QueueRules[] used = [.. rows.Select(row => row.Traffic.Rules).Distinct()];
        if (used.Any(rules => rules.Lines is not null))
            yield return Lines;
        if (used.Any(rules => rules.HasRedials))
            yield return Redials;
        if (used.Any(rules => rules.Concurrency > 1))
            yield return Chats;
    }

    /// <summary>What these rows were computed with, without the figures that follow.</summary>
    public static IEnumerable<string> Rules(StaffingTotals totals) => Of(totals).Take(1);

    /// <summary>What these rows were computed with, and the busy tones and redials that follow. None for plain rows.</summary>
    public static IEnumerable<string> Of(StaffingTotals totals)
    {
        QueueRules[] used = [.. totals.Rows.Select(row => row.Traffic.Rules).Distinct()];
        string[] named = [.. used.Where(rules => !rules.IsPlain).Select(InWords)];
        if (named.Length == 0)
            yield break;

        string others = named.Length > MostNamed ? "; and others" : "";
        string which = used.Length == 1 ? "The figures allow for" : "The intervals differ, and some allow for";
        yield return $"{which} {string.Join("; ", named.Take(MostNamed))}{others}.";
        if (used.Any(rules => rules.Lines is not null) && totals.Blocked is { } blocked)
            yield return $"Of all attempts, {Share(blocked)} get a busy tone.";
        if (used.Any(rules => rules.HasRedials) && totals.Abandon is not null)
            yield return $"Redials bring the attempts to {Count(Math.Round(totals.Rows.Sum(row => row.Attempts)))}.";
    }

    /// <summary>The rules that are not plain, such as "20 lines, and 3 chats an agent".</summary>
    public static string InWords(QueueRules rules)
    {
        List<string> parts = [];
        if (rules.Lines is { } lines)
            parts.Add(Figure.Many(lines, "line"));
        if (rules.Redial > 0)
            parts.Add(Invariant($"a redial after {rules.Redial:0.#%} of hang-ups"));
        if (rules.BlockedRedial > 0)
            parts.Add(Invariant($"a redial after {rules.BlockedRedial:0.#%} of busy tones"));
        if (rules.Concurrency > 1)
            parts.Add(Invariant($"{rules.Concurrency} chats an agent with a slowdown of {rules.Slowdown:0.#%}"));
        return string.Join(", and ", parts);
    }
}
