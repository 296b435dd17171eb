namespace MmnG;

/// <summary>The columns that every event of a queue_log has.</summary>
internal sealed class AsteriskColumns
{
    public AsteriskColumns(TableHead head, ColumnFinder finder, LogOptions options)
    {
        int Required(string name)
        {
            if (!head.HasColumns(name))
                throw finder.Missing($"Asterisk's '{name}'", $"Rename the column that holds it to '{name}'");
            return finder.Named(name, "Format Asterisk");
        }

        int Chosen(string? given, string option, string usual) =>
            given is null ? Required(usual) : finder.Named(given, option);

        Time = finder.Stamp(options.ArrivalColumn ?? [TimeName(head, finder)], nameof(LogOptions.ArrivalColumn));
        CallId = Chosen(options.CallIdColumn, nameof(options.CallIdColumn), "callid");
        Queue = Chosen(options.QueueColumn, nameof(options.QueueColumn), "queuename");
        Event = Required("event");

        // The tables that keep durations in columns of their own call the agent's column "type".
        bool hasType = head.HasColumns("type", AsteriskData.WaitName) && !head.HasColumns("agent");
        Agent = Chosen(options.AgentColumn, nameof(options.AgentColumn), hasType ? "type" : "agent");
    }

    /// <summary>The options that can name one of these columns.</summary>
    public static string[] Options { get; } =
    [
        nameof(LogOptions.ArrivalColumn),
        nameof(LogOptions.CallIdColumn),
        nameof(LogOptions.QueueColumn),
        nameof(LogOptions.AgentColumn),
    ];

    public int[] Time { get; }

    public int CallId { get; }

    public int Queue { get; }

    public int Agent { get; }

    public int Event { get; }

    private static string TimeName(TableHead head, ColumnFinder finder)
    {
        string[] present = Array.FindAll(["time", "created"], name => head.HasColumns(name));
        if (present.Length == 0)
            throw finder.Missing("the time of each event", "Name it with -ArrivalColumn");
        return Array.Find(present, name => head.Values(finder.Like(name)[0]).Any()) ?? present[0];
    }
}
