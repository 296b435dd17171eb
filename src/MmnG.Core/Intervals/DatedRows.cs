namespace MmnG;

/// <summary>A row for each interval of each day on which a queue had calls, by time and then by queue.</summary>
internal static class DatedRows
{
    public static IEnumerable<IntervalSummary> Of(CountedLog log)
    {
        // Every day is laid out once before the first row, so that a refusal comes before any output.
        foreach (long day in log.Days)
            log.SlotsOf(day);
        return log.Days.SelectMany(day => RowsOn(log, day));
    }

    private static IEnumerable<IntervalSummary> RowsOn(CountedLog log, long day)
    {
        List<QueueCounts> present = log.Queues.FindAll(queue => queue.Days.Contains(day));
        foreach (Slot slot in log.SlotsOf(day))
        {
            foreach (QueueCounts queue in present)
                yield return Row(log, slot, queue);
        }
    }

    private static IntervalSummary Row(CountedLog log, Slot slot, QueueCounts queue)
    {
        double? agents = log.HasAgents ? queue.AgentsIn(slot) : null;
        return new(slot, queue.Name, queue.CountsIn(slot), log.UsualHandleTime(queue), agents, log.Options.Within)
        {
            LoggedInAgents = queue.LoggedInAgentsIn(slot),
        };
    }
}
