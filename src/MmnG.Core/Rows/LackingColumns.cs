namespace MmnG;

/// <summary>
/// Holds back the errors of rows that lack a column, so that a table that lacks it throughout gives one.
/// </summary>
internal sealed class LackingColumns(Func<PipedRow, string[]> lackOf, Action<MmnGException, PipedRow> writeRowError)
{
    private readonly List<(MmnGException Error, PipedRow Row)> held = [];
    private RowShape? lastShape;

    // What every row so far lacks.
    private string[]? lacking;

    public void See(PipedRow row)
    {
        if (row.Shape == lastShape || lacking is [])
            return;
        lastShape = row.Shape;
        string[] own = lackOf(row);
        lacking ??= own;
        if (lacking.SequenceEqual(own))
            return;

        lacking = [];
        foreach ((MmnGException error, PipedRow earlier) in held)
            writeRowError(error, earlier);
        held.Clear();
    }

    /// <summary>Writes the error of the row last seen, unless it may be the whole table's.</summary>
    public void Reject(MmnGException error, PipedRow row)
    {
        if (error.Problem == Problem.MissingValue && lacking is [_, ..])
            held.Add((error, row));
        else
            writeRowError(error, row);
    }

    /// <summary>The one error of the whole table, with the first row that it stopped.</summary>
    public (MmnGException Error, PipedRow Row)? OfTable()
    {
        if (held.Count == 0 || lacking is null)
            return null;
        PipedRow first = held[0].Row;
        return (MissingInput.Columns(Problem.MissingValue, first, lacking), first);
    }
}
