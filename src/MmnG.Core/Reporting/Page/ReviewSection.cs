using static MmnG.Figure;

namespace MmnG;

/// <summary>How past days went against their plans, and why.</summary>
internal static class ReviewSection
{
    private const int MostDaysListed = 10;

    // A smaller effect would be written as 0.
    private const double LeastShown = 0.0005;

    private static readonly (string, Func<ReviewedDay, string>)[] Columns =
    [
        ("Day", day => Invariant($"{day.Date:ddd d MMM}")),
        ("Calls planned", day => Count(Math.Round(day.PlannedCalls))),
        ("Calls", day => Count(Math.Round(day.Calls))),
        ("Service planned", day => Share(day.Planned)),
        ("Service level", day => Share(day.Observed)),
        ("Volume", day => Points(day.Volume)),
        ("Handle time", day => Points(day.HandleTime)),
        ("Agents", day => Points(day.Agents)),
        ("The rest", day => Points(day.Rest)),
    ];

    public static Html Latest(ReviewedDay[] days)
    {
        if (days is not [var day, ..])
            return Html.Empty;
        string calls =
            $"{Many(Math.Round(day.Calls), "call")} came, against {Count(Math.Round(day.PlannedCalls))} planned.";
        Html service = day switch
        {
            { Observed: null } => Html.Of($"The service level is not known."),
            { Planned: null } => Html.Of($"The service level was <b>{Share(day.Observed)}</b>."),
            _ => Html.Of($"The service level was <b>{Share(day.Observed)}</b>, against {Share(day.Planned)} planned."),
        };
        Html body = Html.Of($"<p>{service} {calls}</p>{Html.List(Causes(day))}{WorstQueue(day)}");
        return Html.Section(Invariant($"How {day.Date:ddd d MMM yyyy} went"), body);
    }

    public static Html Earlier(ReviewedDay[] days)
    {
        const string Caption = "The last four columns are the points of service level that each cause added or cost.";
        return days.Length > 1
            ? Html.Table(Caption, days.Skip(1).Take(MostDaysListed), Columns).OfDays().Wide()
            : Html.Empty;
    }

    private static string Points(double? effect) =>
        effect is { } share ? Invariant($"{Math.Round(100 * share, 1) + 0.0:+0.0;-0.0;0.0}") : None;

    private static IEnumerable<string> Causes(ReviewedDay day)
    {
        if (day.Rest is null)
            return [];
        (string Name, double? Effect)[] causes =
        [
            ("The volume of calls", day.Volume),
            ("The handle time", day.HandleTime),
            ("The number of agents", day.Agents),
        ];
        return causes
            .OrderByDescending(cause => Math.Abs(cause.Effect ?? 0))
            .Append((Name: "Chance and the rest", Effect: day.Rest))
            .Select(cause => $"{cause.Name} {InWords(cause.Effect)}.");
    }

    private static string InWords(double? effect) =>
        effect switch
        {
            null => "could not be judged, and counts in the rest",
            >= LeastShown => Invariant($"added {100 * effect:0.0} points"),
            <= -LeastShown => Invariant($"cost {-100 * effect:0.0} points"),
            _ => "made no difference",
        };

    private static Html WorstQueue(ReviewedDay day) =>
        day.WorstQueue is { } worst
            ? Html.Paragraph(
                $"The shortfall touched the most callers in {worst.Queue}: {Share(worst.ObservedServiceLevel)}, "
                    + $"against {Share(worst.PlannedServiceLevel)} planned."
            )
            : Html.Empty;
}
