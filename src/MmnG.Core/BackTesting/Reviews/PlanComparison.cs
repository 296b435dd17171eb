namespace MmnG;

/// <summary>Reviews each day and queue that both a plan and the actual intervals have.</summary>
internal sealed class PlanComparison
{
    // A share of calls that chance does not move over whole days.
    private const double WideGap = 0.1;
    private const double ManyCalls = 100;

    private readonly PromisedPlan plan;
    private readonly ActualDays actual;
    private readonly bool isDetailed;
    private readonly IRunObserver observer;
    private readonly ILookup<DateTime, PromisedInterval> queuesOn;
    private readonly QueueName[] planned;
    private readonly SortedSet<DateTime> partialDays = [];
    private readonly SortedSet<DateTime> unplannedDays = [];
    private readonly SortedSet<QueueName> strangers = [];
    private readonly SortedSet<QueueName> unseen = [];
    private bool lacksAgentsOfCentre;

    private PlanComparison(
        PromisedPlan plan,
        IReadOnlyList<ActualInterval> rows,
        bool isDetailed,
        IRunObserver observer
    )
    {
        this.plan = plan;
        this.isDetailed = isDetailed;
        this.observer = observer;
        planned = [.. Timeline.ByQueue(plan.Queues, Problem.OverlappingIntervals).Select(queue => queue.Queue)];
        queuesOn = plan.Queues.ToLookup(row => row.Slot.Day);
        actual = new(rows, plan.Queues);
    }

    /// <summary>By date. Empty if the two have no day in common.</summary>
    public static List<Review> Run(
        PromisedPlan plan,
        IReadOnlyList<ActualInterval> actual,
        bool isDetailed,
        IRunObserver observer
    )
    {
        var comparison = new PlanComparison(plan, actual, isDetailed, observer);
        List<Review> reviews = [.. comparison.actual.Dates.SelectMany(comparison.ReviewsOn)];
        comparison.WarnOfGaps();
        comparison.WarnOfUnseenAgents(reviews);
        return reviews;
    }

    private static string InWords(IEnumerable<DateTime> dates) =>
        Wording.List(dates.Select(date => Invariant($"{date:yyyy-MM-dd}")));

    private static string InWords(IEnumerable<QueueName> queues) => Wording.List(queues.Select(queue => queue.Text));

    private List<Review> ReviewsOn(DateTime date)
    {
        RequireSameWithin(date);
        if (plan.IsOfTeams)
        {
            IEnumerable<PromisedInterval> pool = plan.Pool.Where(row => row.Slot.Day == date);
            return [.. OfCentre(date, pool, queue: null), .. OfTeamQueues(date)];
        }

        if (planned is [var only] && (only == default || !actual.NamesQueues))
            return OfCentre(date, queuesOn[date], queuesOn[date].First().Queue);
        if (!actual.NamesQueues)
        {
            throw Problem.MismatchedActual.Error(
                $"The plan is for the queues {InWords(planned)}, and -Actual names none. "
                    + $"Count it with -GroupBy Queue."
            );
        }

        strangers.UnionWith(actual.QueuesOn(date).Except(planned));
        return [.. Timeline.Queues(queuesOn[date]).SelectMany(queue => OfQueue(date, queue))];
    }

    private List<Review> OfCentre(DateTime date, IEnumerable<PromisedInterval> intervals, string? queue)
    {
        ActualInterval[] whole = actual.OfCentre(date);
        lacksAgentsOfCentre |= whole.All(row => row.Agents is null) && actual.On(date).Any(row => row.Agents > 0);
        return Reviews(Matched(date, intervals, whole), (split, start) => split.Explained(date, start, queue));
    }

    private List<Review> OfQueue(DateTime date, IGrouping<QueueName, PromisedInterval> queue)
    {
        if (!actual.Has(queue.Key))
        {
            if (queue.Any(row => row.Calls > 0))
                unseen.Add(queue.Key);
            return [];
        }

        ComparedInterval[] intervals = Matched(date, queue, actual.OfQueue(date, queue.Key));
        return Reviews(intervals, (split, start) => split.Explained(date, start, queue.First().Queue));
    }

    // The centre's row has the calls of every queue, so a queue that the plan lacks gets a row too.
    private IEnumerable<Review> OfTeamQueues(DateTime date)
    {
        if (!actual.NamesQueues)
            return [];

        var queues = queuesOn[date].ToLookup(row => new QueueName(row.Queue));
        Traffic any = queuesOn[date].First().Traffic;
        List<Review> ReviewsOf(QueueName queue)
        {
            ActualInterval[] came = actual.OfQueue(date, queue);
            ComparedInterval[] intervals = queues.Contains(queue)
                ? new DayMatch(queues[queue], came).Intervals
                : [.. came.Select(row => new ComparedInterval(DayMatch.Unplanned(row, any), row))];
            return Reviews(intervals, (split, start) => split.AsPartOfCentre(date, start, queue.Text));
        }

        return queues.Select(queue => queue.Key).Union(actual.QueuesOn(date)).SelectMany(ReviewsOf);
    }

    private ComparedInterval[] Matched(DateTime date, IEnumerable<PromisedInterval> intervals, ActualInterval[] came)
    {
        var match = new DayMatch(intervals, came);
        if (match.IsPartial)
            partialDays.Add(date);
        if (match.HasUnplannedCalls)
            unplannedDays.Add(date);
        return match.Intervals;
    }

    private List<Review> Reviews(ComparedInterval[] intervals, Func<MissSplit, DateTime?, Review> review)
    {
        ComparedInterval[] busy = Array.FindAll(intervals, one => one.Plan.Calls > 0 || one.Actual.Calls > 0);
        if (isDetailed)
            return [.. busy.Select(one => review(new([one], observer.Cancellation), one.Plan.Slot.Start.Clock))];
        return busy.Length == 0 ? [] : [review(new(busy, observer.Cancellation), null)];
    }

    private void RequireSameWithin(DateTime date)
    {
        ILookup<QueueName, double> ofQueue = queuesOn[date]
            .ToLookup(row => new QueueName(row.Queue), row => row.Traffic.Thresholds.Within);
        bool isOnePool = plan.IsOfTeams || planned is [{ Text: "" }] || !actual.NamesQueues;
        foreach (
            ActualInterval row in actual.On(date).Where(row => row is { ServiceLevel: not null, Within: not null })
        )
        {
            IEnumerable<double> promised =
                isOnePool && !ofQueue.Contains(row.Queue) ? ofQueue.First() : ofQueue[row.Queue];
            if (!promised.Any() || promised.Contains(row.Within!.Value))
                continue;
            throw Problem.MismatchedActual.Error(
                $"The plan counts a call as in time within {promised.First()} s, and -Actual within {row.Within} s. "
                    + $"Count the intervals again with -Within {promised.First()}s."
            );
        }
    }

    // A loss by agents that the rest gives back is the mark of agents who were there, but idle and so unseen.
    private void WarnOfUnseenAgents(List<Review> reviews)
    {
        static bool IsOverstated(IEnumerable<Review> days) =>
            days.Sum(day => day.Calls) >= ManyCalls
            && CallWeights.Mean(days.Select(day => (day.Calls, day.AgentsEffect))) < -WideGap
            && CallWeights.Mean(days.Select(day => (day.Calls, day.Unexplained))) > WideGap;

        IEnumerable<Review> explained = reviews.Where(row => row is { AgentsEffect: not null, Unexplained: not null });
        QueueName[] queues =
        [
            .. explained.GroupBy(row => new QueueName(row.Queue)).Where(IsOverstated).Select(queue => queue.Key),
        ];
        if (queues.Length == 0)
            return;
        string where = queues is [{ Text: "" }] ? "The service" : $"In {InWords(queues)}, the service";
        observer.Warn(
            $"{where} was much better than the actual agents explain, so their effect is probably overstated. A log "
                + "misses agents who were idle for long. Count with a longer -IdleGap, or take Agents from the schedule."
        );
    }

    private void WarnOfGaps()
    {
        if (partialDays.Count > 0)
        {
            observer.Warn(
                $"The actual calls cover only a part of {InWords(partialDays)}, and the review is of that part alone. "
                    + "Check that the log has the whole day."
            );
        }

        if (unplannedDays.Count > 0)
        {
            observer.Warn(
                $"On {InWords(unplannedDays)}, calls came at times that the plan lacks. They count as calls for which "
                    + "no agents were planned. To review the plan's hours alone, leave the others out of -Actual."
            );
        }

        if (strangers.Count > 0)
            observer.Warn($"The plan lacks the queues {InWords(strangers)}, so their calls were not reviewed.");
        if (unseen.Count > 0)
            observer.Warn($"The actual calls lack the queues {InWords(unseen)}, so their plan was not reviewed.");
        if (lacksAgentsOfCentre)
        {
            observer.Warn(
                "The review has no effect of the agents, since one who takes several queues is counted in each. "
                    + "Add the rows of Measure-MmnGInterval without -GroupBy to -Actual."
            );
        }
    }
}
