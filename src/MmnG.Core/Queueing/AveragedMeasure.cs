namespace MmnG;

/// <summary>Points at one measure in a set of them, to read it or to write it.</summary>
internal delegate ref double MeasureField<T>(T measures);

/// <summary>How one measure is averaged over days of different volume. By default it is a mean over attempts.</summary>
internal sealed class AveragedMeasure<T>(MeasureField<T> field)
    where T : AttemptShares
{
    private const double Impossible = 1e-250;

    public MeasureField<T> Field { get; } = field;

    /// <summary>For a mean over some callers only, their share of all.</summary>
    public Func<T, double>? Given { get; init; }

    /// <summary>Whether the measure is infinite on a day with no steady state.</summary>
    public bool IsUnbounded { get; init; }

    /// <summary>Whether every day counts alike, however many callers it has.</summary>
    public bool IsOverTime { get; init; }

    /// <summary>One day's measure, in a form whose mean over callers can be taken.</summary>
    public double Term(T measures, QueueSystem day)
    {
        // If some callers never hang up, some days overload, and the mean is infinite however rare those days are.
        if (IsUnbounded && day.CanOverload)
            return double.NaN;

        double value = Field(measures);
        if (IsOverTime)
            return value / day.ArrivalRate;
        if (Given is null)
            return value * measures.Attempts;
        double share = Given(measures);
        return share < Impossible ? 0 : value * share * measures.Attempts;
    }

    /// <summary>The measure over all days, from the mean of each measure's <see cref="Term"/>.</summary>
    public double FromTerms(T meanTerms, QueueSystem meanDay)
    {
        double term = Field(meanTerms);
        if (IsOverTime)
            return term * meanDay.ArrivalRate;
        return Given is null ? term / meanTerms.Attempts : Numeric.Ratio(term, Given(meanTerms));
    }
}
