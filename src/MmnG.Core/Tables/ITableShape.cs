namespace MmnG;

/// <summary>What a reader expects of its tables. It is all that this folder knows of calls or of vendors.</summary>
internal interface ITableShape
{
    /// <summary>The fields to take from JSON records; null if text is never read as JSON.</summary>
    JsonRecordFormat? JsonFormat { get; }

    /// <summary>How many different columns of the expected kinds these cells name.</summary>
    int CountKnownColumns(string[] cells);

    bool IsKnownColumn(string name);

    /// <summary>The format of a file that has no header, if this is one of its lines.</summary>
    HeaderlessFormat? HeaderlessFormatOf(string line);

    /// <summary>The dotted names to read from piped objects with these properties; null if they are flat.</summary>
    string[]? NestedColumnsOf(string[] properties);
}

/// <summary>Text with fixed columns and no header.</summary>
internal sealed record HeaderlessFormat(char Delimiter, string[] Columns, bool IsQuoted = false);

/// <summary>A shape that knows exports in which a cell goes on after its closing quote.</summary>
internal interface IStrayQuoteShape : ITableShape
{
    /// <summary>Whether these are the columns of such an export.</summary>
    bool HasStrayQuotes(string[] names);
}

/// <summary>JSON records as a table.</summary>
/// <param name="Columns">The dotted paths of the fields.</param>
/// <param name="KeyField">A field that tells these records from other JSON.</param>
/// <param name="RecordName">What one record is called in a message, with its article.</param>
internal sealed record JsonRecordFormat(string[] Columns, string KeyField, string RecordName);

/// <summary>A shape whose header may hold dates, which would otherwise mark a row as data.</summary>
internal interface IGridShape : ITableShape
{
    /// <summary>How many columns of a grid these cells head; 0 if they are no such header.</summary>
    int CountGridColumns(string[] cells);
}
