namespace MmnG;

/// <summary>A Kaplan-Meier estimate of patience from a call log.</summary>
public sealed class PatienceEstimate : Patience
{
    private const double LargestQuietTieEffect = 0.05;

    private readonly double g0;
    private string? description;

    private PatienceEstimate(KaplanMeier curve, string? queue, long skippedRows, EstimateOptions options)
        : base(curve.ToLaw())
    {
        Curve = curve;
        Queue = queue;
        SkippedRows = skippedRows;
        Options = options;
        OriginDensity density = OriginDensity.Estimate(curve, options);
        g0 = density.Value;
        G0Lower = density.Lower;
        G0Upper = density.Upper;
    }

    /// <inheritdoc/>
    public override string? Queue { get; }

    /// <summary>All calls to the queue.</summary>
    public long Calls => Curve.Calls;

    /// <summary>The sample: calls that met a queue.</summary>
    public long Delayed => Curve.Sample;

    /// <summary>Callers who hung up in the queue.</summary>
    public long Abandoned => Curve.Abandoned;

    /// <summary>Unreadable rows that were passed over.</summary>
    public long SkippedRows { get; }

    /// <inheritdoc/>
    public override double? G0 => g0;

    /// <summary>The lower confidence limit of G0.</summary>
    public double G0Lower { get; }

    /// <summary>The upper confidence limit of G0.</summary>
    public double G0Upper { get; }

    /// <inheritdoc/>
    public override double? MedianSeconds => Curve.Median;

    /// <summary>The mean of patience cut off at TailStartSeconds.</summary>
    public double RestrictedMeanSeconds => Law.CappedMean(Law.TailStart);

    /// <summary>Where too few callers are left to follow the curve.</summary>
    public double TailStartSeconds => Law.TailStart;

    /// <summary>The mean further patience assumed from there; null when there is no tail.</summary>
    public double? TailMeanSeconds => Law.Tail?.Mean;

    /// <inheritdoc/>
    public override string Distribution => "KaplanMeier";

    /// <summary>How G0 was estimated: Window or Ratio.</summary>
    public string G0Method => Options.G0Method.ToString();

    /// <summary>The window of that method.</summary>
    public double WindowSeconds => Options.Window;

    /// <summary>The level of the confidence limits.</summary>
    public double Confidence => Options.Confidence;

    /// <summary>How hang-ups and answers at the same wait were ordered: EventsFirst or Split.</summary>
    public string Ties => Options.Ties.ToString();

    internal KaplanMeier Curve { get; }

    internal EstimateOptions Options { get; }

    /// <summary>For the estimate of all calls in a pooled set, each queue's part, so that sets merge exactly.</summary>
    internal IReadOnlyList<QueueWaits>? PooledQueues { get; private set; }

    /// <summary>Whether some of these calls are also in the estimate of all calls of a pooled set.</summary>
    internal bool IsCopyFromPool { get; private init; }

    internal override double AssumedFrom => Law.TailStart;

    /// <summary>The best fit to the same log: seconds waited per hang-up.</summary>
    internal override double ExponentialMean => Curve.TotalWait / Abandoned;

    /// <summary>The reasons to doubt the estimate, if there are any.</summary>
    internal string? Warning
    {
        get
        {
            string[] reasons = [.. new[] { HangUpsWarning, TiesWarning }.OfType<string>()];
            return reasons.Length > 0 ? string.Join(" ", reasons) : null;
        }
    }

    // Judged by the window whatever the G0Method: ties leave the ratio alone, but not the curve that the model uses.
    private string? TiesWarning
    {
        get
        {
            if (Options.Ties == TieRule.Split)
                return null;

            EstimateOptions byWindow = Options with { G0Method = MmnG.G0Method.Window };
            double asFitted = OriginDensity.Estimate(Curve, byWindow).Value;
            double ifSplit = OriginDensity.Estimate(new(Curve.Counts, TieRule.Split), byWindow).Value;
            double rise = Numeric.Ratio(ifSplit - asFitted, asFitted);
            if (!(rise > LargestQuietTieEffect))
                return null;

            return Invariant(
                $"Many hang-ups in {Subject(Queue)} have the same wait as answered calls, as when waits are rounded "
                    + $"to whole seconds. That makes callers look more patient than they are. Fit with -Ties Split, "
                    + $"which finds {rise:0.0%} more hang-ups in the first {WindowSeconds} s of waiting."
            );
        }
    }

    private string? HangUpsWarning
    {
        get
        {
            if (Curve.TimedHangUps == 0)
            {
                return $"Every hang-up in {Subject(Queue)} has a wait of zero, so callers who do wait are taken "
                    + $"never to hang up. Check that the log records the waits of hang-ups.";
            }

            if (Abandoned < Limits.HangUpsForOwnPatience)
            {
                string orPool = Queue is null ? "" : ", or -Pool to give thin queues the patience of all calls";
                return Invariant(
                    $"The patience of {Subject(Queue)} rests on only {Abandoned} hang-ups. "
                        + $"Use a longer period before staffing by it{orPool}."
                );
            }

            return null;
        }
    }

    /// <inheritdoc/>
    public override string ToString()
    {
        string ties = Options.Ties == TieRule.Split ? " with split ties" : "";
        description ??= Invariant($"KaplanMeier of {Calls} calls{ties}");
        return description;
    }

    internal static PatienceEstimate From(
        WaitTally tally,
        string? queue,
        long skippedRows,
        EstimateOptions options,
        bool isCopyFromPool = false
    )
    {
        var curve = new KaplanMeier(tally.InOrder(), options.Ties);
        string skipped = skippedRows > 0 ? Invariant($" ({skippedRows} rows were skipped as unreadable)") : "";
        string orPool = queue is null ? "" : " If the queue is just small, -Pool gives it the patience of all calls.";
        if (curve.Abandoned == 0)
        {
            throw Problem.NoHangUps.Error(
                $"None of the {curve.Calls} calls in {Subject(queue)} is a hang-up with a wait{skipped}, "
                    + $"and only hang-ups show patience. Export the abandoned calls too, with their waits, "
                    + $"or name their outcome with -AbandonedValue.{orPool}"
            );
        }

        if (curve.Served == 0)
        {
            throw Problem.NoAnsweredCalls.Error(
                $"None of the {curve.Calls} calls in {Subject(queue)} was answered{skipped}. "
                    + $"Hang-ups alone make callers seem far less patient than they are: export the answered calls too."
                    + $"{orPool}"
            );
        }

        return new(curve, queue, skippedRows, options.Checked()) { IsCopyFromPool = isCopyFromPool };
    }

    internal static PatienceEstimate OfPool(IReadOnlyList<QueueWaits> queues, long skippedRows, EstimateOptions options)
    {
        var tally = new WaitTally();
        tally.Add(queues.SelectMany(queue => queue.Counts));
        PatienceEstimate estimate = From(tally, null, skippedRows, options);
        estimate.PooledQueues = queues;
        return estimate;
    }

    /// <summary>The estimate that the logs behind these would give together.</summary>
    /// <param name="parts">The estimates.</param>
    /// <param name="queue">The queue of the result.</param>
    /// <param name="amend">Replaces some of each part's options; the rest must agree.</param>
    internal static PatienceEstimate Merge(
        IReadOnlyList<PatienceEstimate> parts,
        string? queue,
        Func<EstimateOptions, EstimateOptions> amend
    )
    {
        EstimateOptions options = SharedOptions(parts, amend);
        var tally = new WaitTally();
        tally.Add(parts.SelectMany(part => part.Curve.Counts));
        bool hasCopies = parts.Any(part => part.IsCopyFromPool);
        return From(tally, queue, parts.Sum(part => part.SkippedRows), options, hasCopies);
    }

    internal static EstimateOptions SharedOptions(
        IReadOnlyList<PatienceEstimate> parts,
        Func<EstimateOptions, EstimateOptions> amend
    )
    {
        EstimateOptions options = amend(parts[0].Options);
        PatienceEstimate? other = parts.FirstOrDefault(part => amend(part.Options) != options);
        if (other is not null)
        {
            throw Problem.ConflictingValues.Error(
                $"These estimates were fitted with different options: {parts[0].DescribeOptions()} and "
                    + $"{other.DescribeOptions()}. Give Merge-MmnGPatience the option that differs, with the "
                    + $"value that the result should have."
            );
        }

        return options;
    }

    private static string Subject(string? queue) => queue is null ? "the log" : $"queue '{queue}'";

    private string DescribeOptions() =>
        Invariant($"-G0Method {G0Method} -Window {WindowSeconds}s -Confidence {Confidence} -Ties {Ties}");
}
