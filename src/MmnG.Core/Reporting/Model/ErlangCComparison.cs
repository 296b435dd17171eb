using static MmnG.Figure;

namespace MmnG;

/// <summary>
/// What Erlang C says of the same intervals, as it is usually applied: nobody hangs up, and the volume is certain.
/// </summary>
internal static class ErlangCComparison
{
    private const string Subject = "Erlang C, which assumes that nobody hangs up,";

    // A smaller difference would be written as 0.
    private const double LeastHoursShown = 0.05;

    public static string InWords(StaffedSeries series, CancellationToken cancellation)
    {
        if (series.Rows.Any(row => !row.Traffic.Rules.IsPlain))
            return $"{Subject} is not compared, because it knows nothing of lines, redials or chats.";

        Patience endless = ParametricPatience.Infinite();
        if (series.Goal is { } goal)
            return ForTheSameGoal(series, goal, endless, cancellation);
        return WithTheSameAgents(series, endless);
    }

    private static Traffic AsErlangC(StaffedRow row, Patience endless) =>
        row.Traffic with
        {
            Patience = endless,
            RateDeviation = 0,
            DayDeviation = 0,
            Method = Method.Exact,
        };

    private static string ForTheSameGoal(
        StaffedSeries series,
        StaffingGoal goal,
        Patience endless,
        CancellationToken cancellation
    )
    {
        bool aimsAtMoreThanHangUps = goal.Targets.Any(target => !target.IsAboutHangUps) || goal.Costs?.WaitPerHour > 0;
        if (!aimsAtMoreThanHangUps)
            return $"{Subject} cannot staff for these targets.";

        if (goal.Period is not null && !series.IsTimed)
            return $"{Subject} is not compared, because the target is for a period and the rows have no times.";

        double[] agents;
        try
        {
            agents = Restaffing.Agents(goal, series.Rows, row => AsErlangC(row, endless), cancellation);
        }
        catch (MmnGException error) when (error.Problem == Problem.UnreachableTarget)
        {
            return $"{Subject} would need more than {Count(Limits.Agents)} agents.";
        }

        double hours = agents.Select((count, i) => count * series.Rows[i].Hours).Sum();
        string need = $"{Many(agents.Max(), "agent")} at the peak and {Count(hours)} agent-hours";
        string difference = Difference(hours, series.Totals.AgentHours);
        return string.Join(" ", BlindSpots(series, goal).Prepend($"{Subject} would ask for {need}: {difference}."));
    }

    public static string Difference(double otherHours, double ownHours)
    {
        double gap = Math.Abs(otherHours - ownHours);
        if (gap < LeastHoursShown)
            return "the same";
        string direction = otherHours > ownHours ? "more" : "fewer";
        return $"{Count(gap)} {direction} ({Share(Numeric.OrNull(gap / ownHours))})";
    }

    private static IEnumerable<string> BlindSpots(StaffedSeries series, StaffingGoal goal)
    {
        if (goal.Targets.Any(target => target.IsAboutHangUps) || goal.Costs?.PerAbandon > 0)
            yield return "It cannot aim at abandonment.";
        if (goal.Period?.Assurance is not null || series.Rows.Any(row => row.Traffic.RateDeviation > 0))
            yield return "It does not allow for the uncertain volume.";
    }

    private static string WithTheSameAgents(StaffedSeries series, Patience endless)
    {
        double calls = 0;
        double answeredInTime = 0;
        int unstable = 0;
        foreach (StaffedRow row in series.Rows.Where(row => row.Calls > 0))
        {
            calls += row.Calls;
            QueueSystem queue = AsErlangC(row, endless).With(row.Agents);
            if (queue.IsStable)
                answeredInTime += row.Calls * ExactMethod.Instance.Measures(queue, row.Traffic.Thresholds).ServedInTime;
            else
                unstable++;
        }

        string serviceLevel = Share(Numeric.OrNull(answeredInTime / calls));
        string prediction = $"{Subject} would predict a service level of {serviceLevel} with these agents";
        if (unstable == 0)
            return $"{prediction}.";
        return $"{prediction}, and a queue that grows without end in {Many(unstable, "interval")}.";
    }
}
