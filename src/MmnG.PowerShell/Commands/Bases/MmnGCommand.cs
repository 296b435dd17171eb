using System.Diagnostics;

namespace MmnG.Commands;

/// <summary>Turns the core's refusals into error records, and Ctrl+C into cancellation.</summary>
public abstract class MmnGCommand : PSCmdlet, IDisposable, IRunObserver
{
    private const int ProgressMilliseconds = 300;

    private readonly CancellationTokenSource stop = new();
    private readonly HashSet<string> warned = [];
    private readonly RowCells cells = new();
    private readonly Stopwatch sinceProgress = Stopwatch.StartNew();
    private ProgressRecord? progress;
    private long rows;
    private PipedTable? table;
    private Action<PipedRow>? takeRow;

    private protected MmnGCommand() { }

    CancellationToken IRunObserver.Cancellation => stop.Token;

    private protected CancellationToken Cancellation => stop.Token;

    public void Dispose()
    {
        stop.Dispose();
        GC.SuppressFinalize(this);
    }

    void IRunObserver.Warn(string message) => WriteWarning(message);

    void IRunObserver.Explain(string message) => WriteVerbose(message);

    void IRunObserver.Progress(string activity, double share)
    {
        if (sinceProgress.ElapsedMilliseconds < ProgressMilliseconds)
            return;
        sinceProgress.Restart();
        int percent = (int)(100 * Numeric.Probability(share));
        int activityId = GetHashCode() & int.MaxValue;
        progress = new(activityId, activity, Invariant($"{percent}%")) { PercentComplete = percent };
        WriteProgress(progress);
    }

    protected sealed override void BeginProcessing() => Guard(static command => command.Begin());

    protected sealed override void ProcessRecord() => Guard(static command => command.Process());

    protected sealed override void EndProcessing() =>
        Guard(static command =>
        {
            command.FinishTable();
            command.End();
            command.CloseProgress();
        });

    protected sealed override void StopProcessing() => stop.Cancel();

    private protected virtual void Begin() { }

    private protected virtual void Process() { }

    private protected virtual void End() { }

    private protected void Warn(RunWarning warning)
    {
        if (warned.Add(warning.Kind))
            WriteWarning(warning.Message);
    }

    /// <summary>Reports a fault of one row or one group, after which the others go on.</summary>
    private protected void WriteError(MmnGException error, object? target) => WriteError(Record(error, target));

    private protected void WriteRowError(MmnGException error, PipedRow row) =>
        WriteError(error.At($"{row.Place}"), row.Input);

    /// <summary>Writes a result with the other columns of its row.</summary>
    private protected void WriteBeside(PipedRow row, object result) =>
        WriteObject(new PSObject(result).With(CarriedColumns.Beside(row, result)));

    /// <summary>Hands over piped rows, without blank rows and totals. Some may come only just before the end.</summary>
    private protected void TakeRows(PSObject? input, Action<PipedRow> take)
    {
        table ??= new(Warn);
        takeRow = take;
        foreach (object? item in PlainValues.Items(input))
        {
            if (item is null)
                continue;
            rows++;
            PipedRow row = cells.Row(PSObject.AsPSObject(item), rows, Warn);
            if (row.IsTotal && RowKinds.Stated(row) != RowKind.Roster)
                WriteWarning($"{row.Place} is a total, not an interval, and was passed over.");
            else if (!row.IsBlank)
                Array.ForEach(table.Add(row), take);
        }
    }

    /// <summary>For a result that can do without a bad row. A missing column still ends the command.</summary>
    private protected void TakeGoodRows(PSObject? input, Action<PipedRow> take)
    {
        void TakeOrReject(PipedRow row)
        {
            try
            {
                take(row);
            }
            catch (MmnGException error) when (error.Problem != Problem.MissingColumn)
            {
                WriteRowError(error, row);
            }
        }

        TakeRows(input, TakeOrReject);
    }

    /// <summary>For a result that would be wrong without one of its rows: a bad row ends the command.</summary>
    private protected void TakeEveryRow(PSObject? input, Action<PipedRow> take)
    {
        void TakeOrEnd(PipedRow row)
        {
            try
            {
                take(row);
            }
            catch (MmnGException error)
            {
                throw error.At($"{row.Place}");
            }
        }

        TakeRows(input, TakeOrEnd);
    }

    /// <summary>Hands over every row of a parameter's table. It must be called before any row is piped in.</summary>
    private protected void TakeTable(string parameter, object? given, Action<PipedRow> take)
    {
        try
        {
            TakeEveryRow(given is null ? null : PSObject.AsPSObject(given), take);
            FinishTable();
        }
        catch (MmnGException error)
        {
            throw error.At($"{parameter}");
        }
    }

    private static ErrorRecord Record(MmnGException error, object? target) =>
        new(error, error.ErrorId, ErrorCategories.Of(error.Problem), target);

    private void Guard(Action<MmnGCommand> stage)
    {
        try
        {
            stage(this);
        }
        catch (MmnGException error)
        {
            CloseProgress();
            ThrowTerminatingError(Record(error, null));
        }
        catch (OperationCanceledException) when (stop.IsCancellationRequested)
        {
            throw new PipelineStoppedException();
        }
    }

    private void FinishTable()
    {
        if (table is not null)
            Array.ForEach(table.Finish(), takeRow!);
        table = null;
        rows = 0;
    }

    private void CloseProgress()
    {
        if (progress is null)
            return;
        progress.RecordType = ProgressRecordType.Completed;
        WriteProgress(progress);
    }
}
