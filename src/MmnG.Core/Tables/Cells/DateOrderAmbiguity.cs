namespace MmnG;

/// <summary>Whether the dates of a table have the day or the month first.</summary>
internal sealed class DateOrderAmbiguity(CultureInfo? culture) : SharedAmbiguity
{
    private readonly StampReader reader = new();

    /// <summary>The first date that reads both ways, or empty.</summary>
    public string Example { get; private set; } = "";

    /// <summary>The columns that may hold a date.</summary>
    public List<int> Columns { get; } = [];

    /// <summary>Gives the stamp in a cell, where cells may hold more than that, such as a range.</summary>
    public Func<string, string>? Respell { get; set; }

    public DateOrder Order { get; private set; } = DateText.OrderOf(culture);

    public override bool IsSettled => Order != DateOrder.Unknown;

    // The first twelve days of a busy month.
    public override int MostRowsHeld => 2_000_000;

    /// <summary>Takes the order that a date shows, unless one is known.</summary>
    [MethodImpl(Compilation.Inline)]
    public void Adopt(DateOrder order)
    {
        if (!IsSettled)
            Order = order;
    }

    public override void Observe(Row row)
    {
        foreach (int column in Columns)
        {
            Cell text = Respell is null ? row[column] : Respell(row[column].ToString());
            if (!reader.TryRead(text, DateOrder.Unknown, out Stamp stamp))
                continue;
            Adopt(stamp.EvidentOrder);
            if (stamp.OrderAssumed && Example.Length == 0)
                Example = row[column].ToString();
        }
    }

    /// <summary>Dates with dots have the day first wherever they are written.</summary>
    public void AdoptCustom()
    {
        if (DateText.IsDotted(Example))
            Adopt(DateOrder.DayFirst);
    }

    public override void Conclude(string source)
    {
        AdoptCustom();
        if (IsSettled)
            return;

        throw Problem.AmbiguousDate.Error(
            $"In {source}, {Wording.Quote(Example)} could have the day or the month first, and no date settles it. "
                + $"Give -Culture, such as en-US for the month first or en-GB for the day, or -DateFormat."
        );
    }

    public override Ambiguity CounterpartIn(CellReader other) => other.Stamps.Dates;

    public override void Borrow(IReadOnlyList<Ambiguity> settled)
    {
        DateOrder[] orders = [.. settled.OfType<DateOrderAmbiguity>().Select(other => other.Order).Distinct()];
        if (orders.Length == 1)
            Adopt(orders[0]);
    }
}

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
