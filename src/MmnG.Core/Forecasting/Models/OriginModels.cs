namespace MmnG;

/// <summary>
/// The models of one history at several origins. A forecast's deviation needs those of earlier weeks.
/// </summary>
internal sealed class OriginModels(CallHistory history, WorkCalendar calendar, CancellationToken cancellation)
{
    private const int WeeksBack = 13;
    private const int LeastDaysBehind = 14;

    private readonly PartDays partDays = new(history, history.Whole, calendar);
    private readonly Dictionary<int, Past> pasts = [];
    private readonly Dictionary<int, OriginModel> models = [];

    public Past PastAt(int origin)
    {
        if (!pasts.TryGetValue(origin, out Past? past))
            pasts[origin] = past = new(history, calendar, partDays, origin);
        return past;
    }

    public OriginModel At(int origin)
    {
        cancellation.ThrowIfCancellationRequested();
        if (!models.TryGetValue(origin, out OriginModel? model))
            models[origin] = model = new(PastAt(origin));
        return model;
    }

    /// <summary>The models of the latest weeks before this origin, fitted on all cores for these series.</summary>
    public OriginModel[] Before(int origin, CallSeries series)
    {
        int earliest = PastAt(origin).First + LeastDaysBehind;
        IEnumerable<int> origins = Enumerable.Range(1, WeeksBack).Select(weeks => origin - 7 * weeks);
        OriginModel[] earlier = [.. origins.Where(day => day >= earliest && PastAt(day).Days.Length > 0).Select(At)];
        Parallel.ForEach(earlier, new() { CancellationToken = cancellation }, model => model.VolumeOf(series));
        return earlier;
    }
}
