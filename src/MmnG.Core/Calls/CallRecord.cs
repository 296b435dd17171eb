namespace MmnG;

/// <summary>One call to a queue.</summary>
public sealed class CallRecord
{
    internal CallRecord(in LoggedCall call)
    {
        Arrival = call.Arrival == LoggedCall.None ? null : new DateTime(call.Arrival);
        WaitSeconds = Seconds(call.Wait);
        Outcome = call.Outcome switch
        {
            MmnG.Outcome.Served => "Served",
            MmnG.Outcome.Abandoned => "Abandoned",
            MmnG.Outcome.Diverted => "Diverted",
            _ => throw new ArgumentOutOfRangeException(nameof(call), call.Outcome, "Unknown outcome."),
        };
        HandleTimeSeconds = Seconds(call.HandleTime);
        Queue = call.Queue;
        Agent = call.Agent;
        UtcOffset = Stamp.OffsetText(call.Offset);
        CallId = call.CallId;
        Caller = call.Caller;
    }

    /// <summary>When the call reached the queue, on the log's own clock.</summary>
    public DateTime? Arrival { get; set; }

    public double? WaitSeconds { get; set; }

    /// <summary>Served, Abandoned or Diverted.</summary>
    public string Outcome { get; set; }

    public double? HandleTimeSeconds { get; set; }

    public string? Queue { get; set; }

    public string? Agent { get; set; }

    /// <summary>That clock's offset, such as UTC+01:00, when the log gives one.</summary>
    public string? UtcOffset { get; set; }

    /// <summary>The id of that clock's zone, such as Europe/Amsterdam, when it is known.</summary>
    public string? TimeZone { get; set; }
    public string? CallId { get; set; }

    /// <summary>The caller's number, unless it is withheld.</summary>
    public string? Caller { get; set; }

    private static double? Seconds(long ticks) =>
        ticks == LoggedCall.None ? null : (double)ticks / TimeSpan.TicksPerSecond;
}
