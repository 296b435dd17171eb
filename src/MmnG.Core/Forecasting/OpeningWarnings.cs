namespace MmnG;

/// <summary>Tells of the queues, weekdays and hours that have lately opened or closed.</summary>
internal sealed class OpeningWarnings(OriginModel model, IRunObserver observer)
{
    // By then a change is no news.
    private const int DaysTold = 56;

    private readonly Past past = model.Past;
    private readonly CallHistory history = model.Past.History;

    public void Tell()
    {
        if (history.Queues.Length > 1)
            OfQueues();

        // Queues that change together share a warning.
        var news = history.Queues.SelectMany(NewsOf, (queue, text) => (Queue: queue, Text: text));
        foreach (var queues in news.GroupBy(each => each.Text, each => each.Queue))
            observer.Warn(history.Queues.Length > 1 ? $"In {Names(queues)}: {queues.Key}" : queues.Key);
    }

    private static string Names(IEnumerable<CallSeries> queues) =>
        Wording.List(queues.Select(queue => queue.Name ?? ""));

    private static string WeekdaysOf(OpeningChange change) =>
        string.Join(", ", change.Weekdays.Select(Weekdays.AfterMonday));

    private bool IsRecent(int day) => past.Origin - day <= DaysTold;

    private string DateOf(int day) => Invariant($"{history.DateOf(day):yyyy-MM-dd}");

    private string TimeOf(int slot)
    {
        long minutes = history.Grid.StartOf(slot) / TimeSpan.TicksPerMinute;
        return Invariant($"{minutes / 60:00}:{minutes % 60:00}");
    }

    private void OfQueues()
    {
        var activities = history.Queues.ToDictionary(queue => queue, queue => new QueueActivity(queue, past));
        CallSeries[] stopped = Array.FindAll(history.Queues, queue => activities[queue].HasStopped);
        if (stopped.Length > 0)
        {
            observer.Warn(
                $"{Names(stopped)} used to have calls, but has had hardly any lately, and is forecast without any. "
                    + "If a queue was renamed, join its names with Measure-MmnGInterval -QueueGroup."
            );
        }

        var begun = history.Queues.Where(queue => activities[queue].Began is { } day && IsRecent(day));
        foreach (var queues in begun.GroupBy(queue => activities[queue].Began.GetValueOrDefault()))
        {
            observer.Warn(
                $"{Names(queues)} had hardly any calls before {DateOf(queues.Key)}, and is forecast as a new queue, "
                    + "from the days since then."
            );
        }
    }

    private IEnumerable<string> NewsOf(CallSeries queue)
    {
        if (model.VolumeOf(queue) is not OwnVolume volume)
            return [];

        // A weekday on which no queue has calls any more has a warning of its own.
        bool IsNews(OpeningChange change) => change.Opens || change.Weekdays.Except(model.Whole.NewlyClosed).Any();
        var weekdays = volume.Openings.OfWeekdays.Where(change => IsRecent(change.Day) && IsNews(change));
        var hours = volume.Openings.OfHours.Where(change => IsRecent(change.Day));
        return
        [
            .. weekdays.Select(change => Describe(change, WeekdaysOf(change))),
            .. hours.Select(change => Describe(change, HoursOf(change))),
        ];
    }

    private string HoursOf(OpeningChange change) =>
        $"The time from {TimeOf(change.Slots.Start)} to {TimeOf(change.Slots.End)} on {WeekdaysOf(change)}";

    private string Describe(OpeningChange change, string time) =>
        change.Opens
            ? $"{time} had hardly any calls before {DateOf(change.Day)}, and is forecast as open, from the days since "
                + "then. If it is closed again, remove those intervals."
            : $"{time} has had hardly any calls since {DateOf(change.Day)}, and is forecast as closed. If it is open, "
                + "look for missing logs.";
}
