namespace MmnG;

/// <summary>Predicts observed intervals from their own volume, handle time and agents, by each model.</summary>
internal sealed class BackTest(IReadOnlyList<Observation> observations, CancellationToken cancellation)
{
    private const double WidestFactor = 10;

    private readonly Dictionary<(Patience, FitModel), Patience> patiences = [];
    private readonly Dictionary<(Patience, double), FitMeasures> constants = [];

    /// <summary>The factor on agents at which the model's total abandonment is the observed one.</summary>
    public double Calibrate(FitModel model)
    {
        Observation[] staffed = [.. observations.Where(row => row.Agents > 0)];
        double observed = staffed.Sum(row => row.Calls * row.Measures.Abandon);
        double Excess(double factor) => Math.Log(PredictedHangUps(staffed, model, factor) / observed);

        bool isBracketed = Excess(1 / WidestFactor) > 0 && Excess(WidestFactor) < 0;
        bool someNeverHangUp = observations.Any(row => row.Traffic.Patience.Law.NeverLeave > 0);
        if (!isBracketed || someNeverHangUp)
        {
            throw Problem.NotConverged.Error(
                $"-Calibrate tried every agent factor from {1 / WidestFactor} to {WidestFactor}, and with "
                    + $"none does the model give the {observed:N0} hang-ups observed. Check the Agents column, "
                    + $"and that -Patience is not Infinite."
            );
        }

        return Roots.OfFalling(Excess, 1);
    }

    /// <summary>By observation.</summary>
    /// <param name="model">The model that predicts.</param>
    /// <param name="factor">Its factor on agents.</param>
    /// <param name="floors">The noise floor of each observation, if it was asked for.</param>
    public IntervalFit[] Fit(FitModel model, double factor, FitMeasures[]? floors = null)
    {
        IntervalFit FitOf(Observation row, int index) =>
            new(model, row, factor, Predict(row, model, factor), floors?[index] ?? FitMeasures.Unknown);
        return [.. observations.Select(FitOf)];
    }

    /// <summary>What the exact model predicts; null where there is no steady state.</summary>
    public static FitMeasures? Predict(QueueSystem queue, Thresholds thresholds)
    {
        if (!queue.IsStable)
            return null;
        QueueMeasures measures = ExactMethod.Instance.Measures(queue, thresholds);
        return new(measures.Abandoned, measures.Wait, measures.ServedInTime);
    }

    // An interval with no steady state counts as losing every call, so that the total falls as agents are added.
    private double PredictedHangUps(Observation[] rows, FitModel model, double factor)
    {
        double bounded = Numeric.Clamp(factor, 1 / WidestFactor, WidestFactor);
        return rows.Sum(row => row.Calls * (Predict(row, model, bounded)?.Abandon ?? 1));
    }

    // Null where there is no steady state.
    private FitMeasures? Predict(Observation row, FitModel model, double factor)
    {
        cancellation.ThrowIfCancellationRequested();
        if (model == FitModel.Constant)
            return Constant(row.Traffic.Patience, row.Traffic.Thresholds.Within);

        Patience patience = PatienceUnder(model, row.Traffic.Patience);
        QueueSystem queue = row.Traffic.With(row.Agents * factor) with { Patience = patience };
        return Predict(queue, row.Traffic.Thresholds);
    }

    private Patience PatienceUnder(FitModel model, Patience given)
    {
        if (patiences.TryGetValue((given, model), out Patience? patience))
            return patience;
        patience = model switch
        {
            FitModel.MmnG => given,
            FitModel.ErlangA => ExponentialLike(given),
            FitModel.ErlangC => ParametricPatience.Infinite(),
            _ => throw new ArgumentOutOfRangeException(nameof(model), model, "The model has no patience."),
        };
        patiences.Add((given, model), patience);
        return patience;
    }

    // The mean is kept within what an exponential law accepts; a longer one is as good as never hanging up.
    private static ParametricPatience ExponentialLike(Patience patience)
    {
        double mean = patience.ExponentialMean;
        if (mean <= Limits.DurationSeconds)
            return ParametricPatience.Exponential(Math.Max(mean, PatienceParameters.ShortestScale));
        return ParametricPatience.Infinite();
    }

    // What one would predict without a model: the averages of the log behind the estimate, or else of these rows.
    private FitMeasures Constant(Patience patience, double within)
    {
        if (constants.TryGetValue((patience, within), out FitMeasures averages))
            return averages;
        averages = patience is PatienceEstimate estimate ? AveragesOfLog(estimate.Curve, within) : AveragesOfRows();
        constants.Add((patience, within), averages);
        return averages;
    }

    private static FitMeasures AveragesOfLog(KaplanMeier log, double within)
    {
        double inTime = log.Counts.Where(counts => counts.Seconds <= within).Sum(counts => counts.Served);
        return new((double)log.Abandoned / log.Calls, log.TotalWait / log.Calls, inTime / log.Calls);
    }

    private FitMeasures AveragesOfRows()
    {
        double abandon = AverageOverCalls(measures => measures.Abandon);
        double wait = AverageOverCalls(measures => measures.Wait);
        double serviceLevel = AverageOverCalls(measures => measures.ServiceLevel);
        return new(abandon, wait, serviceLevel);
    }

    private double AverageOverCalls(Func<FitMeasures, double> measure)
    {
        Observation[] known = [.. observations.Where(row => !double.IsNaN(measure(row.Measures)))];
        double total = known.Sum(row => row.Calls * measure(row.Measures));
        return Numeric.Ratio(total, known.Sum(row => row.Calls));
    }
}

internal enum FitModel
{
    MmnG,
    ErlangA,
    ErlangC,
    Constant,
}
