namespace MmnG;

/// <summary>
/// One phone system's way of writing calls. Each read has its own instance, which keeps whatever goes on from one
/// file into the next.
/// </summary>
internal abstract class Vendor(ReadContext context)
{
    /// <summary>Its value of -Format.</summary>
    public abstract string Name { get; }

    public virtual JsonRecordFormat? JsonFormat => null;

    protected ReadContext Context { get; } = context;

    public abstract bool Fits(TableHead head);

    public abstract Layout CreateLayout(TableHead head);

    /// <inheritdoc cref="ITableShape.HeaderlessFormatOf"/>
    public virtual HeaderlessFormat? HeaderlessFormatOf(string line) => null;

    /// <inheritdoc cref="IStrayQuoteShape.HasStrayQuotes"/>
    public virtual bool HasStrayQuotes(string[] names) => false;

    /// <inheritdoc cref="ITableShape.NestedColumnsOf"/>
    public virtual string[]? NestedColumnsOf(string[] properties) => null;

    /// <summary>Emits the calls that were held back until the last table.</summary>
    public virtual void Flush() { }

    /// <summary>For a vendor whose outcomes are fixed.</summary>
    protected void WarnOfOutcomeOptions()
    {
        string[] unused = [.. Context.Options.OutcomeOptions().Select(option => "-" + option)];
        if (unused.Length == 0)
            return;

        string list = string.Join(", ", unused);
        Context.Tables.WarnOnce("Options", $"The {Name} format fixes its outcomes, so {list} had no effect.");
    }
}
