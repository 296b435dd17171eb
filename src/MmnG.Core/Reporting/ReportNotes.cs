using static MmnG.Figure;

namespace MmnG;

/// <summary>The assumptions and the warnings behind a report's figures.</summary>
internal static class ReportNotes
{
    public static IEnumerable<string> Warnings(IReadOnlyList<StaffedSeries> staffed, IEnumerable<Patience> patiences) =>
        staffed
            .SelectMany(series =>
                Warnings(series).Select(warning => series.Name.Length > 0 ? $"{series.Name}: {warning}" : warning)
            )
            .Concat(patiences.OfType<PatienceEstimate>().SelectMany(Warnings))
            .Distinct();

    public static IEnumerable<string> Assumptions(IReadOnlyList<StaffedRow> rows, IEnumerable<Patience> patiences)
    {
        yield return "Calls arrive at random and are answered in order. Each queue has its own agents, and callers who hang up do not call again.";
        if (rows.Count == 0 || rows.Any(row => !row.IsSimulated))
            yield return "Each interval is taken as a steady queue with exponential handle times, without the calls that the one before leaves to it.";
        foreach (string? law in rows.Where(row => row.IsSimulated).Select(row => row.ServiceDistribution).Distinct())
            yield return $"Simulated figures have {law?.ToLowerInvariant() ?? "random"} handle times, and a margin of error that the rows give.";
        foreach (
            (ServiceLevelDefinition definition, Thresholds times) in rows.Select(row =>
                    (row.Traffic.Definition, row.Traffic.Thresholds)
                )
                .Distinct()
        )
            yield return $"Service level is {InWords(definition, Seconds(times.Within), Seconds(times.ShortAbandon))}.";
        if (rows.Any(row => row.Traffic.RateDeviation > 0))
            yield return "The volume is uncertain, and the figures are means over busy and quiet days alike.";
        if (rows.Any(row => row.ActualAgents is not null))
            yield return "Actual agents are those of the rows. From a call log they are inferred from the calls taken, which misses an agent who was long idle.";
        if (patiences.Any(patience => patience is PatienceEstimate))
            yield return "Patience is a Kaplan-Meier estimate, in which an answered caller would have waited at least as long as they did. Where too few callers are left, a constant hazard is assumed.";
    }

    private static IEnumerable<string> Warnings(StaffedSeries series)
    {
        if (series.Rows.Count(row => row.TailShare > ResultWarnings.MostTailShare) is > 0 and int rough)
            yield return Invariant(
                $"In {Many(rough, "interval")}, over {ResultWarnings.MostTailShare:0%} of callers would wait so long that their patience is assumed. Treat those as rough."
            );
        if (series.Rows.Count(row => !row.Converged) is > 0 and int unsettled)
            yield return $"The plan did not converge in {Many(unsettled, "interval")}, and may have agents to spare there.";
        if (series.Peak is { IsSimulated: false, Method: not nameof(Method.Exact) })
            yield return $"The figures are by the {series.Peak.Method} approximation, which may be far from the exact model.";
        if (series.Peak is { HasPatience: false, Calls: > 0 })
            yield return $"The patience behind these rows ({series.Peak.Patience}) was not given, so the effect of more or fewer agents is not shown. Give it as -Patience.";
    }

    private static IEnumerable<string> Warnings(PatienceEstimate estimate)
    {
        if (estimate.Warning is { } warning)
            yield return warning;
        if (estimate.SkippedRows > 0)
            yield return $"The estimate of patience left out {Many(estimate.SkippedRows, "unreadable row")}.";
    }

    private static string InWords(ServiceLevelDefinition definition, string within, string brief) =>
        definition switch
        {
            ServiceLevelDefinition.Offered => $"the share of all calls that are answered within {within}",
            ServiceLevelDefinition.Answered => $"the share of answered calls that are answered within {within}",
            ServiceLevelDefinition.ExcludeShortAbandons =>
                $"the share of calls answered within {within}, leaving out hang-ups within {brief}",
            ServiceLevelDefinition.ExcludeAbandonsWithinTarget =>
                $"the share of calls answered within {within}, leaving out hang-ups within that time",
            ServiceLevelDefinition.AbandonsWithinTargetCount =>
                $"the share of calls that are answered or hang up within {within}",
            _ => $"the share of calls that would be answered within {within} if the caller stayed",
        };
}
