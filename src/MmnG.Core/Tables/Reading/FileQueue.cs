namespace MmnG;

/// <summary>
/// Opens files in turn, while other cores prepare the next few. Preparing tells the user nothing: a file that fails
/// there, or has a new warning, is opened afresh in its turn. So nothing depends on which thread came first.
/// </summary>
/// <param name="paths">In the order in which they will be asked for.</param>
/// <param name="shape">What the tables are expected to look like.</param>
/// <param name="context">The read.</param>
/// <param name="holdsRows">Whether all the rows will be wanted, and so are worth cutting into cells ahead.</param>
internal sealed class FileQueue(IReadOnlyList<string> paths, ITableShape shape, TableContext context, bool holdsRows)
    : IDisposable
{
    private const int FilesAhead = 2;

    private readonly Queue<Task<Prepared?>> ahead = new();

    // One for each file ahead, and one for the file being read.
    private readonly HeldCells?[] stores = new HeldCells?[FilesAhead + 1];
    private int opened;

    /// <summary>Null for a file with nothing in it. The table before it must be done with.</summary>
    public Table? OpenNext()
    {
        string path = paths[opened];
        opened++;
        Task<Prepared?>? own = ahead.Count > 0 ? ahead.Dequeue() : null;
        PrepareNextFiles();

        Prepared? prepared = own is null ? null : ResultOf(own);
        if (prepared is not null && context.HasWarningsOf(prepared.Context))
            return prepared.Table;

        prepared?.Table.Dispose();
        return TableFile.Open(path, shape, context);
    }

    /// <summary>Waits for the files ahead, so that none stays open after an error.</summary>
    public void Dispose()
    {
        while (ahead.Count > 0)
            ResultOf(ahead.Dequeue())?.Table.Dispose();
    }

    private static Prepared? ResultOf(Task<Prepared?> task)
    {
        try
        {
            return task.Result;
        }
        catch (AggregateException)
        {
            return null;
        }
    }

    private void PrepareNextFiles()
    {
        int mostAhead = Environment.ProcessorCount > 1 ? FilesAhead : 0;
        while (ahead.Count < mostAhead && opened + ahead.Count < paths.Count)
        {
            int place = opened + ahead.Count;
            ahead.Enqueue(Task.Run(() => Prepare(place)));
        }
    }

    private Prepared? Prepare(int place)
    {
        // A pipe has no length, and cannot be opened twice.
        if (new FileInfo(paths[place]).Length is 0 or > HeldTable.LargestSize)
            return null;

        TableContext silent = context.Silent();
        if (TableFile.OpenIfDelimited(paths[place], shape, silent) is not { } file)
            return null;
        if (!holdsRows)
            return new(file, silent);

        using (file)
        {
            HeldCells cells = stores[place % stores.Length] ??= new();
            return HeldTable.Load(file, cells) is { } table ? new(table, silent) : null;
        }
    }

    private sealed record Prepared(Table Table, TableContext Context);
}
