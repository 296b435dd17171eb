namespace MmnG;

/// <summary>Reads files and piped rows into a sink of calls.</summary>
internal sealed class LogReader
{
    private readonly ReadContext context;
    private readonly CallLogKind kind;
    private readonly TableReader tables;

    public LogReader(LogOptions options, ICallSink sink, IRunObserver observer)
    {
        EarlyCompilation.Begin();
        context = new(options, sink, observer);
        kind = new(context);
        tables = new(kind, context.Tables);
    }

    public long SkippedRows => tables.Faults.Skipped;

    public long Calls => context.Ledger.Calls;

    /// <summary>The memory that the calls take until the read is finished.</summary>
    public long HeldBytes => context.Ledger.HeldBytes;

    public CallSelection Selection => context.Options.Selection;

    /// <summary>Known once the read is finished.</summary>
    public List<CallLogFinding> Findings { get; private set; } = [];

    /// <summary>The findings of <see cref="LogOptions.RecentDays"/>.</summary>
    public List<CallLogFinding> RecentFindings { get; private set; } = [];

    public ZoneClock? Zone => context.Zone;

    public void Read(IRecord record) => tables.Read(record);

    public void Read(IReadOnlyList<string> paths) => tables.Read(paths);

    public void Finish()
    {
        tables.Finish();
        kind.Flush();
        context.Ledger.Close(context.Tables.Observer.Cancellation);
        tables.Faults.Summarize(Invariant($"{Calls} calls"));
        if (!tables.HasInput)
            throw Problem.NoInput.Error($"No log came in. Give -Path, or pipe in files or rows.");

        Findings = context.Checks.Conclude();
        RecentFindings = context.Checks.ConcludeRecent();
        if (!context.Checks.Context.ListsFindings)
            Findings.ForEach(Tell);
    }

    /// <summary>For a result that is meaningless without calls.</summary>
    public void RequireCalls()
    {
        if (Calls > 0)
            return;

        if (context.Ledger.Unselected > 0)
        {
            throw Problem.NoInput.Error(
                $"None of the log's {context.Ledger.Unselected:N0} calls is on the days, in the hours and in the "
                    + $"queues that you chose. Check -From, -To, -ExcludeDate, -OpeningHours, -IncludeQueue and "
                    + $"-ExcludeQueue."
            );
        }

        string readable = SkippedRows > 0 ? " that could be read" : "";
        throw Problem.NoInput.Error(
            $"The log has no calls to a queue{readable}. "
                + $"Check the file and the period exported; -Verbose shows how it was read."
        );
    }

    // The id comes first, so that a script can tell one warning from another.
    private void Tell(CallLogFinding finding)
    {
        string text = $"{finding.Id}: {finding.Message}";
        if (finding.Level == Severity.Information)
            context.Tables.Observer.Explain(text);
        else
            context.Tables.Observer.Warn(text);
    }
}

internal static class LogFile
{
    /// <summary>The header of a log, for completing the names of its columns.</summary>
    public static string[] ColumnNames(string path, LogOptions options)
    {
        var context = new ReadContext(options, new CallRecordSink(_ => { }), new SilentObserver());
        using Table? table = TableFile.Open(path, new CallLogKind(context), context.Tables);
        return table?.Head.Names ?? [];
    }
}
