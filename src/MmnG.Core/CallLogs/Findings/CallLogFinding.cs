namespace MmnG;

/// <summary>Something that the reader mended in a call log, or a reason to doubt it.</summary>
public sealed class CallLogFinding
{
    internal CallLogFinding(string id, Severity severity, long calls, IEnumerable<long> days, InvariantText message)
    {
        Id = id;
        Level = severity;
        Severity = severity.ToString();
        Calls = calls;
        Dates = [.. days.OrderBy(day => day).Select(day => new DateTime(day))];
        Message = Invariant(message);
    }

    /// <summary>The kind of finding, such as RepeatedCalls.</summary>
    public string Id { get; set; }

    /// <summary>Error, Warning or Information. After an Error, staffing from this log would be wrong.</summary>
    public string Severity { get; set; }

    /// <summary>The number of calls affected.</summary>
    public long Calls { get; set; }

    /// <summary>The days affected.</summary>
    public DateTime[] Dates { get; set; }

    /// <summary>What was found, with an example and the cure.</summary>
    public string Message { get; set; }

    public string RowKind { get; } = nameof(MmnG.RowKind.Finding);

    internal Severity Level { get; }
}

internal enum Severity
{
    Error,
    Warning,
    Information,
}
