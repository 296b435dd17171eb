namespace MmnG;

internal enum FitModel
{
    MmnG,
    ErlangA,
    ErlangC,
    Constant,
}

/// <summary>The three measures that a back-test compares. NaN is one that is not known.</summary>
internal readonly record struct FitMeasures(double Abandon, double Wait, double ServiceLevel)
{
    public static readonly FitMeasures Unknown = new(double.NaN, double.NaN, double.NaN);
}

internal sealed record Observation(Traffic Traffic, double Calls, double Agents, FitMeasures Measures);

/// <summary>Predicts observed intervals from their own volume, handle time and agents, by each model.</summary>
internal sealed class BackTest(IReadOnlyList<Observation> observations, CancellationToken cancellation)
{
    private const double WidestFactor = 10;

    private readonly Dictionary<(Patience, FitModel), Patience> patiences = [];
    private readonly Dictionary<(Patience, double), FitMeasures> constants = [];

    /// <summary>The factor on agents at which the model's total abandonment is the observed one.</summary>
    public double Calibrate(FitModel model)
    {
        double observed = observations.Where(row => row.Agents > 0).Sum(row => row.Calls * row.Measures.Abandon);
        double Excess(double factor) =>
            Math.Log(
                observations
                    .Where(row => row.Agents > 0)
                    .Sum(row =>
                        row.Calls
                        * (Predict(row, model, Numeric.Clamp(factor, 1 / WidestFactor, WidestFactor))?.Abandon ?? 1)
                    ) / observed
            );
        if (
            !(Excess(1 / WidestFactor) > 0 && Excess(WidestFactor) < 0)
            || observations.Any(row => row.Traffic.Patience.Law.NeverLeave > 0)
        )
            throw Problem.NotConverged.Error(
                $"No factor on agents from {1 / WidestFactor} to {WidestFactor} gives the {observed:N0} hang-ups observed. Check the Agents column, and that callers of this patience hang up."
            );
        return Roots.OfFalling(Excess, 1);
    }

    /// <summary>By observation.</summary>
    public IntervalFit[] Fit(FitModel model, double factor) =>
        [.. observations.Select(row => new IntervalFit(model, row, factor, Predict(row, model, factor)))];

    private static ParametricPatience Simplified(Patience patience, FitModel model)
    {
        double mean = patience.ExponentialMean;
        return model == FitModel.ErlangA && mean <= Limits.DurationSeconds
            ? ParametricPatience.Exponential(Math.Max(mean, 1e-6))
            : ParametricPatience.Infinite();
    }

    // Null where there is no steady state.
    private FitMeasures? Predict(Observation row, FitModel model, double factor)
    {
        cancellation.ThrowIfCancellationRequested();
        Patience? patience = row.Traffic.Patience;
        if (model == FitModel.Constant)
            return Constant(patience, row.Traffic.Thresholds.Within);
        if (model != FitModel.MmnG && !patiences.TryGetValue((row.Traffic.Patience, model), out patience))
            patiences[(row.Traffic.Patience, model)] = patience = Simplified(row.Traffic.Patience, model);

        QueueSystem queue = row.Traffic.With(row.Agents * factor) with { Patience = patience };
        if (!queue.IsStable)
            return null;
        QueueMeasures measures = ExactMethod.Instance.Measures(queue, row.Traffic.Thresholds);
        return new(measures.Abandoned, measures.Wait, measures.ServedInTime);
    }

    // What one would predict without a model: the averages of the log behind the estimate, or else of these rows.
    private FitMeasures Constant(Patience patience, double within)
    {
        if (constants.TryGetValue((patience, within), out FitMeasures known))
            return known;
        if (patience is PatienceEstimate { Curve: var log })
        {
            double inTime = log.Counts.Where(counts => counts.Seconds <= within).Sum(counts => counts.Served);
            return constants[(patience, within)] = new(
                (double)log.Abandoned / log.Calls,
                log.TotalWait / log.Calls,
                inTime / log.Calls
            );
        }

        double Mean(Func<FitMeasures, double> measure)
        {
            Observation[] rows = [.. observations.Where(row => !double.IsNaN(measure(row.Measures)))];
            return Numeric.Ratio(rows.Sum(row => row.Calls * measure(row.Measures)), rows.Sum(row => row.Calls));
        }
        return constants[(patience, within)] = new(Mean(m => m.Abandon), Mean(m => m.Wait), Mean(m => m.ServiceLevel));
    }
}
