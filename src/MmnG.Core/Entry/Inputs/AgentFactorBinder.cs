namespace MmnG;

/// <summary>
/// Finds the factor on agents: the command line's, or else the one that an earlier result was made with.
/// </summary>
internal sealed class AgentFactorBinder(double? given, Action<RunWarning> warn)
{
    private const string Column = nameof(TrafficResult.AgentFactor);

    private readonly double? given = Checked(given, $"-{Column}");
    private RowShape? lastShape;
    private bool hasColumn;

    /// <summary>The factor, unless it is out of bounds.</summary>
    public static double? Checked(double? factor, string name) =>
        factor is { } stated ? Traffic.CheckedFactor(stated, name) : null;

    /// <summary>The factor that the row was computed with, if it is a result of ours.</summary>
    public static double? OwnOf(PipedRow row) => RowKinds.HasOwnAgentFactor(row) ? row.Number(Column) : null;

    public double For(PipedRow? row)
    {
        if (given is not null || row is null || !HasColumn(row))
            return given ?? 1;
        if (Checked(OwnOf(row), Column) is { } own)
            return own;

        if (row.Text(Column) is { } text && text != "1")
        {
            string message =
                $"{row.Place} has {Column} {Wording.Quote(text)}, which is not applied, because that column "
                + $"counts only in a complete result of MmnG. Give -{Column} to this cmdlet.";
            warn(new(Column, message));
        }
        return 1;
    }

    private bool HasColumn(PipedRow row)
    {
        if (row.Shape != lastShape)
        {
            lastShape = row.Shape;
            hasColumn = row.Has(Column);
        }
        return hasColumn;
    }
}
