using MathNet.Numerics.Distributions;

namespace MmnG;

/// <summary>The measures that have a margin, each a ratio of two sums over a replication.</summary>
internal enum Simulated
{
    ServiceLevel,
    Abandoned,
    Queued,
    Delayed,
    ServedLate,
    ShortAbandoned,
    LateAbandoned,
    TailShare,
    Occupancy,
    Wait,
    SpeedOfAnswer,
    TimeToAbandon,
    OfferedWait,
    OfferedWaitOfAbandoned,
    QueueLength,
}

/// <summary>One interval over many replications: the pooled tally, and the spread that gives each measure its margin.</summary>
internal sealed class ReplicationSums(ServiceLevelDefinition definition, double seconds)
{
    private readonly Sums[] ratios = new Sums[(int)Simulated.QueueLength + 1];
    private CallTally total;

    public CallTally Total => total;

    public int Replications { get; private set; }

    public void Add(in CallTally tally)
    {
        total.Add(tally);
        Replications++;
        for (int i = 0; i < ratios.Length; i++)
        {
            (double part, double whole) = Terms((Simulated)i, tally);
            ratios[i].Add(new(part, whole, part * part, part * whole, whole * whole));
        }
    }

    public void Add(ReplicationSums other)
    {
        total.Add(other.total);
        Replications += other.Replications;
        for (int i = 0; i < ratios.Length; i++)
            ratios[i].Add(other.ratios[i]);
    }

    public double? Value(Simulated measure) =>
        Numeric.OrNull(Numeric.Ratio(ratios[(int)measure].Part, ratios[(int)measure].Whole));

    /// <summary>The 95% half-width of a ratio of sums, by the delta method.</summary>
    public double? Margin(Simulated measure)
    {
        Sums sums = ratios[(int)measure];
        if (Replications < 2 || Value(measure) is not { } ratio)
            return null;

        // A share that was never seen, or always, is not known exactly: the rule of three.
        if (measure < Simulated.Occupancy && ratio is 0 or 1)
            return Math.Min(1, 3 / sums.Whole);
        double squares = Math.Max(0, sums.PartSquares - 2 * ratio * sums.Products + ratio * ratio * sums.WholeSquares);
        return Numeric.OrNull(
            StudentQuantile.For(Replications - 1) * Math.Sqrt(squares * Replications / (Replications - 1)) / sums.Whole
        );
    }

    private (double Part, double Whole) Terms(Simulated measure, in CallTally t) =>
        measure switch
        {
            Simulated.ServiceLevel => definition switch
            {
                ServiceLevelDefinition.Offered => (t.Served - t.ServedLate, t.Calls),
                ServiceLevelDefinition.Answered => (t.Served - t.ServedLate, t.Served),
                ServiceLevelDefinition.ExcludeShortAbandons => (t.Served - t.ServedLate, t.Served + t.LateAbandoned),
                ServiceLevelDefinition.ExcludeAbandonsWithinTarget => (
                    t.Served - t.ServedLate,
                    t.Served + t.AbandonedAfterTarget
                ),
                ServiceLevelDefinition.AbandonsWithinTargetCount => (
                    t.Calls - t.ServedLate - t.AbandonedAfterTarget,
                    t.Calls
                ),
                _ => (t.Calls - t.ServedLate - t.AbandonedOfferedLate, t.Calls),
            },
            Simulated.Abandoned => (t.Abandoned, t.Calls),
            Simulated.Queued => (t.Queued, t.Calls),
            Simulated.Delayed => (t.Queued - t.Balked, t.Calls),
            Simulated.ServedLate => (t.ServedLate, t.Calls),
            Simulated.ShortAbandoned => (t.Abandoned - t.LateAbandoned, t.Calls),
            Simulated.LateAbandoned => (t.LateAbandoned, t.Calls),
            Simulated.TailShare => (t.Assumed, t.Calls),
            Simulated.Occupancy => (t.Busy, t.Duty),
            Simulated.Wait => (t.ServedWait + t.AbandonedWait, t.Calls),
            Simulated.SpeedOfAnswer => (t.ServedWait, t.Served),
            Simulated.TimeToAbandon => (t.AbandonedWait, t.Abandoned),
            Simulated.OfferedWait => (t.ServedWait + t.AbandonedOfferedWait, t.Calls),
            Simulated.OfferedWaitOfAbandoned => (t.AbandonedOfferedWait, t.Abandoned),
            _ => (t.ServedWait + t.AbandonedWait, seconds),
        };

    private record struct Sums(double Part, double Whole, double PartSquares, double Products, double WholeSquares)
    {
        public void Add(in Sums other) =>
            this = new(
                Part + other.Part,
                Whole + other.Whole,
                PartSquares + other.PartSquares,
                Products + other.Products,
                WholeSquares + other.WholeSquares
            );
    }

    /// <summary>The last one found is kept, since every margin of a run asks for the same.</summary>
    private sealed record StudentQuantile(int Freedom, double Value)
    {
        private static StudentQuantile? last;

        public static double For(int freedom) =>
            (
                last is { } known && known.Freedom == freedom
                    ? known
                    : last = new(freedom, StudentT.InvCDF(0, 1, freedom, 0.975))
            ).Value;
    }
}
