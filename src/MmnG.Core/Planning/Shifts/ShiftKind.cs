namespace MmnG;

/// <summary>An allowed length of shift.</summary>
/// <param name="Ticks">Its length.</param>
/// <param name="Cost">What one person on it costs.</param>
/// <param name="Price">That cost as a whole number, so that equal sums are exactly equal.</param>
internal sealed record ShiftKind(long Ticks, double Cost, long Price)
{
    public double Hours => (double)Ticks / TimeSpan.TicksPerHour;

    public override string ToString() => Describe(Ticks);

    /// <summary>A length as a user would type it, such as 7h30m.</summary>
    public static string Describe(long ticks)
    {
        long hours = ticks / TimeSpan.TicksPerHour;
        long minutes = ticks % TimeSpan.TicksPerHour / TimeSpan.TicksPerMinute;
        double seconds = (double)(ticks % TimeSpan.TicksPerMinute) / TimeSpan.TicksPerSecond;
        return Part(hours, 'h') + Part(minutes, 'm') + Part(seconds, 's');
    }

    private static string Part(double amount, char unit) => amount > 0 ? Invariant($"{amount}{unit}") : "";
}
