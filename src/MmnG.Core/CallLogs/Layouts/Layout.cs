using System.Runtime.CompilerServices;

namespace MmnG;

/// <summary>Turns the rows of one table into calls.</summary>
internal abstract class Layout(TableHead head, ReadContext context)
{
    private readonly int width = head.Names.Length;

    public CellReader Cells { get; } = new(head, context);

    /// <summary>The columns chosen, for -Verbose.</summary>
    public abstract string Description { get; }

    protected ReadContext Context { get; } = context;

    protected FillerRows Fillers { get; } = new(head, context);

    /// <summary>The fewest cells that a row may have; 0 if rows may be of any width.</summary>
    protected int LeastWidth { get; init; }

    public static Layout For(TableHead head, ReadContext context)
    {
        if (head.Names.Length > Limits.Columns)
            throw Problem.LimitExceeded.Error(
                $"There are more than {Limits.Columns:N0} columns in {head.Source}, the limit. Export only the columns of the calls."
            );
        LogFormat format =
            context.Options.Format != LogFormat.Auto ? context.Options.Format
            : AmazonConnectLayout.Fits(head) ? LogFormat.AmazonConnect
            : AsteriskLayout.Fits(head) ? LogFormat.Asterisk
            : TechnionLayout.Fits(head) ? LogFormat.Technion
            : LogFormat.Delimited;
        if (
            format is LogFormat.Asterisk or LogFormat.AmazonConnect
            && context.Options.OfCallRows(exceptArrival: format == LogFormat.Asterisk) is [_, ..] unused
        )
            context.WarnOnce(
                "Options",
                $"The {format} format fixes its columns and outcomes, so {string.Join(", ", unused.Select(option => "-" + option))} had no effect."
            );
        return format switch
        {
            LogFormat.AmazonConnect => new AmazonConnectLayout(head, context),
            LogFormat.Asterisk => new AsteriskLayout(head, context),
            LogFormat.Technion => new TechnionLayout(head, context),
            _ => new CallRowLayout(head, context, context.Options),
        };
    }

    /// <summary>Emits the row's call, if it has one. A row that faults has emitted nothing, and may be read again.</summary>
    [MethodImpl(Compilation.Inline)]
    public RowFault? Read(Row row)
    {
        Cells.Fault = null;
        if (row.Count != width)
            Cells.Fault = WidthFault(row);
        if (Cells.Fault is null)
            ReadCall(row);
        return Cells.Fault is null || Fillers.IsFiller(row) ? null : Cells.Fault;
    }

    public virtual void Finish()
    {
        foreach (string warning in Cells.Durations.Select(column => column.Warning).OfType<string>())
            Context.WarnOnce("DurationUnit", warning);
        if (Cells.DecimalMark.Warning is { } mark)
            Context.WarnOnce("DecimalMark", mark);
    }

    protected static bool HasColumns(TableHead head, params string[] keys) =>
        !keys.Except(head.Names.Select(CellText.Key)).Any();

    protected abstract void ReadCall(Row row);

    private RowFault? WidthFault(Row row)
    {
        bool overflows = false;
        for (int i = width; i < row.Count; i++)
            overflows |= row[i].Length > 0;
        return LeastWidth > 0 && (overflows || row.Count < LeastWidth)
            ? new(
                Invariant(
                    $"the row, which begins {Wording.Quote(row[0].ToString())}, has {row.Count} cells, but the header has {width}. Look for a missing cell, or a delimiter inside a cell without quotes."
                )
            )
            : null;
    }
}
