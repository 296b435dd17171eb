namespace MmnG;

/// <summary>
/// What a blank means in a column of counts. Many reports leave a count blank where it is 0, and then never write 0.
/// A column that does write 0 means something else by a blank.
/// </summary>
internal sealed class CountColumn
{
    private bool hasCounts;

    public bool WritesZero { get; private set; }

    /// <summary>Once all its cells are seen: 0, or null for unknown. A column without any count says nothing.</summary>
    public double? Blank => hasCounts ? BlankSoFar : null;

    /// <summary>The same for a column that may yet show counts, or is a part of one. It calls for a warning.</summary>
    public double? BlankSoFar => WritesZero ? null : 0;

    public static CountColumn Of(IEnumerable<double?> counts)
    {
        var column = new CountColumn();
        foreach (double? count in counts)
            column.See(count);
        return column;
    }

    /// <summary>A row with any of these figures had calls, so its blank number of calls is a gap and no 0.</summary>
    public static bool ShowsCalls(double? answered, double? abandoned, double? handleTime) =>
        answered > 0 || abandoned > 0 || handleTime > 0;

    public static RunWarning ReadAsZero(PipedRow row, string column) =>
        new(
            "Blank " + column,
            $"{row.Place}: a blank under {Wording.Quote(column)} was read as 0, here and in any later row. "
                + $"If the figure is missing instead, fill it in."
        );

    public void See(double? count)
    {
        hasCounts |= count > 0;
        WritesZero |= count == 0;
    }
}
