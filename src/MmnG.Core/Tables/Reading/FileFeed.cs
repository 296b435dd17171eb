namespace MmnG;

/// <summary>Reads files together, since one may settle an ambiguity for another.</summary>
internal sealed class FileFeed(IReadOnlyList<string> paths, ITableKind kind, TableContext context, RowFaults faults)
{
    private const int RowsBetweenReports = 1 << 14;

    // Each kind of ambiguity is looked for in the other files once, however many files ask.
    private readonly Dictionary<Type, Survey> surveys = [];
    private readonly HeaderPools pools = new(paths, kind, context);
    private int filesRead;

    public void ReadAll()
    {
        using var files = new FileQueue(paths, kind, context, holdsRows: true);
        for (filesRead = 0; filesRead < paths.Count; filesRead++)
        {
            using Table? table = files.OpenNext();
            Read(paths[filesRead], table);
        }
    }

    private void Read(string path, Table? table)
    {
        if (table is null)
        {
            faults.ReportEmpty(path);
            return;
        }

        if (filesRead > 0)
            ReportProgress(table, shareOfFile: 0);

        IRowReader reader = kind.CreateReader(pools.Join(path, table.Head));
        context.ExplainOnce(table.Head.Source, $"{table.Description}; {reader.Description}");
        ReadRows(table, new RowLoop(reader, new SecondPass(this, path), faults));
    }

    [MethodImpl(Compilation.Hot)]
    private void ReadRows(Table table, RowLoop loop)
    {
        for (long rows = 1; table.Next(); rows++)
        {
            loop.TryRead(table);
            if (rows % RowsBetweenReports == 0)
                ReportProgress(table, table.ShareRead);
        }
        loop.Finish();
    }

    private void ReportProgress(Table table, double shareOfFile)
    {
        context.Observer.Cancellation.ThrowIfCancellationRequested();
        context.Observer.Progress($"Reading {table.Head.Source}", (filesRead + shareOfFile) / paths.Count);
    }

    private void ShowFiles(Ambiguity ambiguity, string ownPath)
    {
        if (ambiguity is SharedAmbiguity known && TryBorrowAtOnce(known, ownPath))
            return;

        using (Table? table = TableFile.Open(ownPath, kind, context))
        {
            if (table is not null)
                ShowRows(ambiguity, table);
        }

        if (ambiguity is SharedAmbiguity { IsSettled: false } shared)
            shared.Borrow(SurveyOthers(shared, ownPath).Settled);
    }

    // A file that the survey went through in vain need not be gone through again.
    private bool TryBorrowAtOnce(SharedAmbiguity ambiguity, string ownPath)
    {
        if (surveys.TryGetValue(ambiguity.GetType(), out Survey? survey) && survey.OpenPaths.Contains(ownPath))
            ambiguity.Borrow(survey.Settled);
        return ambiguity.IsSettled;
    }

    private Survey SurveyOthers(SharedAmbiguity ambiguity, string ownPath)
    {
        if (surveys.TryGetValue(ambiguity.GetType(), out Survey? known))
            return known;

        var survey = new Survey([], []);
        string[] others = [.. paths.Where(path => path != ownPath)];

        // Each file gives its warnings when it is read in earnest.
        using var files = new FileQueue(others, kind, context.Silent(), holdsRows: false);
        foreach (string path in others)
        {
            using Table? table = files.OpenNext();
            if (table is null)
                continue;

            Ambiguity counterpart = ambiguity.CounterpartIn(kind.CreateReader(pools.Join(path, table.Head)).Cells);
            ShowRows(counterpart, table);
            if (counterpart.IsSettled)
                survey.Settled.Add(counterpart);
            else
                survey.OpenPaths.Add(path);
            ReportProgress(table, shareOfFile: 0);
        }
        surveys[ambiguity.GetType()] = survey;
        return survey;
    }

    private void ShowRows(Ambiguity ambiguity, Table table)
    {
        for (long rows = 1; !ambiguity.IsSettled && table.Next(); rows++)
        {
            ambiguity.Observe(table);
            if (rows % RowsBetweenReports == 0)
                ReportProgress(table, table.ShareRead);
        }
    }

    /// <summary>The counterparts of an ambiguity that their files settled, and the files that left it open.</summary>
    private sealed record Survey(List<Ambiguity> Settled, HashSet<string> OpenPaths);

    /// <summary>A file can be read twice, so no row has to be kept.</summary>
    private sealed class SecondPass(FileFeed feed, string path) : IEvidence
    {
        public string Source => $"'{path}'";

        public bool TryShowTo(Ambiguity ambiguity)
        {
            feed.ShowFiles(ambiguity, path);
            return true;
        }
    }
}
