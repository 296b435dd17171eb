namespace MmnG;

/// <summary>
/// Something that one cell cannot tell but the data as a whole may, such as whether 03/04 is in March. The row that
/// meets it waits while the ambiguity observes other rows, and is then read again: see <see cref="RowLoop"/>.
/// </summary>
internal abstract class Ambiguity
{
    public abstract bool IsSettled { get; }

    /// <summary>How many piped rows may be held back for an answer.</summary>
    public virtual int MostRowsHeld => 50_000;

    public abstract void Observe(Row row);

    /// <summary>Settles it on what was seen, or throws an error that names the option that would.</summary>
    public abstract void Conclude(string source);
}

/// <summary>An ambiguity that the other files of a read may settle, since one system wrote them all.</summary>
internal abstract class SharedAmbiguity : Ambiguity
{
    /// <summary>The same ambiguity in another file.</summary>
    public abstract Ambiguity CounterpartIn(CellReader other);

    /// <summary>Takes the answer of the settled counterparts, if they agree.</summary>
    public abstract void Borrow(IReadOnlyList<Ambiguity> settled);
}
