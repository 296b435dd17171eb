using static MmnG.Figure;

namespace MmnG;

/// <summary>The answer for one queue, in plain words and a few large figures.</summary>
internal static class AnswerSection
{
    private const int MostRowsListed = 50;

    public static Html Of(StaffedSeries series, CancellationToken cancellation)
    {
        Html heading = series.Name.Length > 0 ? Html.Of($"<h3>{series.Name}</h3>") : Html.Empty;
        Html goal = series.Goal is { } asked
            ? Html.Of($"<p>The targets, for every interval: {InWords(asked, series.Peak.Traffic)}.</p>")
            : Html.Of($"<p>The agents are as given, with no target.</p>");
        return Html.Of(
            $"<section class=\"answer\">{heading}{goal}{(series.AddsUp ? Sums(series, cancellation) : List(series))}</section>\n"
        );
    }

    private static Html Sums(StaffedSeries series, CancellationToken cancellation)
    {
        StaffedRow peak = series.Peak;
        (string Label, string Value)[] figures =
        [
            ("Peak agents", Count(peak.Agents)),
            ("Agent-hours", Count(series.AgentHours)),
            ("Service level", Share(series.ServiceLevel)),
            ("Abandonment", Share(series.Abandon)),
        ];
        string scheduled =
            series.Goal?.Shrinkage > 0 && series.Hours(row => row.ScheduledAgents) is { } hours
                ? Invariant(
                    $" With {100 * series.Goal.Shrinkage:0.#}% shrinkage, schedule {Count(peak.ScheduledAgents)} at the peak and {Count(hours)} hours in all."
                )
                : "";
        string actual = series.Hours(row => row.ActualAgents) is { } worked
            ? $" The actual agents came to {Count(worked)} hours."
            : "";
        return Html.Of(
            $"""
            <dl>{Html.Join(
                figures.Select(figure => Html.Of($"<div><dt>{figure.Label}</dt><dd>{figure.Value}</dd></div>"))
            )}</dl>
            <p>That is for {Many(Math.Round(series.Calls), "call")} {Period(series)}.{(
                series.IsTimed ? $" The peak is at {peak.Time}." : ""
            )}{scheduled}{actual}</p>
            <p>{ErlangCComparison.InWords(series, cancellation)}</p>
            """
        );
    }

    private static Html List(StaffedSeries series) =>
        Html.Table(
            $"These {Count(series.Rows.Length)} rows lack a time or an interval, so they are not added up{(series.Rows.Length > MostRowsListed ? $"; the first {MostRowsListed} are shown" : "")}",
            ["Calls an hour", "Agents", "Service level", "Abandonment"],
            series
                .Rows.Take(MostRowsListed)
                .Select(row =>
                    new[]
                    {
                        Count(row.Traffic.ArrivalRate * 3600),
                        Count(row.Agents),
                        Share(row.ServiceLevel),
                        Share(row.Abandon),
                    }
                )
        );

    private static string Period(StaffedSeries series) =>
        (series.IsTimed ? series.Peak.Time?.Kind : null) switch
        {
            TimeKind.Dated when series.Rows[0].Time?.Clock.Date == series.Rows[^1].Time?.Clock.Date => Invariant(
                $"on {series.Peak.Time?.Clock:d MMM yyyy}"
            ),
            TimeKind.Dated => Invariant(
                $"from {series.Rows[0].Time?.Clock:d MMM yyyy} to {series.Rows[^1].Time?.Clock:d MMM yyyy}"
            ),
            TimeKind.Weekly => "in a week",
            TimeKind.Daily => "in a day",
            _ => $"in {Many(60 * series.Peak.Hours, "minute")}",
        };

    private static string InWords(StaffingGoal goal, Traffic traffic)
    {
        List<string> parts =
        [
            .. goal.Targets.Select(target =>
                (Share: Invariant($"{100 * target.Limit:0.###}%"), Time: Seconds(target.Limit), target.Name) switch
                {
                    (var share, _, nameof(Target.ServiceLevel)) =>
                        $"{share} of calls answered within {Seconds(traffic.Thresholds.Within)}",
                    (var share, _, nameof(Target.MaxAbandon)) => $"at most {share} of callers hanging up",
                    (var share, _, nameof(Target.MaxDelayProbability)) => $"at most {share} of callers waiting at all",
                    (var share, _, nameof(Target.MaxOccupancy)) => $"agents busy at most {share} of their time",
                    (_, var time, nameof(Target.MaxAverageWait)) => $"a mean wait of at most {time}",
                    (_, var time, _) => $"a mean speed of answer of at most {time}",
                }
            ),
        ];
        if (goal.MinimumAgents > 0)
            parts.Add($"at least {Many(goal.MinimumAgents, "agent")}");
        if (goal.Costs is { } costs)
            parts.Add(
                Invariant(
                    $"the least cost, at {costs.AgentPerHour} an agent-hour, {costs.PerAbandon} a hang-up and {costs.WaitPerHour} an hour of waiting"
                )
            );
        return string.Join("; ", parts);
    }
}
