namespace MmnG;

/// <summary>The reasons to take a result with care.</summary>
internal static class ResultWarnings
{
    public const double MostTailShare = 0.05;

    private const double MostBlocked = 0.05;

    // The day on which the clocks go forward.
    private const double ShortestDaySeconds = 23 * 3600;

    // docs/methods.md has the measured errors, both beyond these bounds and within them.
    private const double MostRepeatedRedials = 0.01;
    private const double MostSlowdown = 0.5;
    private const double MostQueuedChats = 0.1;

    public static IEnumerable<RunWarning> About(TrafficResult result)
    {
        if (result.Traffic is { Interval: >= ShortestDaySeconds, ArrivalRate: > 0 })
            yield return WholeDay();
        if (result is not { Queue: { } queue, Exact: { } exact })
            yield break;
        if (exact.TailShare > MostTailShare)
            yield return AssumedPatience(queue, exact);
        if (result.Traffic.RateDeviation > 0 && queue.CanOverload)
            yield return UnstableDays();
        if (result.Kind == RowKind.Staffing && exact.Blocked > MostBlocked)
            yield return ManyBlocked(queue, exact);
        if (QueueMethod.Of(result.Traffic.Method).RangeMissed(queue, exact) is { } range)
            yield return OutOfRange(result.Method, range, queue, exact);
        if (result.Method != nameof(Method.Exact))
            yield break;
        if (HasManyRedials(queue.Rules, exact))
            yield return EarlyRedials();
        if (HasUnevenChats(queue, exact))
            yield return UnevenChats();
    }

    // The error grows with the redials, and with the chance that one who fails again tries yet again.
    private static bool HasManyRedials(QueueRules rules, QueueMeasures exact) =>
        (exact.Attempts - 1) * Math.Max(rules.Redial, rules.BlockedRedial) > MostRepeatedRedials;

    private static bool HasUnevenChats(QueueSystem queue, QueueMeasures exact) =>
        queue is { Agents: > 1, Rules: { Concurrency: > 1, Slowdown: > MostSlowdown } }
        && exact.Queued + exact.Blocked > MostQueuedChats;

    private static RunWarning EarlyRedials() =>
        new(
            "EarlyRedials",
            "Many callers try again, and this result assumes that they wait long before they do. If they try within "
                + "minutes, they meet the same rush, and the service level may be several points lower. Check it with "
                + "Invoke-MmnGSimulation and its -RedialDelay."
        );

    private static RunWarning UnevenChats() =>
        new(
            "UnevenChats",
            "This result assumes that chats stay evenly spread over the agents. With so large a slowdown and agents "
                + "so often full, the service level may be a point or two lower. Check it with Invoke-MmnGSimulation."
        );

    private static RunWarning AssumedPatience(QueueSystem queue, QueueMeasures exact) =>
        new(
            "TailShare",
            Invariant(
                $"{exact.TailShare:0%} of callers would wait beyond {queue.AssumedFrom:G4} s. Too few in "
                    + $"the log waited that long to show when they hang up, so their patience is assumed. Treat "
                    + $"rows with a TailShare above {MostTailShare:0%} as rough."
            )
        );

    private static RunWarning ManyBlocked(QueueSystem queue, QueueMeasures exact) =>
        new(
            "Blocked",
            Invariant(
                $"With these agents and -Lines {queue.Rules.Lines}, {exact.Blocked:0%} of attempts get a busy tone. "
                    + $"They neither wait nor hang up, so of the targets only -ServiceLevel counts them. "
                    + $"Find-MmnGLineCount tells how many lines the calls need."
            )
        );

    private static RunWarning WholeDay() =>
        new(
            "WholeDays",
            "The interval is a day or more, so its calls count as spread evenly over day and night. A day's total "
                + "misses its peaks, which need more agents. Give rows of an hour or less, or at least the hours "
                + "that you are open, as in -Interval 10h."
        );

    private static RunWarning UnstableDays() =>
        new(
            "Unstable",
            "With an uncertain volume and callers who never hang up, the queue grows without end on "
                + "some busy days (it has no steady state). The callers of those days count as not answered "
                + "in time, and mean waits are left empty."
        );

    private static RunWarning OutOfRange(string method, string range, QueueSystem queue, QueueMeasures exact) =>
        new(
            method,
            Invariant(
                $"-Method {method} is meant for {range}. With {queue.Agents:G6} agents at load "
                    + $"{queue.Load:G6}, the occupancy is {exact.Occupancy:0.0%}, {exact.Queued:0.0%} of callers "
                    + $"find a queue and {exact.Abandoned:0.00%} hang up, so it may be far off: compare -Method "
                    + $"Exact."
            )
        );
}
