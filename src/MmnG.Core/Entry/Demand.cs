namespace MmnG;

/// <summary>The calls of one interval of one queue, past or future.</summary>
public sealed record Demand
{
    private const int MostOffsetMinutes = 14 * 60;

    /// <summary>Describes an interval by its three figures.</summary>
    /// <param name="calls">The calls that arrive in the interval, answered or not.</param>
    /// <param name="interval">Its length.</param>
    /// <param name="handleTime">The mean time that a call takes an agent, or null if that is unknown.</param>
    public Demand(double calls, TimeSpan interval, TimeSpan? handleTime)
    {
        Calls = calls;
        Interval = interval;
        HandleTime = handleTime;
    }

    /// <summary>The calls that arrive in the interval, answered or not. A forecast need not be whole.</summary>
    public double Calls
    {
        get;
        init => field = Require.Number(value);
    }

    /// <summary>The length of the interval.</summary>
    public TimeSpan Interval
    {
        get;
        init => field = Require.Positive(value);
    }

    /// <summary>The mean time that a call takes an agent. Staffing needs it if there are calls.</summary>
    public TimeSpan? HandleTime
    {
        get => HandleTimeSeconds is { } seconds ? Require.Duration(seconds) : null;
        init => HandleTimeSeconds = Require.Seconds(value);
    }

    /// <summary>
    /// The uncertainty of <see cref="Calls"/> itself, beyond the chance of random arrivals. Above 0, measures are
    /// averages over the volumes that may come.
    /// </summary>
    public double CallsStandardDeviation
    {
        get;
        init => field = Require.Number(value);
    }

    /// <summary>Whether the day is closed. An interval without calls then gets no agents, whatever the minimum.</summary>
    public bool Closed { get; init; }

    /// <summary>The queue's name, which chooses its patience and its own forecast. A blank counts as none.</summary>
    public string? Queue
    {
        get;
        init => field = string.IsNullOrWhiteSpace(value) ? null : value!.Trim();
    }

    /// <summary>When the interval begins, on the centre's clock, whatever its Kind. A history needs it.</summary>
    public DateTime? Start { get; init; }

    /// <summary>That clock's offset from UTC. It tells apart the two of an hour that is repeated in autumn.</summary>
    public TimeSpan? UtcOffset
    {
        get;
        init => field = CheckedOffset(value);
    }

    // A TimeSpan would round a measured mean, and results would then differ from the cmdlets' in their last digits.
    internal double? HandleTimeSeconds { get; private init; }

    /// <summary>The zone in which the log was read. A forecast needs its future changes.</summary>
    internal TimeZoneInfo? Zone { get; private init; }

    /// <summary>The demand that a log showed.</summary>
    public static Demand Of(IntervalSummary interval) =>
        Of(Require.Given(interval).Calls, interval.IntervalSeconds, interval.HandleTimeSeconds) with
        {
            Queue = interval.Queue,
            Start = interval.Start,
            UtcOffset = OffsetOf(interval.UtcOffset),
            Zone = interval.Zone,
        };

    /// <summary>The demand that a forecast expects, with its uncertainty.</summary>
    public static Demand Of(ForecastInterval interval) =>
        Of(Require.Given(interval).Calls, interval.IntervalSeconds, interval.HandleTimeSeconds) with
        {
            CallsStandardDeviation = interval.CallsStandardDeviation,
            Closed = interval.Closed,
            Queue = interval.Queue,
            Start = interval.Start,
            UtcOffset = OffsetOf(interval.UtcOffset),
        };

    /// <summary>Names the demand in a message, by its number from 1 and whatever else it has.</summary>
    internal string Place(int number)
    {
        string start = Start is null ? "" : Invariant($" at {Start:yyyy-MM-dd HH:mm}");
        string queue = Queue is null ? "" : $" of queue {Wording.Quote(Queue)}";
        return Invariant($"Demand {number}{start}{queue}");
    }

    internal PastInterval ToPastInterval()
    {
        DateTime start = Start
            ?? throw Problem.UndatedHistory.Error(
                $"A demand of the history has no Start. Give each the date and time at which its interval began."
            );
        short offset = UtcOffset is { } known ? (short)known.TotalMinutes : Stamp.NoOffset;
        return new(Queue, TimeSlot.At(start, Interval.Ticks, offset), Calls, HandleTimeSeconds);
    }

    // The rows of results can be edited, so they are checked like any other input.
    private static Demand Of(double calls, double intervalSeconds, double? handleTimeSeconds)
    {
        TimeSpan? handleTime = handleTimeSeconds is { } given ? Require.Duration(given, nameof(HandleTime)) : null;
        TimeSpan interval = Require.Duration(intervalSeconds, nameof(Interval));
        return new(calls, interval, handleTime) { HandleTimeSeconds = handleTimeSeconds };
    }

    private static TimeSpan? OffsetOf(string? text)
    {
        if (string.IsNullOrEmpty(text))
            return null;
        if (UtcOffsetText.TryRead(text!, 0, out short minutes))
            return TimeSpan.FromMinutes(minutes);
        throw Problem.InvalidValue.Error($"UtcOffset is {Wording.Quote(text!)}. Write it like UTC+01:00.");
    }

    private static TimeSpan? CheckedOffset(TimeSpan? offset)
    {
        double minutes = offset?.TotalMinutes ?? 0;
        if (Math.Abs(minutes) <= MostOffsetMinutes && minutes == Math.Round(minutes))
            return offset;
        throw Problem.InvalidValue.Error($"UtcOffset is {offset}. Give whole minutes, at most 14 hours either way.");
    }
}
