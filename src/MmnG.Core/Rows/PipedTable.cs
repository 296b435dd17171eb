namespace MmnG;

/// <summary>
/// Settles for piped rows what only a whole table shows: what a blank number of calls means, and which queue is a
/// total. Rows pass on at once until one raises such a question. From there they wait, so that their order is kept.
/// </summary>
internal sealed class PipedTable(Action<RunWarning> warn)
{
    private readonly CountColumn counts = new();
    private readonly TotalQueues totals = new();
    private readonly PipedLayouts layouts = new(warn);
    private readonly List<PipedRow> waiting = [];
    private bool hasBlank;

    /// <summary>Takes the next row, and gives those that can be used now.</summary>
    public PipedRow[] Add(PipedRow row)
    {
        layouts.See(row);
        double? calls = PipedRow.IfReadable(row, static cells => cells.Calls);
        counts.See(calls);
        hasBlank |= calls is null && MayMeanNone(row);
        if (MayBeTotal(row))
            totals.Add(row.Queue, row.Whereabouts.Time, calls ?? RateOf(row));

        bool mustWait = totals.HasSuspect || (hasBlank && !counts.WritesZero);
        if (!mustWait && waiting.Count == 0)
            return [row];

        waiting.Add(row);
        return mustWait ? [] : Release();
    }

    /// <summary>The rows that have waited for the end.</summary>
    public PipedRow[] Finish()
    {
        if (totals.HasSuspect && totals.HasBlocks())
            layouts.WarnOfQueueBlocks();
        if (totals.Find("the piped rows", warn) is { } total)
            waiting.RemoveAll(row => MayBeTotal(row) && row.Queue == total);

        foreach (PipedRow row in waiting.Where(MayMeanNone))
            row.CallsOfBlank = counts.BlankSoFar;
        return Release();
    }

    // Our own rows come from a table that has been settled, or from a log, in which each call has one queue.
    private static bool MayBeTotal(PipedRow row)
    {
        RowShape shape = row.Shape;
        bool isOurs = shape.HasOurFigures || (shape.IsOurs && shape.HasAny(ColumnNames.Deviation));
        return shape.Queue.Length > 0 && !isOurs && (shape.HasAny(shape.Count) || shape.HasAny(ColumnNames.Rate));
    }

    private static double? RateOf(PipedRow row) =>
        PipedRow.IfReadable(row, static cells => cells.Number(ColumnNames.Rate));

    // A blank that Import-MmnGInterval has left is unknown already.
    private static bool MayMeanNone(PipedRow row) =>
        row.Source is not TableInterval
        && row.Shape.HasAny(row.Shape.Count)
        && row.Find([.. row.Shape.Count, .. ColumnNames.Rate]) is null
        && PipedRow.IfReadable(row, ShowsCalls) == false;

    private static bool? ShowsCalls(PipedRow row) =>
        CountColumn.ShowsCalls(
            row.Number(row.Shape.Answered),
            row.Number(row.Shape.Abandoned),
            HandleTimeColumn.Read(row)
        );

    private PipedRow[] Release()
    {
        PipedRow[] rows = [.. waiting];
        waiting.Clear();
        return rows;
    }
}
