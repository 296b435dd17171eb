namespace MmnG;

/// <summary>Reads files and piped rows. Both go through the same row readers, so both give the same answer.</summary>
internal sealed class TableReader
{
    private readonly ITableKind kind;
    private readonly TableContext context;
    private readonly RecordFeed records;

    public TableReader(ITableKind kind, TableContext context)
    {
        context.Options.RequireMonthInDateFormat();
        this.kind = kind;
        this.context = context;
        Faults = new(context);
        records = new(kind, context, Faults);
    }

    public RowFaults Faults { get; }

    public bool HasInput { get; private set; }

    public void Read(IRecord record)
    {
        HasInput = true;
        records.Add(record);
    }

    public void Read(IReadOnlyList<string> paths)
    {
        HasInput |= paths.Count > 0;
        new FileFeed(paths, kind, context, Faults).ReadAll();
    }

    /// <summary>Reads the piped rows that were still held back, and tells what the files lacked.</summary>
    public void Finish()
    {
        records.Finish();
        Faults.WarnOfFiles();
    }
}
