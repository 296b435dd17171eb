namespace MmnG;

/// <summary>
/// What a run is doing to a folder, on disk, so that the next can clear up after it. One file lists the outputs, each
/// before it is staged. Another exists only during the swaps, and lists the outputs that had no file before.
/// </summary>
internal sealed class OutputJournal(string folder)
{
    private const string InPlace = "overwrite";
    private const string ByRename = "rename";

    private readonly string outputList = Path.Combine(folder, OutputSet.WorkPrefix + "journal");
    private readonly string swapMark = Path.Combine(folder, OutputSet.WorkPrefix + "swapping");

    public bool IsSwapping => File.Exists(swapMark);

    public StagedOutput Enter(string name)
    {
        string run = Guid.NewGuid().ToString("N");
        bool isInPlace = FileReplacement.RenamableFile(Path.Combine(folder, name)) is null;
        using var list = new FileStream(outputList, FileMode.Append, FileAccess.Write);
        Files.WriterOf($"{run}\t{(isInPlace ? InPlace : ByRename)}\t{name}\n")(list);
        list.Flush(flushToDisk: true);
        return new(folder, name, run, isInPlace);
    }

    public void BeginSwaps(IEnumerable<StagedOutput> outputs)
    {
        IEnumerable<string> newNames = outputs.Where(output => !output.Exists).Select(output => output.Name);
        Files.WriteToDisk(swapMark, Files.WriterOf(string.Join("\n", newNames)));
    }

    /// <summary>From here on, the new files stay.</summary>
    public void EndSwaps() => File.Delete(swapMark);

    /// <summary>Takes back swaps that did not end, and removes all work files. If that fails, the journal stays.</summary>
    public void Settle()
    {
        List<StagedOutput> outputs = Entered();
        if (IsSwapping)
        {
            string[] newNames = File.ReadAllLines(swapMark);
            outputs.ForEach(output => output.Undo(isNew: newNames.Contains(output.Name)));
            EndSwaps();
        }
        outputs.ForEach(output => output.DiscardWorkFiles());
        File.Delete(outputList);
    }

    // A line that was cut short has no files yet.
    private List<StagedOutput> Entered()
    {
        List<StagedOutput> outputs = [];
        foreach (string line in File.Exists(outputList) ? File.ReadAllLines(outputList) : [])
        {
            if (line.Split('\t') is [var run, var way, var name] && Guid.TryParse(run, out _) && IsWithinFolder(name))
                outputs.Add(new(folder, name, run, way == InPlace));
        }
        return outputs;
    }

    private static bool IsWithinFolder(string name) =>
        name.Length > 0
        && name.IndexOfAny(Path.GetInvalidPathChars()) < 0
        && !Path.IsPathRooted(name)
        && !name.Contains("..");
}
