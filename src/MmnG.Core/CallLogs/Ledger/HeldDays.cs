namespace MmnG;

/// <summary>
/// The calls of a read, packed by their day in UTC, so that one call written with two offsets lands in one day. Calls
/// without a date have a day of their own, <see cref="LoggedCall.None"/>.
/// </summary>
internal sealed class HeldDays(bool keepsLabels)
{
    private readonly Dictionary<long, PackedCalls> days = [];
    private readonly NameTable names = new();
    private TimeRange[] ranges = [];
    private PackedCalls? current;

    public long Bytes => days.Values.Sum(day => day.Bytes);

    public List<long> Days => [.. days.Keys.OrderBy(day => day)];

    /// <summary>From a file's first call to its last.</summary>
    public TimeRange RangeOf(int source) => source < ranges.Length ? ranges[source] : TimeRange.Empty;

    [MethodImpl(Compilation.Hot)]
    public void Add(in LoggedCall call)
    {
        long instant = call.Instant;
        long day = instant < 0 ? LoggedCall.None : instant - instant % TimeSpan.TicksPerDay;
        if (current is null || current.Origin != day)
            current = DayAt(day);
        current.Add(call);

        if (call.Source >= ranges.Length)
            MakeRoomFor(call.Source);
        if (day != LoggedCall.None)
            ranges[call.Source] = ranges[call.Source].With(instant);
    }

    /// <summary>The days on which two files cover the same time.</summary>
    public List<long> DaysWithFilesSideBySide() =>
        Days.FindAll(day => day != LoggedCall.None && days[day].Sources.Count > 1 && AnyOverlap(days[day].Sources));

    /// <summary>In the order in which they were added.</summary>
    [MethodImpl(Compilation.Hot)]
    public void Unpack(long day, CallBatch calls)
    {
        calls.Clear();
        var reader = new PackedCalls.Reader(days[day]);
        while (reader.HasMore)
            reader.Read(ref calls.Append());
    }

    /// <summary>
    /// Gives up each day in turn, while another core unpacks the next. A batch is filled again two days later.
    /// </summary>
    public IEnumerable<(long Day, CallBatch Calls)> TakeDays()
    {
        List<long> inOrder = Days;
        CallBatch[] batches = [new(), new()];
        Task Take(int place) =>
            place == inOrder.Count ? Task.CompletedTask : Task.Run(() => TakeDay(inOrder[place], batches[place % 2]));

        Task next = Take(0);
        for (int place = 0; place < inOrder.Count; place++)
        {
            next.GetAwaiter().GetResult();
            next = Take(place + 1);
            yield return (inOrder[place], batches[place % 2]);
        }
    }

    private bool AnyOverlap(IEnumerable<int> sources)
    {
        TimeRange[] inOrder = [.. sources.Select(RangeOf).OrderBy(range => range.First)];
        return inOrder
            .Zip(inOrder.Skip(1), (earlier, later) => later.First < earlier.Last || later == earlier)
            .Contains(true);
    }

    private void MakeRoomFor(int source)
    {
        int known = ranges.Length;
        Array.Resize(ref ranges, known + source + 1);
        for (int i = known; i < ranges.Length; i++)
            ranges[i] = TimeRange.Empty;
    }

    private void TakeDay(long day, CallBatch calls)
    {
        Unpack(day, calls);
        days.Remove(day);
    }

    private PackedCalls DayAt(long day)
    {
        if (!days.TryGetValue(day, out PackedCalls? calls))
            days[day] = calls = new(day, names, keepsLabels);
        return calls;
    }
}
