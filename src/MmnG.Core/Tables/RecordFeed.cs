namespace MmnG;

/// <summary>A piped row: values by name.</summary>
internal interface IRecord
{
    IEnumerable<string> Names { get; }

    bool TryGet(string name, out object? value);
}

/// <summary>
/// Treats piped rows as a table. It holds the first few to learn the columns, and later ones only while a question about the
/// whole log is open, since a pipeline cannot be read twice.
/// </summary>
internal sealed class RecordFeed(ReadContext context, RowFaults faults)
{
    private const string Source = "the piped rows";

    // Listing the columns of every row would cost more than reading it.
    private const int RowsBetweenListings = 256;

    private readonly Queue<IRecord> held = [];
    private readonly RecordRow row = new(context.Zone is not null);
    private string[] listed = [];
    private IRecord? last;
    private Layout? layout;
    private Question? open;
    private long taken;

    public void Add(IRecord record)
    {
        last = record;
        if (layout is not null && held.Count == 0 && taken % RowsBetweenListings == 0 && WarnOfNewColumn(record))
            EndTable();
        if (layout is not null && held.Count == 0 && TryRead(record))
            return;
        held.Enqueue(record);
        if (open is not null && held.Count > 1)
            Observe(record);
        Drain(isLast: false);
    }

    public void Finish()
    {
        Drain(isLast: true);
        EndTable();
        if (last is not null)
            WarnOfNewColumn(last);
    }

    private bool WarnOfNewColumn(IRecord record)
    {
        if (
            record.Names.FirstOrDefault(name =>
                !listed.Contains(name, StringComparer.OrdinalIgnoreCase) && ColumnVocabulary.RoleOf(name) != Role.None
            )
            is not { } added
        )
            return false;
        context.WarnOnce(
            "NewColumn",
            $"Later piped rows have a column {Wording.Quote(added)} that the first lack, and some were read without it. Give files of different shapes by -Path."
        );
        return true;
    }

    private void Drain(bool isLast)
    {
        while (held.Count > 0)
        {
            if (layout is null && held.Count < TableHead.SampleRows && !isLast)
                return;
            if (open is { IsSettled: false } && held.Count < open.MostRowsHeld && !isLast)
                return;
            context.Observer.Cancellation.ThrowIfCancellationRequested();
            open?.Conclude(Source);
            open = null;
            layout ??= Begin();
            if (TryRead(held.Peek()))
            {
                held.Dequeue();
                continue;
            }
            foreach (IRecord later in held.Skip(1).TakeWhile(_ => open is { IsSettled: false }))
                Observe(later);
        }
    }

    // False when the record must wait: for an answer, or for new columns to be learnt.
    private bool TryRead(IRecord record)
    {
        RowFault? fault;
        try
        {
            fault = layout!.Read(row.Of(record, taken + 1));
        }
        catch (KeyNotFoundException)
        {
            EndTable();
            return false;
        }

        open = fault?.Question;
        if (open is not null)
        {
            Observe(record);
            return false;
        }
        if (fault is not null)
            faults.Report(fault, row);
        taken++;
        return true;
    }

    private void EndTable()
    {
        layout?.Finish();
        layout = null;
    }

    private void Observe(IRecord record) => open!.Observe(row.Of(record, 0));

    private Layout Begin()
    {
        IRecord[] sample = [.. held.Take(TableHead.SampleRows)];
        string[] names =
        [
            .. sample
                .SelectMany(record => record.Names)
                .Distinct(StringComparer.OrdinalIgnoreCase)
                .Take(Limits.Columns + 1),
        ];
        listed = names;
        if (AmazonConnectLayout.IsNestedRecord(names))
            names = AmazonConnectLayout.Columns;
        row.Names = names;
        row.IsOptional =
        [
            .. names.Select(name => name.Contains('.') || sample.Any(record => !record.TryGet(name, out _))),
        ];

        var head = new TableHead(
            Source,
            [.. names.Select(name => CellText.Cleaned(name).ToString())],
            [.. sample.Select(record => row.Of(record, 0).ToArray())]
        );
        Layout chosen = Layout.For(head, context);
        context.Observer.Explain($"Piped rows: {chosen.Description}.");
        return chosen;
    }

    private sealed class RecordRow(bool hasZone) : Row
    {
        private IRecord? record;
        private long number;

        public string[] Names { get; set; } = [];

        /// <summary>Columns that only some rows have. Any other that is missing means that a table of another shape has begun.</summary>
        public bool[] IsOptional { get; set; } = [];

        public override int Count => Names.Length;

        public override string Place => Invariant($"Piped row {number}");

        public override Cell this[int column] =>
            column >= Names.Length ? ""
            : record!.TryGet(Names[column], out object? value) ? CellText.Cleaned(value as string ?? TextOf(value))
            : IsOptional[column] || number == 0 ? ""
            : throw new KeyNotFoundException();

        /// <summary>A number of 0 marks a look ahead, at which missing columns are blank.</summary>
        public RecordRow Of(IRecord next, long position)
        {
            (record, number) = (next, position);
            return this;
        }

        // ConvertFrom-Json moves a stamp with an offset to the machine's zone, from which -TimeZone must bring it back.
        private string TextOf(object? value) =>
            CellText.Of(
                hasZone && value is DateTime { Kind: DateTimeKind.Local, Year: > 1900 } local
                    ? new DateTimeOffset(local)
                    : value
            );
    }
}
