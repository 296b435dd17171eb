namespace MmnG;

/// <summary>A target, a patience or a rule behind the figures, said once for all the queues that have it.</summary>
/// <param name="Kind">Target, Patience or Assumption.</param>
/// <param name="Queues">Their names, or "All queues".</param>
/// <param name="Text">A sentence.</param>
internal sealed record Premise(string Kind, string Queues, string Text)
{
    public static IEnumerable<Premise> Of(ReportModel model)
    {
        StaffedSeries[] all = [.. model.Staffed, .. model.Teams.Series];
        var alike = all.SelectMany(Of).GroupBy(one => (one.Kind, one.Text), one => one.Queues);
        foreach (var same in alike)
        {
            string[] names = [.. same.Distinct()];
            string queues = names.Length > 1 && names.Length == all.Length ? "All queues" : PlainWords.Listed(names);
            yield return new(same.Key.Kind, queues, same.Key.Text);
        }
    }

    private static IEnumerable<Premise> Of(StaffedSeries series)
    {
        string queue = Figure.NameOf(series.Name);
        foreach (string target in Targets(series))
            yield return new("Target", queue, target);
        if (series.Peak.Patience is { } patience)
            yield return new("Patience", queue, $"The patience is {PlainWords.Patience(patience)}.");
        foreach (string note in RuleNotes.Of(series.Totals))
            yield return new("Assumption", queue, note);
    }

    private static IEnumerable<string> Targets(StaffedSeries series)
    {
        if (series.Goal is not { } goal)
            yield break;
        if (goal.Period is { } period)
            yield return $"The staffing aims for: {period.InWords(series.Peak.Traffic)}.";
        foreach (string target in PlainWords.IntervalTargets(goal, series.Peak.Traffic))
            yield return $"The staffing aims for: {target}.";
        if (goal.Shrinkage > 0)
            yield return $"The schedule allows for {Figure.Share(goal.Shrinkage)} of paid time off the phones.";
    }
}
