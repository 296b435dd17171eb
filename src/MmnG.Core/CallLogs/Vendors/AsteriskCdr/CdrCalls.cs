namespace MmnG;

/// <summary>Makes calls of the rings in all the files, and refuses records that cannot tell the waits.</summary>
internal sealed class CdrCalls(ReadContext context)
{
    // Fewer calls may all have been answered at once by chance.
    private const int LeastCallsWithoutRinging = 3;

    private readonly List<CdrRing> rings = [];
    private readonly Dictionary<int, string> sourceNames = [];
    private readonly HashSet<int> sourcesWithSeconds = [];

    public bool HasOtherRows { get; set; }

    public void Add(CdrRing ring, string sourceName)
    {
        rings.Add(ring);
        sourceNames[ring.Source] = sourceName;
        if (ring.Start.Ticks % TimeSpan.TicksPerMinute != 0)
            sourcesWithSeconds.Add(ring.Source);
    }

    public void Flush()
    {
        if (HasOtherRows && rings.Count == 0)
        {
            throw Problem.NoInput.Error(
                $"No call entered a queue: no call detail record has 'Queue' in 'lastapp'. Export a period with "
                    + $"calls to a queue, or give Asterisk's queue_log. Ring groups and direct calls are not read."
            );
        }

        List<CdrVisit> visits = [];
        List<LoggedCall> calls = [];
        foreach (List<CdrRing> caller in CdrCallers.Group(rings, SourceOf))
        {
            context.Tables.Observer.Cancellation.ThrowIfCancellationRequested();
            Leg.Place(caller, context.Zone);
            List<CdrVisit> own = CdrVisit.Of(caller);
            calls.AddRange(CallsOf(own, key: CallKeys.OfId(Invariant($"caller {visits.Count + 1}"))));
            visits.AddRange(own);
        }

        List<CdrVisit> wanted = visits.FindAll(visit => context.Options.Selection.IncludesQueue(visit.First.Queue));
        RequireWaits(wanted);
        RequireSeconds(wanted);
        rings.Clear();
        context.EmitInTimeOrder(calls);
    }

    private static bool SeemsAnsweredFirst(IEnumerable<CdrVisit> queue) =>
        queue.Count(visit => visit.Answer is not null) >= LeastCallsWithoutRinging
        && queue.All(visit => visit.First.Ringing == 0);

    private string SourceOf(CdrRing ring) => sourceNames[ring.Source];

    // The written id may be rounded, so the key that keeps callers apart is made here.
    private IEnumerable<LoggedCall> CallsOf(List<CdrVisit> visits, ulong key)
    {
        for (int place = 0; place < visits.Count; place++)
        {
            LoggedCall call = visits[place].ToCall(context, next: visits.ElementAtOrDefault(place + 1));
            call.IdKey = key;
            yield return call;
            foreach (int source in visits[place].Copies())
            {
                call.Source = source;
                yield return call;
            }
        }
    }

    private void RequireWaits(List<CdrVisit> visits)
    {
        CdrVisit? example = visits.Find(visit => visit.Answer is { Destination: "" })
            ?? visits.GroupBy(visit => visit.First.Queue).FirstOrDefault(SeemsAnsweredFirst)?.First();
        if (example is null)
            return;

        string queue = example.First.Queue is { } name ? $"queue {Wording.Quote(name)}" : "the queue";
        bool hasOtherQueues = visits.Exists(visit => visit.First.Queue != example.First.Queue);
        string otherCure = hasOtherQueues ? ", or leave that queue out with -ExcludeQueue" : "";
        throw Problem.MissingColumn.Error(
            $"The waits are not in {SourceOf(example.First)}. Its calls were answered before they entered {queue}, "
                + $"as for a greeting, so waiting counts as talk and even a hang-up is 'ANSWERED'. "
                + $"Give Asterisk's queue_log instead, which has the waits{otherCure}."
        );
    }

    private void RequireSeconds(List<CdrVisit> visits)
    {
        if (visits.Find(visit => !sourcesWithSeconds.Contains(visit.First.Source) && visit.NeedsSeconds) is { } visit)
        {
            throw Problem.UnreadableFile.Error(
                $"The times in {SourceOf(visit.First)} have lost their seconds, so the wait of a call that rang "
                    + $"more than once is unknown. Give the file as it was exported, without saving it from a "
                    + $"spreadsheet."
            );
        }
    }
}
