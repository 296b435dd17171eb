namespace MmnG;

/// <summary>
/// Warns of an interval that is longer than the step to the next start, since its calls are then spread too thin.
/// It is no error: rolling windows overlap on purpose, and rows with the same start are what-ifs.
/// </summary>
internal sealed class OverlapWatch(Action<RunWarning> warn)
{
    // A length may have been rounded on its way through a file.
    private const double ToleranceSeconds = 0.001;

    private readonly Dictionary<string, long> lastStarts = new(StringComparer.OrdinalIgnoreCase);
    private bool hasWarned;

    public void See(PipedRow row, double length)
    {
        // A date misread for want of an order lies a month from its neighbours, and so raises no false alarm.
        if (hasWarned || IntervalTime.Read(RowTimes.TextOf(row), DateOrder.Unknown) is not { } time)
            return;
        string queue = row.Queue ?? "";
        bool hasEarlier = lastStarts.TryGetValue(queue, out long earlier);
        lastStarts[queue] = time.Instant;

        double step = (double)Math.Abs(time.Instant - earlier) / TimeSpan.TicksPerSecond;
        if (!hasEarlier || step == 0 || step >= length - ToleranceSeconds)
            return;
        hasWarned = true;
        string message = Invariant(
            $"{row.Place} overlaps the row before it: they start {step} s apart, but the interval is {length} s. "
                + $"If each row counts the calls of {step} s, too few agents follow; give -Interval {step}s."
        );
        warn(new("Overlap", message));
    }
}
