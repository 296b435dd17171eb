namespace MmnG;

/// <summary>Turns the rows of one table into whatever they stand for.</summary>
internal interface IRowReader
{
    CellReader Cells { get; }

    /// <summary>The columns chosen, for -Verbose.</summary>
    string Description { get; }

    /// <summary>Null if all went well. A row that faults has had no effect, and may be read again.</summary>
    RowFault? Read(Row row);

    void Finish();
}

/// <summary>A kind of table, and the way to read one.</summary>
internal interface ITableKind : ITableShape
{
    /// <summary>Has no effect by itself, since a file may be opened only to settle an ambiguity.</summary>
    IRowReader CreateReader(TableHead head);
}
