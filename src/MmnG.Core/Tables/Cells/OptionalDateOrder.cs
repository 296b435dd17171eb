namespace MmnG;

/// <summary>The search for the order of day and month, for a reader that can do without it.</summary>
internal sealed class OptionalDateOrder(DateOrderAmbiguity dates) : SharedAmbiguity
{
    private bool isConcluded;

    public override bool IsSettled => isConcluded || dates.IsSettled;

    public override void Observe(Row row) => dates.Observe(row);

    public override void Conclude(string source)
    {
        dates.AdoptCustom();
        isConcluded = true;
    }

    public override Ambiguity CounterpartIn(CellReader other) => dates.CounterpartIn(other);

    public override void Borrow(IReadOnlyList<Ambiguity> settled) => dates.Borrow(settled);
}
