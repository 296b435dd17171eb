namespace MmnG;

/// <summary>Which shifts may be worked, and what they cost.</summary>
internal sealed class ShiftRules
{
    private const double Hour = 3600;
    private const double HighestCost = 1e15;
    private const int PriceDigits = 10;

    /// <param name="lengths">In seconds.</param>
    /// <param name="costs">One for each length, or null for its hours.</param>
    /// <param name="startEvery">In seconds, or null for every interval.</param>
    /// <param name="startTimes">The only times of day at which a shift may start, or null for any.</param>
    public ShiftRules(double[] lengths, double[]? costs, double? startEvery, TimeSpan[]? startTimes)
    {
        RequireLengths(lengths);
        if (costs is not null)
            RequireCosts(costs, lengths.Length);
        if (startEvery is { } every && TicksOf(every) == 0)
            throw Problem.InvalidValue.Error($"-StartEvery is 0. Give the time between two starts, such as 1h.");

        long[] prices = PricesOf(costs ?? lengths);
        Kinds =
        [
            .. lengths.Select((length, i) => new ShiftKind(TicksOf(length), costs?[i] ?? length / Hour, prices[i])),
        ];
        StartEvery = startEvery is null ? null : TicksOf(startEvery.Value);
        StartTimes = startTimes;
    }

    public ShiftKind[] Kinds { get; }

    /// <summary>In ticks.</summary>
    public long? StartEvery { get; }

    public TimeSpan[]? StartTimes { get; }

    /// <summary>Whole milliseconds, so that lengths made by arithmetic still add up.</summary>
    public static long TicksOf(double seconds) => (long)Math.Round(seconds * 1000) * TimeSpan.TicksPerMillisecond;

    /// <summary>Goes by the clock, so that starts stay at their times when the clocks change.</summary>
    public bool MayStart(DateTime clock, DateTime opening)
    {
        bool isOnStep = StartEvery is not { } step || (clock - opening).Ticks % step == 0;
        return isOnStep && (StartTimes is null || StartTimes.Contains(clock.TimeOfDay));
    }

    private static long[] PricesOf(double[] costs)
    {
        double scale = Math.Pow(10, PriceDigits - Math.Floor(Math.Log10(costs.Max())));
        return [.. costs.Select(cost => Math.Max(1, (long)Math.Round(cost * scale)))];
    }

    private static void RequireLengths(double[] lengths)
    {
        if (lengths.Any(length => TicksOf(length) == 0))
            throw Problem.InvalidValue.Error($"A -ShiftLength is 0. Give lengths such as 8h, 4h.");
        if (lengths.GroupBy(TicksOf).FirstOrDefault(same => same.Count() > 1) is { } repeated)
        {
            throw Problem.InvalidValue.Error(
                $"-ShiftLength has {ShiftKind.Describe(repeated.Key)} twice. Give each length once."
            );
        }
    }

    private static void RequireCosts(double[] costs, int lengths)
    {
        if (costs.Length != lengths)
        {
            throw Problem.ConflictingValues.Error(
                $"The lists -ShiftLength and -ShiftCost differ in size: {lengths} and {costs.Length}. "
                    + $"Give one cost for each length, in the same order."
            );
        }

        if (costs.Any(cost => cost is < 1 / HighestCost or > HighestCost))
        {
            throw Problem.InvalidValue.Error(
                $"A -ShiftCost is 0 or out of all proportion. Give what one person on such a shift costs, such as 160."
            );
        }
    }
}
