namespace MmnG;

/// <summary>Turns the rows of one table into calls.</summary>
internal abstract class Layout(TableHead head, ReadContext context) : IRowReader
{
    private readonly int width = head.Names.Length;
    private readonly int source = context.Checks.Context.Sources.NumberOf(head);

    public CellReader Cells { get; } = new(head, context.Tables);

    public abstract string Description { get; }

    protected ReadContext Context { get; } = context;

    protected FillerRows Fillers { get; } = new(head, context);

    /// <summary>The fewest cells that a row may have; 0 if rows may be of any width.</summary>
    protected int LeastWidth { get; init; }

    [MethodImpl(Compilation.Hot)]
    public RowFault? Read(Row row)
    {
        Context.Source = source;
        Cells.Fault = row.Count == width ? null : RowWidth.Fault(row, width, LeastWidth);
        if (Cells.Fault is null)
            ReadCall(row);

        // Only a row that fails is asked whether it is a footer, which keeps that cost from the others.
        return Cells.Fault is null || Fillers.IsFiller(row) ? null : Cells.Fault;
    }

    public virtual void Finish() => Cells.WarnOfGuesses();

    /// <summary>Null if the option takes effect. Any option is refused unless a layout says that it does.</summary>
    public virtual string? WhyUnused(ColumnOption option) => $"its format ({Description}) fixes that column";

    /// <summary>Emits the row's call, if it has one and no cell faults.</summary>
    protected abstract void ReadCall(Row row);

    protected DurationColumn Duration(int column) =>
        Cells.Duration(column, ColumnVocabulary.UnitOf(head.Names[column]));
}
