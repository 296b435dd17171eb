using static MmnG.Figure;

namespace MmnG;

/// <summary>The assumptions and the warnings behind a report's figures.</summary>
internal static class ReportNotes
{
    private const string SharedAgents =
        "Calls arrive at random, and each goes to an agent of a team that takes its queue. "
        + "A call takes as long with any team, and callers who hang up do not call again.";
    private const string SteadyState =
        "Each interval is taken as a steady queue with exponential handle times, "
        + "without the calls that the one before leaves to it.";
    private const string UncertainVolume =
        "The volume is uncertain, and the figures are means over busy and quiet days alike.";
    private const string Forecast =
        "The forecast continues the history, and knows of no campaign or outage to come. Its band should hold the "
        + "calls of 80% of the intervals, unless it was made with another -Confidence.";
    private const string ActualAgents =
        "Actual agents are those of the rows. "
        + "From a call log they are inferred from the calls taken, which misses an agent who was long idle.";
    private const string EstimatedPatience =
        "Patience is estimated from your callers: one who was answered would have waited at least as long as they "
        + "did. Where too few callers are left, they are assumed to hang up at a steady rate.";

    /// <param name="model">The report.</param>
    /// <param name="needsPatience">Whether to warn of a patience that was not given, which only charts need.</param>
    public static IEnumerable<string> Warnings(ReportModel model, bool needsPatience) =>
        MergedWarnings(model, needsPatience).Select(warning => warning.ToString());

    /// <summary>The gravest come first.</summary>
    public static MergedWarning[] MergedWarnings(ReportModel model, bool needsPatience)
    {
        var ofGaps = model.Queues.Where(queue => queue.HasGaps).Select(queue => Named(queue.Name, queue.GapsInWords()));
        var ofStaffing = model
            .Staffed.Concat(model.Teams.Series)
            .SelectMany(
                one => Warnings(one, needsPatience && model.Staffed.Contains(one)),
                (one, text) => Named(one.Name, text)
            );
        var ofPatience = model.Patiences.OfType<PatienceEstimate>().SelectMany(Warnings);
        var ofDistance = model.Input.Forecast.Select(row => row.DistanceWarning).OfType<string>();
        IEnumerable<string> warnings = model
            .Input.Edits.Concat(ofDistance)
            .Concat(ofGaps)
            .Concat(model.Shifts.Warnings())
            .Concat(model.Teams.Warnings(model.Queues.Length == 0 ? model.Forecasts : []))
            .Concat(ofStaffing)
            .Concat(ofPatience);
        IEnumerable<string> names = model
            .QueueNames()
            .Select(queue => queue.Text)
            .Concat(model.Queues.Select(queue => queue.Name))
            .Concat(model.Teams.Teams.Concat(model.Teams.Queues).Select(line => line.Name))
            .Concat(model.Teams.Shifts.Queues.Select(team => team.Name));
        return MergedWarning.Of(warnings, names);
    }

    public static IEnumerable<string> Assumptions(ReportModel model)
    {
        IEnumerable<string> ofQueue = model.Input.HasQueueModel ? QueueAssumptions(model) : [];
        return model.Forecasts.Length > 0 ? ofQueue.Append(Forecast) : ofQueue;
    }

    public static IEnumerable<string> QueueAssumptions(ReportModel model)
    {
        IReadOnlyList<StaffedRow> shared = model.Input.Teams.Service;
        IReadOnlyList<StaffedRow> rows = [.. model.Input.Staffed, .. model.Input.RosterService, .. shared];
        if (shared.Count == 0 || model.Input.Staffed.Count > 0)
            yield return Arrivals(model, rows);
        if (shared.Count > 0)
            yield return SharedAgents;
        if (rows.Count == 0 || rows.Any(row => !row.IsSimulated))
            yield return SteadyState;
        foreach (string? law in rows.Where(row => row.IsSimulated).Select(row => row.ServiceDistribution).Distinct())
        {
            string lawName = law?.ToLowerInvariant() ?? "random";
            yield return $"Simulated figures have {lawName} handle times, and a margin of error that the rows give.";
        }
        foreach (string meaning in ServiceLevelMeanings(rows))
            yield return $"Service level is {meaning}.";
        foreach (double factor in rows.Select(row => row.AgentFactor).Where(factor => factor != 1).Distinct())
            yield return Invariant($"Agents are people on duty, and the model counts each as {factor:G4} of an agent.");
        foreach (string assumption in RuleNotes.Assumptions(rows))
            yield return assumption;
        if (rows.Any(row => row.Traffic.RateDeviation > 0))
            yield return UncertainVolume;
        if (rows.Any(row => row.ActualAgents is not null))
            yield return ActualAgents;
        if (model.Patiences.Any(patience => patience is PatienceEstimate))
            yield return EstimatedPatience;
    }

    private static string Arrivals(ReportModel model, IReadOnlyList<StaffedRow> rows)
    {
        // A headcount's rows do not tell what it was made from.
        bool hasHeadcount = model.Input.Headcount.Count > 0;
        bool mayRedial = rows.Any(row => row.Traffic.Rules.HasRedials) || (hasHeadcount && rows.Count == 0);
        string exception = mayRedial ? ", unless redials were asked for" : "";
        string hangUps = $"callers who hang up do not call again{exception}";
        return hasHeadcount || model.Shifts.IsRoster
            ? $"Calls arrive at random and are answered in order, and {hangUps}. "
                + "A staffing gives each queue its own agents. In a roster or a headcount without teams, all share them."
            : $"Calls arrive at random and are answered in order. Each queue has its own agents, and {hangUps}.";
    }

    private static IEnumerable<string> ServiceLevelMeanings(IEnumerable<StaffedRow> rows)
    {
        var kinds = rows.Select(row => (row.Traffic.Definition, row.Traffic.Thresholds)).Distinct();
        foreach ((ServiceLevelDefinition definition, Thresholds times) in kinds)
        {
            yield return ServiceLevelDefinitions.InWords(
                definition,
                Seconds(times.Within),
                Seconds(times.ShortAbandon)
            );
        }
    }

    private static string Named(string name, string warning) => name.Length > 0 ? $"{name}: {warning}" : warning;

    private static IEnumerable<string> Warnings(StaffedSeries series, bool needsPatience)
    {
        int rough = series.Rows.Count(row => row.TailShare > ResultWarnings.MostTailShare);
        if (rough > 0)
        {
            yield return Invariant(
                $"In {Many(rough, "interval")}, over {ResultWarnings.MostTailShare:0%} of callers would wait so long "
                    + $"that their patience is assumed. Treat those as rough."
            );
        }

        int unconverged = series.Rows.Count(row => !row.Converged);
        if (unconverged > 0)
        {
            string intervals = Many(unconverged, "interval");
            yield return $"The plan did not converge in {intervals}, and may have agents to spare there.";
        }

        StaffedRow peak = series.Peak;
        if (peak is { IsSimulated: false, Method: not nameof(Method.Exact) })
            yield return $"The figures are by {PlainWords.Method(peak.Method)}, which may be far from the exact one.";
        if (needsPatience && peak is { HasPatience: false, Calls: > 0 })
        {
            yield return $"The patience behind these rows ({PlainWords.Patience(peak.Patience ?? "unknown")}) was not given, "
                + "so the effect of more or fewer agents is not shown. Give it as -Patience.";
        }
    }

    private static IEnumerable<string> Warnings(PatienceEstimate estimate)
    {
        if (estimate.Warning is { } warning)
            yield return warning;
        if (estimate.SkippedRows > 0)
            yield return $"The estimate of patience left out {Many(estimate.SkippedRows, "unreadable row")}.";
    }
}
