namespace MmnG;

/// <summary>Notices handle times too short to be seconds: some phone systems write minutes and do not say so.</summary>
internal sealed class ShortHandleTimes(TableHead head, int column)
{
    // A few calls may all be short by chance.
    private const int FewestCalls = 30;
    private const double LeastMeanSeconds = 10;

    private double seconds;
    private long calls;

    public string? Warning
    {
        get
        {
            bool isShort = calls >= FewestCalls && seconds < LeastMeanSeconds * calls;
            if (!isShort || !head.Values(column).Any(value => NumberText.Read(value).IsNumber))
                return null;

            return Invariant(
                $"In {head.Source}, the handle time from {Wording.Quote(head.Names[column])} averages "
                    + $"{seconds / calls:0.##}, which was read as seconds. If it is minutes, add (min) to the "
                    + $"name of the column; if all durations without a unit are, give -DurationUnit Minutes."
            );
        }
    }

    public void Add(long ticks)
    {
        if (ticks <= 0)
            return;

        seconds += (double)ticks / TimeSpan.TicksPerSecond;
        calls++;
    }
}
