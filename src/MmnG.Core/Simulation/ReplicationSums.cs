using MathNet.Numerics.Distributions;

namespace MmnG;

/// <summary>
/// One interval over many replications: the pooled tally, and the spread that gives each measure its margin.
/// </summary>
internal sealed class ReplicationSums(ServiceLevelDefinition definition, double seconds)
{
    private const int MeasureCount = (int)SimulatedMeasure.QueueLength + 1;

    private readonly RatioSums[] ratios = new RatioSums[MeasureCount];
    private CallTally total;
    private int samples;

    public CallTally Total => total;

    /// <summary>Adds one independent sample: a replication, or the total of a stratified block of them.</summary>
    public void Add(in CallTally tally, int replications)
    {
        total.Add(tally);
        samples++;
        for (int i = 0; i < ratios.Length; i++)
        {
            (double part, double whole) = Terms((SimulatedMeasure)i, tally, replications);
            ratios[i].Add(new(part, whole, part * part, part * whole, whole * whole));
        }
    }

    public void Add(ReplicationSums other)
    {
        total.Add(other.total);
        samples += other.samples;
        for (int i = 0; i < ratios.Length; i++)
            ratios[i].Add(other.ratios[i]);
    }

    public double RedialsPerHour(int replications) =>
        total.Redials > 0 ? 3600 * total.Redials / (seconds * replications) : 0;

    public double? Value(SimulatedMeasure measure)
    {
        RatioSums sums = ratios[(int)measure];
        return Numeric.OrNull(Numeric.Ratio(sums.Part, sums.Whole));
    }

    /// <summary>The 95% half-width of a ratio of sums, by the delta method.</summary>
    public double? Margin(SimulatedMeasure measure)
    {
        if (samples < 2 || Value(measure) is not { } ratio)
            return null;

        // A share that was never seen, or always, is not known exactly: the rule of three.
        RatioSums sums = ratios[(int)measure];
        bool isShareOfCalls = measure < SimulatedMeasure.Occupancy;
        if (isShareOfCalls && ratio is 0 or 1)
            return Math.Min(1, 3 / sums.Whole);

        // Σ (part − ratio · whole)², over the samples.
        double squares = Math.Max(0, sums.PartSquares - 2 * ratio * sums.Products + ratio * ratio * sums.WholeSquares);
        int freedom = samples - 1;
        double deviationOfPart = Math.Sqrt(squares * samples / freedom);
        return Numeric.OrNull(StudentQuantile.For(freedom) * deviationOfPart / sums.Whole);
    }

    private (double Part, double Whole) Terms(SimulatedMeasure measure, in CallTally tally, int replications) =>
        measure switch
        {
            SimulatedMeasure.ServiceLevel => tally.ServiceLevelTerms(definition),
            SimulatedMeasure.QueueLength => (tally.Wait, seconds * replications),
            _ => tally.Terms(measure),
        };

    private record struct RatioSums(double Part, double Whole, double PartSquares, double Products, double WholeSquares)
    {
        public void Add(in RatioSums other)
        {
            Part += other.Part;
            Whole += other.Whole;
            PartSquares += other.PartSquares;
            Products += other.Products;
            WholeSquares += other.WholeSquares;
        }
    }

    /// <summary>The last one found is kept, since every margin of a run asks for the same.</summary>
    private sealed record StudentQuantile(int Freedom, double Value)
    {
        private static StudentQuantile? last;

        public static double For(int freedom)
        {
            // Read once, since another thread may replace it.
            StudentQuantile? quantile = last;
            if (quantile?.Freedom != freedom)
            {
                quantile = new(freedom, StudentT.InvCDF(0, 1, freedom, 0.975));
                last = quantile;
            }
            return quantile.Value;
        }
    }
}
