namespace MmnG;

/// <summary>Every figure and note of a report, worked out once. The page and the workbook only draw it.</summary>
internal sealed class ReportModel
{
    public ReportModel(ReportInput input)
    {
        Input = input;
        Teams = new(input.Teams);
        ForecastRow[] apart = [.. input.Forecast.Where(row => !Teams.Serves(row.Queue))];
        List<QueueStaffing> queues = new StaffingGaps(StaffedSeries.Split(input.Staffed), apart).Queues();
        Queues = [.. queues.OrderBy(queue => queue.IsUnstaffed).ThenByDescending(queue => queue.Totals.Calls)];
        Staffed = [.. Queues.Where(queue => !queue.IsUnstaffed).Select(queue => queue.Series!)];
        Total = QueueStaffing.TotalOf(Queues);
        Forecasts = QueueForecast.BusiestFirst(input.Forecast, Queues);
        Adjustments = ForecastAdjustment.Of(input.Forecast);
        Shifts = new ShiftOverview(input.Shifts, input.Cover, queues, "Queue");

        IEnumerable<Patience> ofRows = Staffed
            .Where(series => series.Peak is { HasPatience: true, Calls: > 0 })
            .Select(series => series.Peak.Traffic.Patience);
        Patiences = [.. input.Patience.Concat(ofRows).GroupBy(one => one.Definition, (_, same) => same.First())];
    }

    /// <summary>For what is shown as it came, such as the title and the findings.</summary>
    public ReportInput Input { get; }

    /// <summary>Busiest first, and then those that were not staffed.</summary>
    public QueueStaffing[] Queues { get; }

    /// <summary>The series of the queues that have figures.</summary>
    public StaffedSeries[] Staffed { get; }

    /// <summary>Null unless there are several queues that can be added up.</summary>
    public QueueStaffing? Total { get; }

    public QueueForecast[] Forecasts { get; }

    public ForecastAdjustment[] Adjustments { get; }

    public ShiftOverview Shifts { get; }

    /// <summary>Each day and queue once, by date.</summary>
    public IReadOnlyList<Review> Reviews => Input.Reviews;

    /// <summary>A team plan and its shifts, which no other figure includes.</summary>
    public TeamOverview Teams { get; }

    /// <summary>Those that were given and those of the rows, each once.</summary>
    public Patience[] Patiences { get; }

    /// <summary>Every queue of which anything is known, busiest first.</summary>
    public QueueName[] QueueNames()
    {
        QueueName[] named =
        [
            .. Staffed.Select(series => series.Queue),
            .. Shifts.Queues.Select(shifts => shifts.Queue),
            .. Forecasts.Select(forecast => forecast.Queue),
            .. Input.Accuracy.Select(row => row.Queue),
            .. Input.Fits.Select(row => row.Queue),
            .. Patiences.Select(patience => patience.Queue),
        ];
        return [.. named.Distinct()];
    }
}
