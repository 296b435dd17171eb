namespace MmnG;

/// <summary>One file of an output set. Its new and its old content wait beside it, so that renames suffice.</summary>
internal sealed class StagedOutput
{
    private readonly string target;
    private readonly string staged;
    private readonly string backup;

    public StagedOutput(string folder, string name, string run, bool isInPlace)
    {
        Name = name;
        IsInPlace = isInPlace;
        FullName = Path.Combine(folder, name);
        target = isInPlace ? FullName : FileReplacement.RenamableFile(FullName) ?? FullName;
        string stem = Path.Combine(Path.GetDirectoryName(target)!, OutputSet.WorkPrefix + run);
        staged = stem + ".new";
        backup = stem + ".old";
    }

    /// <summary>Its path within the folder.</summary>
    public string Name { get; }

    public string FullName { get; }

    /// <summary>Whether it is a link that a rename would destroy, and so is overwritten.</summary>
    public bool IsInPlace { get; }

    public bool Exists => File.Exists(target);

    private string PartialBackup => backup + ".part";

    public void Stage(Action<Stream> write)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(staged)!);
        Files.WriteToDisk(staged, write);
    }

    /// <summary>Outside Windows, a rename would not notice that the file is locked.</summary>
    public void RequireUnlocked()
    {
        if (Exists && !IsInPlace)
            File.Open(target, FileMode.Open, FileAccess.Read, FileShare.None).Dispose();
    }

    public void SwapIn()
    {
        if (IsInPlace)
            Overwrite();
        else if (Exists)
            FileReplacement.Swap(staged, target, backup);
        else
            File.Move(staged, target);
    }

    /// <summary>Takes back as much of the swap as was done. It may itself be cut short and repeated.</summary>
    public void Undo(bool isNew)
    {
        bool isSwapped = !File.Exists(staged);
        if (isNew && isSwapped && Exists)
            File.Delete(target);
        if (!File.Exists(backup))
            return;

        if (IsInPlace)
            FileReplacement.InPlace(target, File.ReadAllBytes(backup));
        else if (isSwapped && Exists)
            FileReplacement.Swap(backup, target, PartialBackup);
        else
            FileReplacement.MoveBack(backup, target);
    }

    public void DiscardWorkFiles()
    {
        FileReplacement.Discard(staged);
        FileReplacement.Discard(backup);
        FileReplacement.Discard(PartialBackup);
    }

    // The backup gets its name only when it is whole.
    private void Overwrite()
    {
        using (var old = new FileStream(target, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None))
            Files.WriteToDisk(PartialBackup, copy => old.CopyTo(copy));
        File.Move(PartialBackup, backup);
        FileReplacement.InPlace(target, File.ReadAllBytes(staged));
    }
}
