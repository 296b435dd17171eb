namespace MmnG;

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
