namespace MmnG;

/// <summary>One ring of one member of a queue, with the talk that followed if it was answered.</summary>
internal sealed record CdrRing : Leg
{
    /// <summary>The id of the caller's channel, where <see cref="Leg.Id"/> may be that of the whole call.</summary>
    public string OwnId { get; init; } = "";

    public string Channel { get; init; } = "";

    /// <summary>The channel that was rung; null if the table has no such column.</summary>
    public string? Destination { get; init; }

    public string? Queue { get; init; }

    public string? Agent { get; init; }

    public Outcome Outcome { get; init; }

    public long Duration { get; init; }

    public long Talk { get; init; }

    public long Ringing => Duration - Talk;

    public bool IsAnswered => Outcome == Outcome.Served;

    public bool IsAlike(CdrRing other) =>
        (Minute, Duration, Talk, Outcome, Destination)
        == (other.Minute, other.Duration, other.Talk, other.Outcome, other.Destination);
}

/// <summary>A caller's stay in one queue, which is one call.</summary>
internal sealed class CdrVisit(CdrRing first)
{
    private readonly List<CdrRing> rings = [first];

    public CdrRing First => first;

    public CdrRing? Answer { get; private set; } = first.IsAnswered ? first : null;

    /// <summary>Whether the wait depends on when each ring began, as it does unless all rang together.</summary>
    public bool NeedsSeconds =>
        rings.Where(ring => ring.Ringing > 0).Select(ring => (ring.Instant, ring.Ringing)).Distinct().Count() > 1;

    private long End => rings.Max(ring => ring.Instant + ring.Duration);

    /// <summary>The visits of one caller, who may have been transferred or have overflowed to another queue.</summary>
    public static List<CdrVisit> Of(IEnumerable<CdrRing> ringsOfCaller)
    {
        List<CdrVisit> visits = [];
        foreach (CdrRing ring in ringsOfCaller.OrderBy(ring => ring.Instant).ThenBy(ring => ring.Duration))
        {
            CdrVisit? visit = visits.FindLast(earlier => earlier.First.Queue == ring.Queue);
            if (visit is not null && visit.GoesOnWith(ring, isLatest: visit == visits[^1]))
                visit.Add(ring);
            else
                visits.Add(new(ring));
        }
        return visits;
    }

    /// <param name="context">The read.</param>
    /// <param name="next">The caller's next visit, which shows that this one did not end in a hang-up.</param>
    public LoggedCall ToCall(ReadContext context, CdrVisit? next)
    {
        LoggedCall call = first.BeginCall(context);
        call.Queue = first.Queue;
        if (Answer is { } answer)
        {
            call.Outcome = Outcome.Served;
            call.Wait = answer.Instant + answer.Ringing - first.Instant;
            call.HandleTime = Talks(answer).Sum(ring => ring.Talk);
            call.Agent = answer.Agent;
            return call;
        }

        bool hungUp = next is null && rings.Exists(ring => ring.Outcome == Outcome.Abandoned);
        call.Outcome = hungUp ? Outcome.Abandoned : Outcome.Diverted;
        call.Wait = End - first.Instant;
        return call;
    }

    /// <summary>The sources of the rows that repeat the first. Two rings may be alike if no channel names them.</summary>
    public IEnumerable<int> Copies() =>
        rings
            .Skip(1)
            .Where(ring => ring.IsAlike(first) && (ring.Source != first.Source || ring.Destination is [_, ..]))
            .Select(ring => ring.Source);

    // A transfer to a colleague starts a row that is answered from its first moment.
    private bool GoesOnWith(CdrRing ring, bool isLatest)
    {
        if (Answer is not { } answer)
            return isLatest || ring.Instant < End;

        bool beganBeforeAnswer = ring.Instant <= answer.Instant + answer.Ringing;
        return beganBeforeAnswer || (isLatest && ring is { IsAnswered: true, Ringing: 0 });
    }

    private void Add(CdrRing ring)
    {
        rings.Add(ring);
        if (ring.IsAnswered)
            Answer ??= ring;
    }

    private List<CdrRing> Talks(CdrRing answer)
    {
        List<CdrRing> talks = [answer];
        foreach (CdrRing ring in rings.Where(ring => ring.IsAnswered && ring.Destination != ""))
        {
            bool isLater = ring.Instant > answer.Instant + answer.Ringing;
            if (isLater && !talks.Exists(ring.IsAlike))
                talks.Add(ring);
        }
        return talks;
    }
}
