namespace MmnG;

/// <summary>Gives the files with the same header one sample. It reads ahead only while that sample lacks something.</summary>
internal sealed class HeaderPools(IReadOnlyList<string> paths, ITableKind kind, TableContext context)
{
    private readonly Dictionary<string, TableHead> poolsByHeader = [];
    private readonly Dictionary<string, string> headersByPath = [];

    /// <summary>The head of a file, with its <see cref="TableHead.Pool"/>.</summary>
    public TableHead Join(string path, TableHead head)
    {
        if (kind is not IPooledKind pooledKind)
            return head;

        string header = HeaderOf(head);
        headersByPath[path] = header;
        if (!poolsByHeader.TryGetValue(header, out TableHead? pool))
        {
            var sample = new PooledSample(head, pooledKind);
            Complete(sample, header, path, rowsTaken: head.Sample.Count);
            poolsByHeader[header] = pool = sample.Head;
        }
        return head with { Pool = pool };
    }

    private static string HeaderOf(TableHead head) => string.Join("\n", head.Names);

    private void Complete(PooledSample sample, string header, string firstPath, int rowsTaken)
    {
        foreach (string path in paths)
        {
            if (sample.IsComplete)
                return;

            bool mayMatch = !headersByPath.TryGetValue(path, out string? known) || known == header;
            if (mayMatch)
                OfferRows(sample, header, path, rowsToSkip: path == firstPath ? rowsTaken : 0);
        }
    }

    private void OfferRows(PooledSample sample, string header, string path, int rowsToSkip)
    {
        try
        {
            using Table? table = TableFile.Open(path, kind, context.Silent());
            headersByPath[path] = table is null ? "" : HeaderOf(table.Head);
            if (table is null || headersByPath[path] != header)
                return;

            for (long row = 0; !sample.IsComplete && table.Next(); row++)
            {
                context.Observer.Cancellation.ThrowIfCancellationRequested();
                if (row >= rowsToSkip)
                    sample.Offer(table);
            }
        }
        catch (MmnGException)
        {
            // Each file tells its faults when it is read in earnest.
        }
    }
}
