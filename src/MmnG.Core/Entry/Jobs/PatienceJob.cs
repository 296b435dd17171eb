namespace MmnG;

/// <summary>From the calls of a log to estimates of patience, for a cmdlet or a program.</summary>
internal sealed class PatienceJob(EstimateOptions options, bool byQueue, IRunObserver observer)
{
    // Refused now, rather than after a long read.
    private readonly EstimateOptions options = options.Checked();
    private readonly PatienceTallies tallies = new(byQueue);

    public ICallSink Sink => tallies;

    public static PatienceEstimate WithWarning(PatienceEstimate estimate, IRunObserver observer)
    {
        if (estimate.Warning is { } warning)
            observer.Warn(warning);
        return estimate;
    }

    public IEnumerable<PatienceEstimate> Pooled(LogReader reader)
    {
        reader.RequireCalls();
        List<PatienceEstimate> estimates = PatiencePool.Estimate(tallies.Groups, reader.SkippedRows, options);
        return estimates.Select(estimate => WithWarning(estimate, observer));
    }

    /// <param name="reader">The finished read.</param>
    /// <param name="reject">Is told of a queue that gives no estimate, after which the others go on.</param>
    public IEnumerable<PatienceEstimate> Separate(LogReader reader, Action<MmnGException, string>? reject = null)
    {
        reader.RequireCalls();
        foreach ((string? queue, WaitTally tally) in tallies.Groups.InOrder())
        {
            PatienceEstimate estimate;
            try
            {
                estimate = PatienceEstimate.From(tally, queue, reader.SkippedRows, options);
            }
            catch (MmnGException error) when (queue is not null && reject is not null)
            {
                reject(error, queue);
                continue;
            }
            yield return WithWarning(estimate, observer);
        }
    }
}

/// <summary>Tallies the waits of a log's calls, together or by queue.</summary>
internal sealed class PatienceTallies(bool byQueue) : ICallSink
{
    public QueueGroups<WaitTally> Groups { get; } = new(byQueue, () => new());

    public CallFields Needs => CallFields.HangUpWait | (byQueue ? CallFields.Queue : 0);

    public CallFields Wants => 0;

    [MethodImpl(Compilation.Hot)]
    public void Add(in LoggedCall call) => Groups.For(call.Queue).Add(call.Wait, call.Outcome);
}
