namespace MmnG;

/// <summary>
/// Warns of an interval that is longer than the step to the next start, since its calls are then spread too thin.
/// It is no error: rolling windows overlap on purpose, and rows with the same start are what-ifs.
/// </summary>
internal sealed class OverlapWatch(Action<RunWarning> warn)
{
    private readonly Dictionary<QueueName, IntervalTime> lastStarts = [];
    private bool hasWarned;

    public void See(PipedRow row, double length)
    {
        // A date misread for want of an order lies a month from its neighbours, and so raises no false alarm.
        if (hasWarned || WrittenTime.Of(row).Read(DateOrder.Unknown) is not { } time)
            return;
        QueueName queue = row.Queue;
        bool hasLast = lastStarts.TryGetValue(queue, out IntervalTime last);
        lastStarts[queue] = time;

        (IntervalTime first, IntervalTime second) = last.Instant < time.Instant ? (last, time) : (time, last);
        double step = (double)(second.Instant - first.Instant) / TimeSpan.TicksPerSecond;
        if (!hasLast || step == 0 || !TimeSlot.OfSeconds(first, length).Overlaps(new(second, 0)))
            return;
        hasWarned = true;
        string message = Invariant(
            $"{row.Place} overlaps the row before it: they start {step} s apart, but the interval is {length} s. "
                + $"If each row counts the calls of {step} s, too few agents follow; give -Interval {step}s."
        );
        warn(new("Overlap", message));
    }
}
