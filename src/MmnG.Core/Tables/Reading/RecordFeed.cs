namespace MmnG;

/// <summary>
/// Treats piped rows as a table. It holds the first few to learn the columns, and later ones only while an ambiguity
/// is open, since a pipeline cannot be read twice.
/// </summary>
internal sealed class RecordFeed(ITableKind kind, TableContext context, RowFaults faults) : IEvidence
{
    private const int MostRowsSampled = 50_000;

    private readonly List<IRecord> held = [];
    private int firstHeld;
    private Opening? opening;
    private int nextToSample;
    private PipedTable? table;
    private string[] listed = [];
    private string[] shape = [];
    private long sampledUntil;
    private long taken;
    private bool isFinished;
    private Ambiguity? observer;
    private int nextToShow;

    public string Source => "the piped rows";

    private int HeldCount => held.Count - firstHeld;

    public void Add(IRecord record)
    {
        held.Add(record);
        ReadHeld();
    }

    public void Finish()
    {
        isFinished = true;
        ReadHeld();
        EndTable();
    }

    public bool TryShowTo(Ambiguity ambiguity)
    {
        if (ambiguity != observer)
        {
            observer = ambiguity;
            nextToShow = firstHeld;
        }

        for (; nextToShow < held.Count && !ambiguity.IsSettled; nextToShow++)
            ambiguity.Observe(table!.LookAhead.Of(held[nextToShow]));
        return ambiguity.IsSettled || isFinished || HeldCount >= ambiguity.MostRowsHeld;
    }

    private void ReadHeld()
    {
        while (HeldCount > 0)
        {
            if (table is not null && taken >= sampledUntil && HasNewColumn(held[firstHeld]))
                EndTable();
            if (table is null && HeldCount < TableHead.SampleRows && !isFinished)
                return;

            context.Observer.Cancellation.ThrowIfCancellationRequested();
            table ??= TryBeginTable();
            if (table is null)
                return;

            try
            {
                if (!table.Loop.TryRead(table.Row.Of(held[firstHeld], taken + 1)))
                    return;
                firstHeld++;
                taken++;
            }
            catch (KeyNotFoundException)
            {
                EndTable();
            }
        }
        held.Clear();
        firstHeld = 0;
    }

    // Null while a column that only its values can tell has been blank, and more rows may come.
    private PipedTable? TryBeginTable()
    {
        opening ??= Open();
        (TableHead head, RecordRow row, RecordRow lookAhead, PooledSample? pool) = opening;
        for (; pool is { IsComplete: false } && nextToSample < held.Count; nextToSample++)
            pool.Offer(lookAhead.Of(held[nextToSample]));
        if (pool is { IsComplete: false } && !isFinished && HeldCount < MostRowsSampled)
            return null;

        opening = null;
        IRowReader reader = kind.CreateReader(head with { Pool = pool?.Head });
        context.ExplainOnce("Piped rows", reader.Description);
        return new(new RowLoop(reader, this, faults), row, lookAhead);
    }

    private Opening Open()
    {
        List<IRecord> sample = held.GetRange(firstHeld, Math.Min(HeldCount, TableHead.SampleRows));
        sampledUntil = taken + sample.Count;
        shape = [];
        IEnumerable<string> allNames = sample.SelectMany(record => record.Names);
        listed = [.. allNames.Distinct(StringComparer.OrdinalIgnoreCase).Take(Limits.Columns + 1)];
        string[] names = kind.NestedColumnsOf(listed) ?? listed;

        // A nested field is absent whenever its parent is.
        bool IsOptional(string name) => name.Contains('.') || sample.Any(record => !record.TryGet(name, out _));

        bool hasZone = context.Options.TimeZone is not null;
        var row = new RecordRow(names, [.. names.Select(IsOptional)], hasZone);
        var lookAhead = RecordRow.Lenient(names, hasZone);

        string[] header = [.. names.Select(name => CellText.Cleaned(name).ToString())];
        var head = new TableHead(Source, header, [.. sample.Select(record => lookAhead.Of(record).ToArray())]);
        nextToSample = firstHeld + sample.Count;
        return new(head, row, lookAhead, kind is IPooledKind pooledKind ? new(head, pooledKind) : null);
    }

    private void EndTable()
    {
        table?.Loop.Finish();
        table = null;
    }

    // Listing the columns of every row would cost more than reading it, so it is done when the shape changes.
    private bool HasNewColumn(IRecord record)
    {
        if (record.HasShape(shape))
            return false;

        shape = [.. record.Names];
        return shape.Except(listed, StringComparer.OrdinalIgnoreCase).Any(kind.IsKnownColumn);
    }

    private sealed record Opening(TableHead Head, RecordRow Row, RecordRow LookAhead, PooledSample? Pool);

    private sealed record PipedTable(RowLoop Loop, RecordRow Row, RecordRow LookAhead);
}

/// <summary>A piped record as a row of a table.</summary>
/// <param name="names">The table's columns.</param>
/// <param name="isOptional">Columns that only some records have, and that are blank in the others.</param>
/// <param name="hasZone">Whether -TimeZone was given.</param>
internal sealed class RecordRow(string[] names, bool[] isOptional, bool hasZone) : Row
{
    private IRecord? record;
    private long number;

    public override int Count => names.Length;

    public override string Place => Invariant($"Piped row {number}");

    /// <exception cref="KeyNotFoundException">
    /// The record lacks a column: a table of another shape has begun.
    /// </exception>
    public override Cell this[int column]
    {
        get
        {
            if (column >= names.Length)
                return "";
            if (record!.TryGet(names[column], out object? value))
                return CellText.Cleaned(value as string ?? TextOf(value));
            return isOptional[column] ? "" : throw new KeyNotFoundException();
        }
    }

    /// <summary>The same columns for a look ahead, at which any may be missing.</summary>
    public static RecordRow Lenient(string[] names, bool hasZone) => new(names, [.. names.Select(_ => true)], hasZone);

    public RecordRow Of(IRecord next, long position = 0)
    {
        record = next;
        number = position;
        return this;
    }

    // ConvertFrom-Json moves a stamp with an offset to the machine's zone, from which -TimeZone must bring it back.
    private string TextOf(object? value)
    {
        if (hasZone && value is DateTime { Kind: DateTimeKind.Local, Year: > 1900 and < 9999 } local)
            return CellText.Of(new DateTimeOffset(local));
        return CellText.Of(value);
    }
}
