namespace MmnG;

/// <summary>A caller's time in a queue, or with an agent.</summary>
internal sealed record ThreeCXLeg : Leg
{
    public string To { get; init; } = "";

    /// <summary>The queue's or the agent's.</summary>
    public string? Name { get; init; }

    /// <summary>Null for a leg with an agent.</summary>
    public Outcome? QueueOutcome { get; init; }

    /// <summary>In a queue, this is the wait.</summary>
    public long Talking { get; init; }

    public bool BeginsCall { get; init; }

    /// <summary>The details, which end with the next leg's name; null if the call ended here.</summary>
    public string? StepsIfHandedOn { get; init; }

    /// <summary>The sources of the rows that repeat this one.</summary>
    public int[] Copies { get; set; } = [];

    public bool HandsOnTo(ThreeCXLeg next) =>
        !ReferenceEquals(this, next) && StepsIfHandedOn?.EndsWith(next.To, StringComparison.OrdinalIgnoreCase) == true;
}

/// <summary>Makes a call of each leg in a queue, with the talk of the agents' legs that follow it.</summary>
internal sealed class ThreeCXCalls(ReadContext context)
{
    private readonly List<ThreeCXLeg> legs = [];

    public bool HasOtherLegs { get; set; }

    public void Add(ThreeCXLeg leg) => legs.Add(leg);

    public void Flush()
    {
        if ((HasOtherLegs || legs.Count > 0) && legs.TrueForAll(leg => leg.QueueOutcome is null))
        {
            throw Problem.NoInput.Error(
                $"No call entered a queue: no row of the 3CX Call Log has the direction 'Inbound Queue'. "
                    + $"Export the report in English, for a period and with filters that include the queues."
            );
        }

        List<LoggedCall> calls = [];
        foreach (IEnumerable<ThreeCXLeg> sameId in legs.GroupBy(leg => leg.Id, StringComparer.OrdinalIgnoreCase))
        {
            context.Tables.Observer.Cancellation.ThrowIfCancellationRequested();
            calls.AddRange(CallsOf(InOrder(WithoutCopies(sameId))));
        }
        legs.Clear();
        context.EmitInTimeOrder(calls);
    }

    // Exports overlap, and the talk of a repeated leg must not be added twice.
    private static List<ThreeCXLeg> WithoutCopies(IEnumerable<ThreeCXLeg> sameId)
    {
        List<ThreeCXLeg> distinct = [];
        foreach (var alike in sameId.GroupBy(leg => (leg.Minute, leg.Talking, leg.QueueOutcome, ExtensionOf(leg))))
        {
            ThreeCXLeg[] exactFirst = [.. alike.OrderByDescending(leg => leg.Start.Ticks)];
            ThreeCXLeg kept = exactFirst[0];
            ILookup<bool, ThreeCXLeg> isCopy = exactFirst
                .Skip(1)
                .ToLookup(leg => leg.Start.Ticks == kept.Start.Ticks || leg.Source != kept.Source);
            kept.Copies = [.. isCopy[true].Select(leg => leg.Source)];
            distinct.Add(kept);
            distinct.AddRange(WithoutCopies(isCopy[false]));
        }
        return distinct;
    }

    // The name before it depends on the file's encoding.
    private static string ExtensionOf(ThreeCXLeg leg) => leg.To[(leg.To.LastIndexOf('(') + 1)..];

    // Legs often share a time. Their details then tell the order, and failing that the report's: newest first.
    private List<ThreeCXLeg> InOrder(List<ThreeCXLeg> newestFirst)
    {
        Leg.Place(newestFirst, context.Zone);
        List<ThreeCXLeg> ordered = [];
        foreach (var sameTime in Enumerable.Reverse(newestFirst).GroupBy(leg => leg.Instant).OrderBy(tie => tie.Key))
        {
            List<ThreeCXLeg> tied = [.. sameTime];
            while (tied.Count > 0)
            {
                ThreeCXLeg next = tied.Count == 1 ? tied[0] : FirstOf(tied, ordered.LastOrDefault());
                ordered.Add(next);
                tied.RemoveAll(leg => ReferenceEquals(leg, next));
            }
        }
        return ordered;
    }

    private static ThreeCXLeg FirstOf(List<ThreeCXLeg> tied, ThreeCXLeg? previous) =>
        tied.OrderBy(leg => leg.StepsIfHandedOn is null)
            .ThenByDescending(leg => previous?.HandsOnTo(leg) == true)
            .ThenByDescending(leg => leg.BeginsCall)
            .ThenBy(leg => tied.Exists(other => other.HandsOnTo(leg)))
            .First();

    private IEnumerable<LoggedCall> CallsOf(List<ThreeCXLeg> ordered)
    {
        for (int place = 0; place < ordered.Count; place++)
        {
            ThreeCXLeg leg = ordered[place];
            if (leg.QueueOutcome is not { } outcome)
                continue;

            LoggedCall call = leg.BeginCall(context);
            call.Outcome = outcome;
            call.Queue = leg.Name;
            call.Wait = leg.Talking;

            // A second visit to a queue under the same time is no repeat of the first.
            call.IdKey ^= (ulong)ordered.Take(place).Count(other => other.Instant == leg.Instant && other.To == leg.To);

            ThreeCXLeg[] talks = [.. ordered.Skip(place + 1).TakeWhile(later => later.QueueOutcome is null)];
            if (outcome == Outcome.Served && talks.Length > 0)
            {
                call.HandleTime = talks.Sum(talk => talk.Talking);
                call.Agent = talks[0].Name;
            }

            yield return call;
            foreach (int source in leg.Copies)
            {
                call.Source = source;
                yield return call;
            }
        }
    }
}
