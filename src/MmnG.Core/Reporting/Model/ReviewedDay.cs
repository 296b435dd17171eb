namespace MmnG;

/// <summary>One day's review for the whole centre. Each queue weighs as much as its calls.</summary>
internal sealed class ReviewedDay
{
    private readonly Review[] all;
    private readonly Review[] counted;

    private ReviewedDay(Review[] rows)
    {
        all = rows;

        // A row without a queue is that of a team plan if it has parts, and otherwise that of all calls.
        Review? ofAllCalls = rows.Any(row => row.IsPartOfCentre) ? null : Array.Find(rows, row => row.Queue is null);
        counted = ofAllCalls is null ? [.. rows.Where(row => !row.IsPartOfCentre)] : [ofAllCalls];
        if (counted.Length == 0)
            counted = rows;
    }

    public DateTime Date => all[0].Date;

    public double PlannedCalls => counted.Sum(row => row.PlannedCalls);

    public double Calls => counted.Sum(row => row.Calls);

    public double? Planned => Mean(row => row.PlannedServiceLevel, row => row.PlannedCalls);

    public double? Observed => Mean(row => row.ObservedServiceLevel, row => row.Calls);

    public double? Volume => Effect(row => row.VolumeEffect);

    public double? HandleTime => Effect(row => row.HandleTimeEffect);

    public double? Agents => Effect(row => row.AgentsEffect);

    /// <summary>With it the effects add up, so it also holds a shift of calls between queues.</summary>
    public double? Rest => Observed - Planned - (Volume ?? 0) - (HandleTime ?? 0) - (Agents ?? 0);

    /// <summary>Of several queues, the one with the most calls late beyond its plan. Null if none fell short.</summary>
    public Review? WorstQueue
    {
        get
        {
            static double? Late(Review row) => row.Calls * (row.PlannedServiceLevel - row.ObservedServiceLevel);

            Review[] queues = [.. all.Where(row => row.Queue is not null)];
            return queues.Length > 1 ? queues.Where(row => Late(row) > 0).OrderBy(Late).LastOrDefault() : null;
        }
    }

    /// <summary>The latest first, without closed days.</summary>
    public static ReviewedDay[] Of(IEnumerable<Review> reviews) =>
        [
            .. reviews
                .GroupBy(row => row.Date, (_, rows) => new ReviewedDay([.. rows]))
                .Where(day => day.PlannedCalls + day.Calls > 0)
                .OrderByDescending(day => day.Date),
        ];

    private double? Effect(Func<Review, double?> effect) =>
        counted.Any(row => effect(row) is not null) ? Mean(row => effect(row) ?? 0, row => row.Calls) : null;

    // Null if a queue with calls does not tell, so that a part never passes for the whole.
    private double? Mean(Func<Review, double?> value, Func<Review, double> weight)
    {
        double sum = counted.Where(row => weight(row) > 0).Sum(row => weight(row) * value(row) ?? double.NaN);
        return Numeric.OrNull(sum / counted.Sum(weight));
    }
}
