namespace MmnG;

/// <summary>The calls that a finding is about: their number, their days, and the earliest as an example.</summary>
internal sealed class AffectedCalls(CheckContext context)
{
    private readonly HashSet<long> days = [];
    private long lastDay = LoggedCall.None;
    private LoggedCall earliest;

    public long Count { get; private set; }

    public IEnumerable<long> Days => context.DatesAreGuessed ? [] : days;

    public LoggedCall Earliest => earliest;

    public string Example => context.Describe(earliest);

    /// <returns>Whether the call is the new example.</returns>
    [MethodImpl(Compilation.Hot)]
    public bool Add(in LoggedCall call)
    {
        Count++;
        if (call.Arrival != LoggedCall.None && call.Day != lastDay)
        {
            lastDay = call.Day;
            days.Add(lastDay);
        }
        if (Count > 1 && call.Arrival >= earliest.Arrival)
            return false;

        earliest = call;
        return true;
    }

    /// <summary>For a call met before the selection: one that the user has left out is no finding.</summary>
    public bool AddIfSelected(in LoggedCall call) => context.Options.Selection.Includes(call) && Add(call);

    /// <summary>Null if no call was affected.</summary>
    public CallLogFinding? Finding(string id, Severity severity, Func<InvariantText> message) =>
        Count == 0 ? null : new(id, severity, Count, Days, message());
}
