namespace MmnG;

/// <summary>
/// Reads the cells of one table. A cell that fails records a fault and reads as absent, so that a layout checks once
/// a row, and no exception is thrown for a row that turns out to be a footer.
/// </summary>
internal sealed class CellReader
{
    /// <summary>The ticks of a duration that is absent.</summary>
    public const long NoValue = -1;

    private readonly TableContext context;
    private readonly List<DurationColumn> durations = [];

    public CellReader(TableHead head, TableContext context)
    {
        this.context = context;
        Head = head;
        Stamps = new(this, context.Options);
        DecimalMark = new(head.Delimiter, context.Options.Culture);
    }

    public TableHead Head { get; }

    public StampCells Stamps { get; }

    public DecimalMarkAmbiguity DecimalMark { get; }

    /// <summary>What to do about a column of durations that averages hours.</summary>
    public string LongClockAdvice { get; init; } =
        "If it holds times of day, name the stamps with -ArrivalColumn, -AnswerColumn and -EndColumn.";

    /// <summary>The first fault of the current row.</summary>
    public RowFault? Fault { get; set; }

    /// <summary>A layout's own ambiguities, where their counterparts in other files find them.</summary>
    public List<Ambiguity> Ambiguities { get; } = [];

    public T Share<T>(T ambiguity)
        where T : SharedAmbiguity
    {
        Ambiguities.Add(ambiguity);
        return ambiguity;
    }

    /// <summary>Drops a fault recorded since the earlier one, unless it only waits. True if there was one.</summary>
    [MethodImpl(Compilation.Inline)]
    public bool Forgive(RowFault? earlier)
    {
        if (earlier is not null || Fault is not { Ambiguity: null })
            return false;

        Fault = null;
        return true;
    }

    /// <param name="column">A column of durations.</param>
    /// <param name="namedUnit">The seconds in the unit that its name gives, or NaN.</param>
    public DurationColumn Duration(int column, double namedUnit)
    {
        var duration = new DurationColumn(this, column, namedUnit, context.Options.DurationUnit);
        durations.Add(duration);
        DecimalMark.Columns.Add(column);
        return duration;
    }

    /// <summary>A number that is not negative, from one of the columns of the decimal mark. Null at a fault.</summary>
    public double? Number(int column, Cell text)
    {
        WrittenNumber number = NumberText.Read(text);
        if (number.Value is not (>= 0 and < double.PositiveInfinity))
        {
            Fail(column, text, "where a number of 0 or more is needed. Correct it.");
            return null;
        }
        if (number.IsAmbiguous && !DecimalMark.IsSettled)
        {
            WaitFor(DecimalMark);
            return null;
        }

        DecimalMark.Adopt(number.Mark);
        return number.With(DecimalMark.Mark);
    }

    /// <summary>Null for a cell, or a column, that is absent.</summary>
    [MethodImpl(Compilation.Inline)]
    public string? Name(Row row, int column) => column < 0 ? null : Name(row[column], column);

    /// <summary>Null for a cell that is absent.</summary>
    [MethodImpl(Compilation.Inline)]
    public string? Name(Cell text, int column)
    {
        if (text.IsBlank() || text.IsDash())
            return null;

        string name = context.Names[text];
        if (!ErrorCell.Is(name))
            return name;

        Fail(column, text, "where a name is needed. Correct the cell, or clear it.");
        return null;
    }

    /// <summary>Records that a cell is unreadable, and returns <see cref="NoValue"/>.</summary>
    public long Fail(int column, Cell value, string complaint, Problem problem = Problem.InvalidRow)
    {
        string shown = value.Length == 0 ? "a blank" : Wording.Quote(value.ToString());
        string name = Head.Names[Math.Min(column, Head.Names.Length - 1)];
        Fault ??= new($"column {Wording.Quote(name)} has {shown}, {complaint}", problem);
        return NoValue;
    }

    /// <summary>
    /// Records that the row must be read again once this is settled, and returns <see cref="NoValue"/>.
    /// </summary>
    public long WaitFor(Ambiguity ambiguity)
    {
        Fault ??= new("", Ambiguity: ambiguity);
        return NoValue;
    }

    /// <summary>After the last row, since a unit looks wrong only on average.</summary>
    public void WarnOfGuesses()
    {
        foreach (DurationColumn duration in durations)
        {
            if (duration.Warning() is { } warning)
                context.WarnOnce("DurationUnit", warning);
        }
        if (DecimalMark.Warning is { } guessedMark)
            context.WarnOnce("DecimalMark", guessedMark);
    }
}

/// <summary>Why a row gave nothing: it is unreadable, or an ambiguity must be settled first.</summary>
internal sealed record RowFault(string Message, Problem Problem = Problem.InvalidRow, Ambiguity? Ambiguity = null);
