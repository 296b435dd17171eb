namespace MmnG;

/// <summary>What the checks of one read know about it, and how they speak of calls and days.</summary>
internal sealed class CheckContext(LogOptions options, CallFields needs, CallFields reads)
{
    private const int MostDaysNamed = 5;

    public LogOptions Options => options;

    public CallFields Reads => reads;

    public bool ListsFindings => reads.HasFlag(CallFields.Findings);

    public bool TimesOfDayMatter => needs.HasFlag(CallFields.Arrival) || ListsFindings;

    public LogSources Sources { get; private init; } = new();

    /// <summary>
    /// Set where the order of day and month had to be guessed, for a sink that needs no dates. Such dates still tell
    /// calls apart, but say nothing of the calendar.
    /// </summary>
    public bool DatesAreGuessed { get; set; }

    /// <summary>Such as "1 call" or "1,200 calls".</summary>
    public static string Count(long number, string noun) => Invariant($"{number:N0} {noun}{(number == 1 ? "" : "s")}");

    public static string Date(long ticks) => Invariant($"{new DateTime(ticks):yyyy-MM-dd}");

    /// <summary>The first few, so that a long log gives a short message.</summary>
    public static string ListDays(IReadOnlyList<string> days)
    {
        string named = string.Join(", ", days.Take(MostDaysNamed));
        int more = days.Count - MostDaysNamed;
        return more > 0 ? Invariant($"{named}, and {more:N0} more that Test-MmnGCallLog gives as Dates") : named;
    }

    /// <summary>Such as "the call at 2026-03-02 09:00:00 in queue 'Sales' of 'march.csv'".</summary>
    public string Describe(in LoggedCall call)
    {
        string queue = call.Queue is null ? "" : $" in queue {Wording.Quote(call.Queue)}";
        string source = Sources.NameOf(call.Source);
        if (call.Arrival == LoggedCall.None)
            return $"a call{queue} of {source}";

        string format = DatesAreGuessed ? "HH:mm:ss" : "yyyy-MM-dd HH:mm:ss";
        string time = new DateTime(call.Arrival).ToString(format, CultureInfo.InvariantCulture);
        return $"the call at {time}{queue} of {source}";
    }

    public CheckContext Within(DaySelection days) =>
        new(options with { Selection = options.Selection.Within(days), RecentDays = null }, needs, reads)
        {
            Sources = Sources,
        };
}

/// <summary>Numbers the files of a read, and the pipeline, so that a call can remember where it came from.</summary>
internal sealed class LogSources
{
    private readonly List<TableHead> heads = [];
    private readonly Dictionary<string, int> numbers = [];

    public int NumberOf(TableHead head)
    {
        if (numbers.TryGetValue(head.Source, out int number))
            return number;

        numbers.Add(head.Source, heads.Count);
        heads.Add(head with { Sample = [] });
        return heads.Count - 1;
    }

    public string NameOf(int source) => heads[source].Source;

    /// <summary>The number of the piped rows, or −1.</summary>
    public int Pipeline => numbers.TryGetValue(TableHead.PipedRows, out int number) ? number : -1;
}
