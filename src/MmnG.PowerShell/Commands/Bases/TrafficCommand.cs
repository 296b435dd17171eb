namespace MmnG.Commands;

/// <summary>What every cmdlet that evaluates a queue is told about it.</summary>
public abstract class TrafficCommand : MmnGCommand
{
    private TrafficBinder? binder;
    private LackingColumns? missing;
    private bool hasRows;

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

    [Parameter, Number]
    public double? AgentFactor { get; set; }

    private protected TrafficBinder Binder => binder!;

    internal TrafficOptions TrafficOptions => GivenTraffic();

    private protected virtual string[]? GivenMethods => null;

    private protected virtual bool NeedsVolume => true;

    private protected virtual bool NeedsAgents => false;

    /// <summary>False where each row depends on those before it, so that a bad one ends the run.</summary>
    private protected virtual bool RowsStandAlone => true;

    private IRuleParameters? GivenRules => this as IRuleParameters;

    /// <summary>Looks at a row for what deserves a warning.</summary>
    private protected virtual void Inspect(PipedRow row) { }

    /// <summary>Handles one row, or the command line alone.</summary>
    private protected abstract void Evaluate(PipedRow? row);

    /// <summary>What the command line gives. A cmdlet adds the parameters that it declares itself.</summary>
    private protected virtual TrafficOptions GivenTraffic() =>
        new()
        {
            WarnsOfOverlaps = RowsStandAlone,
            Methods = Choice.AllNamed<Method>(GivenMethods),
            Interval = Interval,
            HandleTime = HandleTime,
            Patience = Patience,
            Within = Within,
            ShortAbandon = ShortAbandon,
            Definition = Choice.NamedOrNull<ServiceLevelDefinition>(ServiceLevelDefinition),
            CallsStandardDeviation = CallsStandardDeviation,
            AgentFactor = AgentFactor,
            Lines = GivenRules?.Lines,
            RedialProbability = GivenRules?.RedialProbability,
            BlockedRedialProbability = GivenRules?.BlockedRedialProbability,
            Concurrency = GivenRules?.Concurrency,
            ConcurrencySlowdown = GivenRules?.ConcurrencySlowdown,
        };

    private protected override void Begin()
    {
        binder = new(GivenTraffic(), Warn);
        missing = new(LackOf, WriteRowError);
    }

    private protected sealed override void Process()
    {
        if (InputObject is null && !MyInvocation.ExpectingInput)
            Evaluate(null);
        TakeRows(InputObject, Take);
    }

    private protected override void End()
    {
        if (missing!.OfTable() is var (error, row))
            WriteError(error, row.Input);
        if (MyInvocation.ExpectingInput && !hasRows)
            WriteWarning("No row came in, so there is no result. Check the commands before this one.");
    }

    /// <summary>Writes a result for each method. One that fails does not stop the others.</summary>
    private protected void WriteByMethod(PipedRow? row, Traffic traffic, Func<Traffic, TrafficResult> compute)
    {
        foreach (Method method in Binder.Methods(row))
        {
            Traffic byMethod = method == traffic.Method ? traffic : traffic with { Method = method };
            WriteResult(row, () => compute(byMethod));
        }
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
        if (result.Lines is not null)
            WriteWithLines(row, result);
        else if (row is null)
            WriteObject(result);
        else
            WriteBeside(row, result);
    }

    // Their table shows the busy tones.
    private void WriteWithLines(PipedRow? row, TrafficResult result)
    {
        PSObject shown = new PSObject(result).With(row is null ? [] : CarriedColumns.Beside(row, result));
        shown.TypeNames.Insert(0, $"{result.GetType().FullName}#Lines");
        WriteObject(shown);
    }

    private string[] LackOf(PipedRow row) => [.. Binder.LackOf(row, NeedsVolume, NeedsAgents)];

    private void Reject(MmnGException error, PipedRow row)
    {
        if (RowsStandAlone)
        {
            missing!.Reject(error, row);
            return;
        }
        if (error.Problem == Problem.MissingValue && LackOf(row) is [_, ..] lacking)
            error = MissingInput.Columns(error.Problem, row, lacking);
        throw error.At($"{row.Place}");
    }

    private void Take(PipedRow row)
    {
        hasRows = true;
        missing!.See(row);
        Inspect(row);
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
