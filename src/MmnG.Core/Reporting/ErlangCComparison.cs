using static MmnG.Figure;

namespace MmnG;

/// <summary>What Erlang C says of the same intervals, as it is usually applied: nobody hangs up, and the volume is certain.</summary>
internal static class ErlangCComparison
{
    private const string Subject = "Erlang C, which assumes that nobody hangs up,";

    public static string InWords(StaffedSeries series, CancellationToken cancellation)
    {
        Patience endless = ParametricPatience.Infinite();
        Traffic Plain(StaffedRow row) =>
            row.Traffic with
            {
                Patience = endless,
                RateDeviation = 0,
                Method = Method.Exact,
            };
        if (series.Goal is not { } goal)
            return WithTheSameAgents([
                .. series.Rows.Where(row => row.Calls > 0).Select(row => (row, Plain(row).With(row.Agents))),
            ]);
        if (goal.Targets.All(target => target.Name == nameof(Target.MaxAbandon)) && !(goal.Costs?.WaitPerHour > 0))
            return $"{Subject} cannot staff for these targets.";

        var search = new StaffingSearch(goal, cancellation);
        double[] agents;
        try
        {
            agents = [.. series.Rows.Select(row => search.Find(Plain(row)).Agents)];
        }
        catch (MmnGException error) when (error.Problem == Problem.UnreachableTarget)
        {
            return $"{Subject} would need more than {Count(Limits.Agents)} agents.";
        }

        double hours = agents.Select((count, i) => count * series.Rows[i].Hours).Sum(),
            own = series.AgentHours ?? 0,
            more = hours - own;
        string difference =
            Math.Abs(more) < 0.05
                ? "the same"
                : $"{Count(Math.Abs(more))} {(more > 0 ? "more" : "fewer")} ({Share(Numeric.OrNull(Math.Abs(more) / own))})";
        string blindSpots =
            (
                goal.Targets.Any(target => target.Name == nameof(Target.MaxAbandon)) || goal.Costs?.PerAbandon > 0
                    ? " It cannot aim at abandonment."
                    : ""
            )
            + (
                series.Rows.Any(row => row.Traffic.RateDeviation > 0)
                    ? " It does not allow for the uncertain volume."
                    : ""
            );
        return $"{Subject} would ask for {Many(agents.Max(), "agent")} at the peak and {Count(hours)} agent-hours: {difference}.{blindSpots}";
    }

    private static string WithTheSameAgents((StaffedRow Row, QueueSystem Queue)[] open)
    {
        int unstable = open.Count(interval => !interval.Queue.IsStable);
        double inTime = open.Where(interval => interval.Queue.IsStable)
            .Sum(interval =>
                interval.Row.Calls
                * ExactMethod.Instance.Measures(interval.Queue, interval.Row.Traffic.Thresholds).ServedInTime
            );
        return $"{Subject} would predict a service level of {Share(Numeric.OrNull(inTime / open.Sum(interval => interval.Row.Calls)))} with these agents"
            + (unstable > 0 ? $", and a queue that grows without end in {Many(unstable, "interval")}." : ".");
    }
}
