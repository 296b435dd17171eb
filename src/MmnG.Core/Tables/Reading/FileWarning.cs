namespace MmnG;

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
