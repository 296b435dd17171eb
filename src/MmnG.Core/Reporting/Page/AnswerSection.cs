using static MmnG.Figure;

namespace MmnG;

/// <summary>The answer for one queue, in plain words and a few large figures.</summary>
internal static class AnswerSection
{
    private const int MostRowsListed = 50;
    private const int MostNamed = 5;

    private static readonly (string, Func<StaffedRow, string>)[] Columns =
    [
        ("Calls an hour", row => Count(row.CallsPerHour)),
        ("Agents", row => Count(row.Agents)),
        ("Service level", row => Share(row.ServiceLevel)),
        ("Abandonment", row => Share(row.Abandon)),
    ];

    public static Html Of(QueueStaffing queue, CancellationToken cancellation)
    {
        Html notice = queue.HasGaps ? Html.Of($"<p class=\"gap\">{queue.GapsInWords()}</p>") : Html.Empty;
        if (queue.IsUnstaffed || queue.Series is not { } series)
            return Card(queue.Name, notice);
        Html answer = queue.AddsUp ? Sums(series, cancellation) : RowByRow(series);
        string premises = string.Join(" ", RuleNotes.Of(series.Totals).Prepend(GoalInWords(series)));
        return Card(queue.Name, Html.Join([Html.Paragraph(premises), notice, answer]));
    }

    /// <summary>For queues without an answer of their own: their targets and rules, each said once.</summary>
    public static Html Premises(StaffedSeries[] queues)
    {
        static IEnumerable<string> Sentences(StaffedSeries series)
        {
            yield return GoalInWords(series);
            foreach (string rule in RuleNotes.Rules(series.Totals))
                yield return rule;
            if (UsesPatienceOfAll(series))
                yield return "The patience is that of all calls, not the queue's own.";
        }

        var alike = queues
            .SelectMany(Sentences, (series, text) => (series.Name, Text: text))
            .GroupBy(one => one.Text, one => one.Name);
        return Html.List(alike.Select(same => $"{PlainWords.Listed([.. same], MostNamed)}. {same.Key}"));
    }

    private static bool UsesPatienceOfAll(StaffedSeries series) =>
        series.Peak is { Queue: not null, Calls: > 0, Traffic.Patience: PatienceEstimate { Queue: null } };

    private static Html Card(string name, Html body)
    {
        Html heading = name.Length > 0 ? Html.Of($"<h3>{name}</h3>") : Html.Empty;
        return Html.Of($"<section class=\"answer\">{heading}{body}</section>\n");
    }

    private static string GoalInWords(StaffedSeries series)
    {
        if (series.Goal is not { } goal)
            return "The agents are as given, with no target.";
        List<string> parts = [.. PlainWords.IntervalTargets(goal, series.Peak.Traffic)];
        string eachInterval = string.Join("; ", parts);
        if (goal.Period is not { } period)
            return $"The targets, for every interval: {eachInterval}.";
        string ofPeriod = $"The target: {period.InWords(series.Peak.Traffic)}.";
        return parts.Count == 0 ? ofPeriod : $"{ofPeriod} Also, for every interval: {eachInterval}.";
    }

    private static Html Sums(StaffedSeries series, CancellationToken cancellation)
    {
        Html[] figures =
        [
            LargeFigure("Peak agents", Count(series.Totals.PeakAgents)),
            LargeFigure("Agent-hours", Count(series.Totals.AgentHours)),
            LargeFigure("Service level", Share(series.Totals.ServiceLevel)),
            LargeFigure("Abandonment", Share(series.Totals.Abandon)),
        ];
        return Html.Of(
            $"""
            <dl>{Html.Join(figures)}</dl>
            <p>{string.Join(" ", Remarks(series))}</p>
            <p>{ErlangCComparison.InWords(series, cancellation)}</p>
            """
        );
    }

    private static Html LargeFigure(string label, string value) =>
        Html.Of($"<div><dt>{label}</dt><dd>{value}</dd></div>");

    private static IEnumerable<string> Remarks(StaffedSeries series)
    {
        yield return $"That is for {Many(Math.Round(series.Totals.Calls), "call")} {Period(series)}.";
        if (series.IsTimed)
            yield return Invariant($"The peak is at {series.Peak.Time}.");
        if (series.Goal?.Shrinkage > 0 && series.Totals.HasPeople)
        {
            yield return Invariant(
                $"With {100 * series.Goal.Shrinkage:0.#}% shrinkage, schedule {Count(series.Totals.PeakPeople)} "
                    + $"at the peak and {Count(series.Totals.PeopleHours)} hours in all."
            );
        }
        if (series.Totals.ActualHours is { } actualHours)
            yield return $"The actual agents came to {Count(actualHours)} hours.";
        if (UsesPatienceOfAll(series))
            yield return "This queue uses the patience of all calls, not one of its own.";
    }

    private static string Period(StaffedSeries series)
    {
        if (!series.IsTimed)
            return $"in {Many(60 * series.Peak.Hours, "minute")}";
        return series.Peak.Time?.Kind switch
        {
            TimeKind.Dated => Dates(series),
            TimeKind.Weekly => "in a week",
            TimeKind.Daily => "in a day",
            var kind => throw new InvalidOperationException($"Unknown kind of time: {kind}."),
        };
    }

    private static string Dates(StaffedSeries series)
    {
        DateTime? first = series.Rows[0].Time?.Clock.Date;
        DateTime? last = series.Rows[^1].Time?.Clock.Date;
        if (first == last)
            return Invariant($"on {series.Peak.Time?.Clock:d MMM yyyy}");
        return Invariant($"from {first:d MMM yyyy} to {last:d MMM yyyy}");
    }

    private static Html RowByRow(StaffedSeries series)
    {
        string caption = $"These {Count(series.Rows.Length)} rows lack a time or an interval, so they are not added up";
        if (series.Rows.Length > MostRowsListed)
            caption += Invariant($"; the first {MostRowsListed} are shown");
        return Html.Table(caption, series.Rows.Take(MostRowsListed), Columns);
    }
}
