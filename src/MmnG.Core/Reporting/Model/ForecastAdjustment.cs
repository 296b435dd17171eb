namespace MmnG;

/// <summary>One edit of a forecast, with the queues and the days whose rows carry it.</summary>
internal sealed record ForecastAdjustment(string Queues, string Days, string Change)
{
    public static ForecastAdjustment[] Of(IEnumerable<ForecastRow> rows)
    {
        var ofQueues = rows.OrderBy(row => row.Slot.Instant)
            .SelectMany(EditsOf, (row, edit) => (Edit: edit, Queue: new QueueName(row.Queue), row.Slot.Day))
            .GroupBy(one => (one.Edit, one.Queue), one => one.Day)
            .Select(days => (days.Key.Edit, days.Key.Queue, Days: InWords([.. days.Distinct()])));
        var edits = ofQueues.GroupBy(one => (one.Edit, one.Days), one => Figure.NameOf(one.Queue.Text));
        return
        [
            .. edits.Select(same => new ForecastAdjustment(string.Join(", ", same), same.Key.Days, same.Key.Edit.Text)),
        ];
    }

    // An edit that was made twice has had its effect twice, and is listed twice.
    private static IEnumerable<(string Text, int Repeat)> EditsOf(ForecastRow row) =>
        AdjustmentText
            .Split(row.Adjustment)
            .GroupBy(text => text)
            .SelectMany(same => same.Select((text, repeat) => (text, repeat)));

    private static string InWords(DateTime[] days)
    {
        // Days that follow each other lie equally far from their places in the list.
        var runs = days.Select((day, place) => (day, place))
            .GroupBy(one => one.day.AddDays(-one.place), one => one.day);
        return string.Join(", ", runs.Select(run => InWords(run.First(), run.Last())));
    }

    private static string InWords(DateTime first, DateTime last) =>
        first == last ? Invariant($"{first:d MMM yyyy}") : Invariant($"{first:d MMM yyyy} to {last:d MMM yyyy}");
}
