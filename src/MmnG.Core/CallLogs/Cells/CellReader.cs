namespace MmnG;

/// <summary>Reads the cells of one table. A cell that fails records a fault and reads as absent, so a layout checks once a row.</summary>
internal sealed class CellReader
{
    private readonly ReadContext context;

    public CellReader(TableHead head, ReadContext context)
    {
        (Head, this.context) = (head, context);
        Stamps = new(this, context.Options);
        DecimalMark = new(head.Delimiter, context.Options.Culture);
    }

    public TableHead Head { get; }

    public StampCells Stamps { get; }

    public DecimalMarkQuestion DecimalMark { get; }

    public List<DurationColumn> Durations { get; } = [];

    /// <summary>The first fault of the current row.</summary>
    public RowFault? Fault { get; set; }

    public DurationColumn Duration(int column)
    {
        var duration = new DurationColumn(this, column, context.Options.DurationUnit);
        Durations.Add(duration);
        DecimalMark.Columns.Add(column);
        return duration;
    }

    public string? Name(Row row, int column) =>
        column >= 0 && row[column] is var text && !text.IsBlank() && !text.IsDash() ? context.Names[text] : null;

    public long Fail(int column, Cell value, string complaint, Problem problem = Problem.InvalidRow)
    {
        string shown = value.Length == 0 ? "a blank" : Wording.Quote(value.ToString());
        Fault ??= new(
            $"column {Wording.Quote(Head.Names[Math.Min(column, Head.Names.Length - 1)])} has {shown}, {complaint}",
            problem
        );
        return LoggedCall.None;
    }

    public long Ask(Question question)
    {
        Fault ??= new("", Question: question);
        return LoggedCall.None;
    }
}
