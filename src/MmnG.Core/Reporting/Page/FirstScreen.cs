using static MmnG.Figure;

namespace MmnG;

/// <summary>All that a manager in a hurry reads: how many people and when, how the last day went, and what to look at.</summary>
internal static class FirstScreen
{
    private const int MostDaysListed = 7;
    private const int MostWarnings = 3;

    public static Html Of(ReportModel model, ReviewedDay[] reviewed, MergedWarning[] warnings)
    {
        Html[] parts =
        [
            Html.Section("How many people, and when", People(model)),
            ReviewSection.Latest(reviewed),
            Html.Section("What to look at", Html.List(Concerns(model, warnings))),
        ];
        return Html.Of($"<div class=\"first\">{Html.Join(parts)}</div>");
    }

    private static Html People(ReportModel model)
    {
        QueueStaffing? ofTeams = (model.Teams.AllTeams ?? model.Teams.Teams.FirstOrDefault())?.Staffing;
        QueueStaffing? ofQueues = model.Queues is [{ IsTimed: true } only] ? only : model.Total;
        string others = ofTeams is null ? "The plan has" : "The queues outside the teams have";
        return Html.Join([
            People("The team plan has", ofTeams, model.Teams.Shifts),
            People(others, ofQueues, model.Shifts),
        ]);
    }

    private static Html People(string subject, QueueStaffing? plan, ShiftOverview shifts)
    {
        if (plan is null || plan.Totals.PeopleHours == 0)
            return Html.Empty;

        StaffingTotals totals = plan.Totals;
        Html peak = totals.PeakPeople is { } most
            ? Html.Of(
                $"<b>{Count(most)} {(most == 1 ? "person" : "people")}</b> at the peak ({PeakTime(totals)}), and "
            )
            : Html.Empty;
        ShiftTotals? worked = shifts.Queues is [var only] ? only.Totals : shifts.Total;
        string paid = worked is null ? "" : $" The shifts take {Many(worked.PaidHours, "paid hour")}.";
        Html words = Html.Of($"<p>{subject} {peak}<b>{Many(totals.PeopleHours, "hour")}</b> of work.{paid}</p>");
        return Html.Join([words, Notice(plan), Days(plan)]);
    }

    private static Html Notice(QueueStaffing plan)
    {
        List<string> sentences = [];
        if (plan.HasGaps)
            sentences.Add("These figures are incomplete: what was not staffed comes on top.");
        if (plan.Totals.Rows.Any(row => row.IsEdited))
            sentences.Add("Some rows were changed after they were worked out.");
        return sentences.Count > 0 ? Html.Of($"<p class=\"gap\">{string.Join(" ", sentences)}</p>") : Html.Empty;
    }

    private static IntervalTime PeakTime(StaffingTotals totals)
    {
        var intervals = totals.Rows.GroupBy(row => row.Slot.Instant).OrderBy(together => together.Key);
        return intervals.OrderByDescending(together => together.Sum(row => row.People)).First().First().Slot.Start;
    }

    private static Html Days(QueueStaffing plan)
    {
        QueueStaffing[] open = [.. plan.Days().Where(day => day.HasGaps || day.Totals.PeopleHours > 0)];
        if (open.Length < 2)
            return Html.Empty;

        static bool HasPeak(QueueStaffing day) => day.Totals.PeopleHours > 0 && day.Totals.PeakPeople is not null;

        (string, Func<QueueStaffing, string>)[] columns =
        [
            ("Day", DayName),
            ("Most people", day => HasPeak(day) ? Count(day.Totals.PeakPeople) : None),
            ("At", day => HasPeak(day) ? Invariant($"{PeakTime(day.Totals).Clock:HH:mm}") : None),
            ("Hours", day => day.Totals.PeopleHours > 0 ? Count(day.Totals.PeopleHours) : None),
        ];
        string caption =
            open.Length > MostDaysListed ? Invariant($"The first {MostDaysListed} open days") : "Each open day";
        return Html.Table(caption, open.Take(MostDaysListed), columns);
    }

    private static string DayName(QueueStaffing day)
    {
        TimeSlot first = day.Slots.First();
        string name =
            first.Start.Kind == TimeKind.Dated ? Invariant($"{first.Day:ddd d MMM}") : $"{first.Day.DayOfWeek}";
        return day.HasGaps ? $"{name} (in part)" : name;
    }

    private static IEnumerable<string> Concerns(ReportModel model, MergedWarning[] warnings)
    {
        foreach (MergedWarning warning in warnings.Take(MostWarnings))
            yield return warning.InBrief;

        // A roster that falls short draws no warning, but somebody has to decide what to do about it.
        var rosters = model.Shifts.Queues.Concat(model.Teams.Shifts.Queues).Where(shifts => shifts.IsRoster);
        CoverRow[] lacking = [.. rosters.SelectMany(roster => roster.Cover).Where(row => row.IsShort)];
        if (lacking.Length > 0)
        {
            int intervals = lacking.Select(row => row.Slot.Instant).Distinct().Count();
            CoverRow worst = lacking.OrderByDescending(row => row.Needed - row.OnShift).First();
            yield return $"The roster is short of people in {Many(intervals, "interval")}, most of all at {worst.Time}.";
        }

        var cautions = model
            .Input.Findings.Where(finding => finding.IsCaution)
            .ToLookup(finding => finding.Id == PlainWords.JobWarning);
        string[] found = [.. cautions[false].Select(finding => PlainWords.Finding(finding.Id)).Distinct()];
        if (found.Length > 0)
            yield return $"In the call log: {string.Join("; ", found)}.";

        int further = warnings.Length + cautions[true].Count();
        if (further > 0)
            yield return $"See the {Many(further, "warning")} further down.";
    }
}
