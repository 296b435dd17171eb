namespace MmnG;

/// <summary>The wait beyond one time.</summary>
public sealed class WaitDistributionPoint : TrafficResult
{
    private readonly WaitTail tail = new();

    private WaitDistributionPoint(Traffic traffic, double agents, double? seconds, double? quantile)
        : base(traffic, agents)
    {
        Seconds = seconds;
        Quantile = quantile;
        if (traffic.ArrivalRate == 0)
            return;
        Queue = traffic.With(agents);
        Queue.RequireSteadyState();
        Exact = traffic.Solver(MmnG.Method.Exact).Measures(Queue, traffic.Thresholds);
        Seconds ??= TimeOfQuantile(traffic.Solver(), Queue, quantile ?? 0);
        if (Seconds is { } time)
            tail = traffic.Solver().TailAt(Queue, time);
    }

    /// <summary>The share of all callers who wait at most Seconds, when that was asked for.</summary>
    public double? Quantile { get; }

    public double? Seconds { get; }

    public double? WaitExceeds => Numeric.OrNull(Numeric.Probability(tail.WaitExceeds));

    public double? OfferedWaitExceeds => Numeric.OrNull(Numeric.Probability(tail.OfferedWaitExceeds));

    public double? WaitGivenWaitSeconds => Numeric.OrNull(tail.WaitGivenWait);

    public double? OfferedWaitGivenOfferedWaitSeconds => Numeric.OrNull(tail.OfferedWaitGivenOfferedWait);

    public double? AbandonGivenWait => Numeric.OrNull(Numeric.Probability(tail.AbandonGivenWait));

    public double? AbandonGivenOfferedWait => Numeric.OrNull(Numeric.Probability(tail.AbandonGivenOfferedWait));

    internal override RowKind Kind => MmnG.RowKind.WaitDistribution;

    internal static WaitDistributionPoint At(Traffic traffic, double agents, double seconds) =>
        new(traffic, agents, seconds, null);

    internal static WaitDistributionPoint OfQuantile(Traffic traffic, double agents, double quantile) =>
        quantile < 1
            ? new(traffic, agents, null, quantile)
            : throw Problem.InvalidValue.Error(
                $"-Quantile must be below 100%: there is no longest possible wait. Use 99% or 99.9%."
            );

    // The first time at which P{W > t} is at most 1 − quantile.
    private static double? TimeOfQuantile(QueueMethod method, QueueSystem queue, double quantile)
    {
        double Excess(double time) => Math.Log(method.TailAt(queue, time).WaitExceeds / (1 - quantile));
        if (Excess(0) <= 0)
            return 0;
        double guess = queue.HandleTime / Math.Sqrt(queue.Agents);
        bool methodGivesNoTail = double.IsNaN(Excess(guess));
        if (methodGivesNoTail)
            return null;

        // On days with no steady state, callers who never hang up wait without end.
        if (queue.Law.NeverLeave > 0 && Excess(Limits.DurationSeconds) > 0)
            return null;
        return SnapToStep(queue.Law, Roots.OfFalling(Excess, guess));
    }

    // W has an atom at each step of the patience, and a root there must not land a hair before it.
    private static double SnapToStep(PatienceLaw law, double time)
    {
        const double Hair = 1e-9;
        double step = law.Starts[law.StepAt(time * (1 + Hair))];
        return Math.Abs(step - time) <= Hair * time ? step : time;
    }
}
