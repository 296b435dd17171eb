namespace MmnG;

/// <summary>Finds the starts in a table that tells only when its intervals end.</summary>
internal static class IntervalEnds
{
    /// <summary>An end of 00:00 that follows a later one of the same day closes that day, as 24:00 does.</summary>
    public static void CloseDays(List<TableInterval> rows)
    {
        foreach (var queue in rows.GroupBy(row => new QueueName(row.Queue)))
        {
            DateTime? above = null;
            foreach (TableInterval row in queue)
            {
                IntervalTime end = row.Time!.Value;
                bool followsItsDay = above > end.Clock && above?.Date == end.Clock;
                if (followsItsDay || (end.Kind == TimeKind.Daily && end.Ticks == IntervalTime.Monday))
                    row.MoveTo(end with { Ticks = end.Ticks + TimeSpan.TicksPerDay });
                above = end.Clock;
            }
        }
    }

    /// <summary>Once the rows have their lengths.</summary>
    public static void MoveToStarts(string source, List<TableInterval> rows)
    {
        foreach (TableInterval row in rows)
        {
            if (row.IntervalSeconds is not { } seconds)
            {
                throw Problem.InvalidSchedule.Error(
                    $"The times in {source} are the ends of intervals, but the table does not show how long an "
                        + $"interval lasts. Give -Interval."
                );
            }

            IntervalTime end = row.Time!.Value;
            long start = end.Ticks - (long)Math.Round(seconds * TimeSpan.TicksPerSecond);
            row.MoveTo(end with { Ticks = start < IntervalTime.Monday ? start + end.CycleTicks : start });
        }
    }
}
