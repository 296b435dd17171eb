namespace MmnG;

/// <summary>Several queues in one cell: commas part them, and a name with a comma or a quote is quoted as in CSV.</summary>
internal static class QueueList
{
    private static readonly Regex Name = new("""\s*"(?<quoted>(?:[^"]|"")*)"\s*(?=,|$)|[^,]+""");

    public static string Write(IEnumerable<string> queues) => string.Join(", ", queues.Select(Quoted));

    public static string[] Read(string text) =>
        [.. Name.Matches(text).Cast<Match>().Select(Unquoted).Where(queue => queue.Length > 0)];

    private static string Quoted(string queue) =>
        queue.Any(letter => letter is ',' or '"') ? $"\"{queue.Replace("\"", "\"\"")}\"" : queue;

    private static string Unquoted(Match name) =>
        name.Groups["quoted"] is { Success: true } quoted ? quoted.Value.Replace("\"\"", "\"") : name.Value.Trim();
}
