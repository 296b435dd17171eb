namespace MmnG;

/// <summary>Stops the read at an unreadable row or, with -SkipInvalid, counts it.</summary>
internal sealed class RowFaults(TableContext context)
{
    private const int MostExamples = 3;

    private readonly List<string> examples = [];
    private readonly FileWarning empty = new("are empty");
    private readonly FileWarning unfinished = new("end in such a line");

    public long Skipped { get; private set; }

    public void Report(RowFault fault, Row row)
    {
        if (row.IsCutOff)
        {
            unfinished.Add(() =>
                $"{row.Place}: the last line is unfinished, as when the file is still being written, and was left out."
            );
            return;
        }
        if (!context.Options.SkipInvalid)
            throw fault.Problem.Error($"{row.Place}: {fault.Message} Or pass over such rows with -SkipInvalid.");

        Skipped++;
        if (examples.Count < MostExamples)
            examples.Add($"{row.Place}: {fault.Message}");
    }

    public void ReportEmpty(string path) => empty.Add(() => $"'{path}' is empty.");

    /// <summary>After the last file.</summary>
    public void WarnOfFiles()
    {
        empty.Tell(context.Observer);
        unfinished.Tell(context.Observer);
    }

    /// <param name="whatWasRead">Such as "120 calls".</param>
    public void Summarize(string whatWasRead)
    {
        if (Skipped == 0)
            return;

        string rows = Skipped == 1 ? "row" : "rows";
        string shown = string.Join(" ", examples);
        context.Observer.Warn(Invariant($"Skipped {Skipped} unreadable {rows}, and read {whatWasRead}. {shown}"));
    }
}

/// <summary>Something that many files may have in common, told in one warning when all have been read.</summary>
/// <param name="saidOfAll">What follows their count, such as "are empty".</param>
internal sealed class FileWarning(string saidOfAll)
{
    private string? first;
    private int files;

    public void Add(Func<string> describe)
    {
        first ??= describe();
        files++;
    }

    public void Tell(IRunObserver observer)
    {
        if (first is null)
            return;
        observer.Warn(files == 1 ? first : Invariant($"{first} In all, {files} files {saidOfAll}."));
        first = null;
        files = 0;
    }
}
