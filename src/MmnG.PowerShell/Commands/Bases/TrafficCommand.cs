namespace MmnG.Commands;

/// <summary>What every cmdlet that evaluates a queue is told about it. <see cref="TrafficBinder"/> reads the values.</summary>
public abstract class TrafficCommand : MmnGCommand
{
    private TrafficBinder? binder;

    private protected TrafficCommand() { }

    [Parameter(ValueFromPipeline = true)]
    public PSObject? InputObject { get; set; }

    [Parameter, Duration(IsInterval = true), Alias("IntervalSeconds")]
    public double? Interval { get; set; }

    [Parameter, Duration(MayBeNull = true), Alias("HandleTimeSeconds", "AHT")]
    public double? HandleTime { get; set; }

    [Parameter, Patience]
    public Patience[]? Patience { get; set; }

    [Parameter, Duration, Alias("WithinSeconds")]
    public double? Within { get; set; }

    [Parameter, Duration, Alias("ShortAbandonSeconds")]
    public double? ShortAbandon { get; set; }

    [
        Parameter,
        ValidateSet(
            "Offered",
            "Answered",
            "ExcludeShortAbandons",
            "ExcludeAbandonsWithinTarget",
            "AbandonsWithinTargetCount",
            "OfferedWait"
        )
    ]
    public string? ServiceLevelDefinition { get; set; }

    [Parameter, Number]
    public double? CallsStandardDeviation { get; set; }

    private protected TrafficBinder Binder => binder!;

    /// <summary>Handles one row, or the command line alone.</summary>
    private protected abstract void Evaluate(PipedRow? row);

    private protected override void Begin() => binder = new(MyInvocation.BoundParameters, Warn);

    private protected sealed override void Process()
    {
        if (InputObject is null && !MyInvocation.ExpectingInput)
            Evaluate(null);
        foreach (PipedRow row in Rows(InputObject))
        {
            try
            {
                Evaluate(row);
            }
            catch (MmnGException error) when (error.Problem != Problem.NoPatience)
            {
                Reject(error, row);
            }
        }
    }

    private protected virtual void Reject(MmnGException error, PipedRow row) => WriteRowError(error, row);

    /// <summary>Writes a result for each method. One that fails does not stop the others.</summary>
    private protected void WriteByMethod(PipedRow? row, Traffic traffic, Func<Traffic, TrafficResult> compute)
    {
        foreach (Method method in Binder.Methods(row))
            WriteResult(row, () => compute(method == traffic.Method ? traffic : traffic with { Method = method }));
    }

    private protected void WriteResult(PipedRow? row, Func<TrafficResult> compute)
    {
        TrafficResult result;
        try
        {
            result = compute();
        }
        catch (MmnGException error)
        {
            if (row is null)
                WriteError(error, null);
            else
                WriteRowError(error, row);
            return;
        }
        Write(row, result);
    }

    private protected void Write(PipedRow? row, TrafficResult result)
    {
        foreach (RunWarning warning in ResultWarnings.About(result))
            Warn(row is null ? warning : warning with { Message = $"{row.Place}: {warning.Message}" });
        WriteObject(row is null ? result : row.CarryInto(result));
    }
}
