namespace MmnG;

/// <summary>The rows that an ambiguity may observe: a file opened again, or the piped rows held back.</summary>
internal interface IEvidence
{
    /// <summary>Their name in a message.</summary>
    string Source { get; }

    /// <summary>Shows rows until the ambiguity is settled. False if it is not, and more rows are yet to come.</summary>
    bool TryShowTo(Ambiguity ambiguity);
}

/// <summary>
/// Reads the rows of one table, from a file or the pipeline alike. A row that meets an ambiguous cell has no effect;
/// the ambiguity is shown the evidence and concludes, and the row is read again.
/// </summary>
internal sealed class RowLoop(IRowReader reader, IEvidence evidence, RowFaults faults)
{
    private Ambiguity? open;

    /// <summary>False if the row must be offered again when there is more evidence.</summary>
    [MethodImpl(Compilation.Inline)]
    public bool TryRead(Row row)
    {
        while (open is null || TrySettle(open))
        {
            RowFault? fault = reader.Read(row);
            if (fault is null)
                return true;

            open = fault.Ambiguity;
            if (open is null)
            {
                faults.Report(fault, row);
                return true;
            }
        }
        return false;
    }

    public void Finish() => reader.Finish();

    private bool TrySettle(Ambiguity ambiguity)
    {
        if (!evidence.TryShowTo(ambiguity))
            return false;

        ambiguity.Conclude(evidence.Source);
        open = null;
        return true;
    }
}
