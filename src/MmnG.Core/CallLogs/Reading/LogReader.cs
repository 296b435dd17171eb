namespace MmnG;

/// <summary>Reads files and piped rows into a sink of calls.</summary>
internal sealed class LogReader
{
    private readonly ReadContext context;
    private readonly CallLogKind kind;
    private readonly TableReader tables;

    public LogReader(LogOptions options, ICallSink sink, IRunObserver observer)
    {
        context = new(options, sink, observer);
        kind = new(context);
        tables = new(kind, context.Tables);
    }

    public long SkippedRows => tables.Faults.Skipped;

    public long Calls => context.Calls;

    public ZoneClock? Zone => context.Zone;

    public void Read(IRecord record) => tables.Read(record);

    public void Read(IReadOnlyList<string> paths) => tables.Read(paths);

    public void Finish()
    {
        tables.Finish();
        kind.Flush();
        tables.Faults.Summarize(Invariant($"{Calls} calls"));
        if (!tables.HasInput)
            throw Problem.NoInput.Error($"No log came in. Give -Path, or pipe in files or rows.");
    }

    /// <summary>For a result that is meaningless without calls.</summary>
    public void RequireCalls()
    {
        if (Calls > 0)
            return;

        string readable = SkippedRows > 0 ? " that could be read" : "";
        throw Problem.NoInput.Error(
            $"The log has no calls to a queue{readable}. "
                + $"Check the file and the period exported; -Verbose shows how it was read."
        );
    }
}
