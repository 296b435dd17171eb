namespace MmnG;

/// <summary>Refuses rows that cannot be added up to a period, and names the cure.</summary>
internal static class PeriodChecks
{
    // An interval's length may have been rounded on its way through a file.
    private const double OverlapToleranceSeconds = 0.001;

    /// <param name="queue">The rows of one queue, in order of time.</param>
    /// <param name="target">The target, for messages.</param>
    public static void Require(IReadOnlyList<PeriodRow> queue, PeriodTarget target)
    {
        foreach (PeriodRow row in queue)
        {
            RequireExactMethod(row, target);
            RequireLength(row);
            RequireSameKind(queue[0], row);
        }
        for (int i = 1; i < queue.Count; i++)
            RequireApart(queue[i - 1], queue[i]);
    }

    public static void RequireExact(Method method, PeriodTarget target)
    {
        if (method == Method.Exact)
            return;
        throw Problem.ConflictingValues.Error(
            $"-{PeriodTarget.Parameter} {target.Over} cannot be used with the method {method}, because the search "
                + $"would favour the intervals in which an approximation errs. Use -Method Exact."
        );
    }

    private static void RequireExactMethod(PeriodRow row, PeriodTarget target)
    {
        try
        {
            RequireExact(row.Traffic.Method, target);
        }
        catch (MmnGException error)
        {
            throw error.At($"{row.Place}");
        }
    }

    private static void RequireLength(PeriodRow row)
    {
        if (row.Traffic.Interval is not null)
            return;
        throw Problem.MissingValue.Error(
            $"{row.Place} has no length, so its share of the period is unknown. "
                + $"Give -Interval, such as 30m, or an IntervalSeconds column."
        );
    }

    private static void RequireSameKind(PeriodRow first, PeriodRow row)
    {
        if (row.Time.Kind != first.Time.Kind)
            throw IntervalTime.MixedKinds(first.Place, row.Place);
    }

    private static void RequireApart(PeriodRow before, PeriodRow row)
    {
        double secondsApart = (double)(row.Time.Instant - before.Time.Instant) / TimeSpan.TicksPerSecond;
        if (secondsApart >= before.Traffic.Interval - OverlapToleranceSeconds)
            return;
        throw Problem.InvalidSchedule.Error(
            $"{row.Place} overlaps {before.Place}, which lasts {before.Traffic.Interval} s, so the period would "
                + $"count that time twice. Give each queue one row for each time, and check the interval's length. "
                + $"Where the clocks go back, keep the column UtcOffset."
        );
    }
}
