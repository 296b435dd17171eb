namespace MmnG;

/// <summary>The forecast of one queue, or of one of its days.</summary>
/// <param name="Rows">At least one, in order of time.</param>
/// <param name="IsPartial">Whether it came with the staffed rows, and so lacks what was not staffed.</param>
internal sealed record QueueForecast(ForecastRow[] Rows, bool IsPartial = false)
{
    public string? Queue => Rows[0].Queue;

    public DateTime FirstDay => Rows[0].Slot.Day;

    public double Calls => Rows.Sum(row => row.Calls);

    /// <summary>False for the rows of several queues, whose busiest row is not their busiest time.</summary>
    public bool HasPeak { get; init; } = true;

    public ForecastRow Peak => Rows.OrderByDescending(row => row.Calls).First();

    public static QueueForecast[] BusiestFirst(IEnumerable<ForecastRow> rows, IEnumerable<QueueStaffing> staffed)
    {
        var lacking = staffed.Where(queue => queue.Missing.Any(gap => gap.Forecast is null));
        HashSet<QueueName> partial = [.. lacking.Select(queue => queue.Name)];
        var queues = rows.OrderBy(row => row.Slot.Instant).GroupBy(row => new QueueName(row.Queue));
        var forecasts = queues.Select(queue => new QueueForecast([.. queue], partial.Contains(queue.Key)));
        return [.. forecasts.OrderByDescending(forecast => forecast.Calls)];
    }

    public QueueForecast[] Days() => [.. Rows.GroupBy(row => row.Slot.Day, (_, day) => new QueueForecast([.. day]))];
}
