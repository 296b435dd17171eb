namespace MmnG;

/// <summary>Collects a report's reviewed days.</summary>
internal sealed class ReportReviewBinder(Action<RunWarning> warn)
{
    private const string Cure = "Keep the columns of Compare-MmnGPlan.";

    private readonly RowTimes dates = new(warn);

    // Whether 03/04 is in March may only show in a later row.
    private readonly List<Func<DateTime, Review>> undated = [];

    public void Add(PipedRow row)
    {
        if (row.Find(nameof(Review.Start)) is not null)
        {
            throw Problem.MissingColumn.Error(
                $"this is one interval of a review. Run Compare-MmnGPlan without -Detailed, and pipe in its days."
            );
        }

        object date = row.Value(nameof(Review.Date)) ?? throw Blank(nameof(Review.Date));
        string? queue = row.Queue;
        bool isPart = row.Flag(nameof(Review.IsPartOfCentre));
        double plannedCalls = row.Number(nameof(Review.PlannedCalls)) ?? throw Blank(nameof(Review.PlannedCalls));
        double calls = row.Number(nameof(Review.Calls)) ?? throw Blank(nameof(Review.Calls));
        double? planned = row.Share(nameof(Review.PlannedServiceLevel));
        double? observed = row.Share(nameof(Review.ObservedServiceLevel));
        double? volume = ReportBinder.Signed(row, nameof(Review.VolumeEffect));
        double? handleTime = ReportBinder.Signed(row, nameof(Review.HandleTimeEffect));
        double? agents = ReportBinder.Signed(row, nameof(Review.AgentsEffect));
        double? unexplained = ReportBinder.Signed(row, nameof(Review.Unexplained));

        dates.Add(row, new(Start: null, date, null), hasDateAlone: true);
        undated.Add(day =>
            new()
            {
                Date = day,
                Queue = queue,
                IsPartOfCentre = isPart,
                PlannedCalls = plannedCalls,
                Calls = calls,
                PlannedServiceLevel = planned,
                ObservedServiceLevel = observed,
                VolumeEffect = volume,
                HandleTimeEffect = handleTime,
                AgentsEffect = agents,
                Unexplained = unexplained,
            }
        );
    }

    /// <summary>By date, and within a date as they came.</summary>
    public List<Review> ToRows()
    {
        IntervalTime[] times = dates.RequiredTimes(Cure, mayGuess: true);
        List<Review> rows = [.. undated.Select((on, i) => on(times[i].Clock.Date)).OrderBy(row => row.Date)];
        var seen = new HashSet<(DateTime, QueueName)>();
        if (rows.Find(row => !seen.Add((row.Date, row.Queue))) is { } repeated)
        {
            throw Problem.InvalidSchedule.Error(
                $"{repeated.Date:yyyy-MM-dd} is reviewed twice for one queue. Pipe in one review of each day."
            );
        }
        return rows;
    }

    private static MmnGException Blank(string name) =>
        Problem.MissingValue.Error($"column {Wording.Quote(name)} is blank. {Cure}");
}
