namespace MmnG;

/// <summary>
/// Files in a folder that are replaced together or not at all. All are written in full before the first is swapped in.
/// If a swap fails, the others are taken back, and if the process is killed, the next run takes them back.
/// </summary>
internal sealed class OutputSet : IDisposable
{
    public const string Workbook = "staffing.xlsx";
    public const string Report = "report.html";
    public const string Staffing = "staffing.csv";
    public const string Review = "review.csv";

    /// <summary>Begins the name of every file that is there only while a run lasts.</summary>
    public const string WorkPrefix = ".staffing-";

    private static readonly TimeSpan UsualWait = TimeSpan.FromMinutes(2);

    // The first release kept the folder of patience files.
    private static readonly string[] OurBeginnings = [Workbook, Report, Staffing, Review, WorkPrefix, "patience/"];

    private readonly string folder;
    private readonly FileStream folderLock;
    private readonly OutputJournal journal;
    private readonly IRunObserver observer;
    private readonly List<StagedOutput> outputs = [];
    private readonly List<string> newFolders = [];
    private bool isDisposed;

    private OutputSet(string folder, FileStream folderLock, IRunObserver observer)
    {
        this.folder = folder;
        this.folderLock = folderLock;
        this.observer = observer;
        journal = new(folder);
    }

    /// <summary>The full path of each output, in the order of adding.</summary>
    public string[] Paths => [.. outputs.Select(output => Path.GetFullPath(output.FullName))];

    /// <summary>Runs before each step that changes the folder, so that a test can fail there.</summary>
    public Action? BeforeStep { get; set; }

    /// <summary>Makes the folder if need be, waits for any other run in it, and clears up after one that was killed.</summary>
    public static OutputSet Open(string folder, IRunObserver observer, TimeSpan? longestWait = null)
    {
        folder = Path.GetFullPath(folder);
        var set = new OutputSet(folder, Lock(folder, longestWait ?? UsualWait, observer), observer);
        try
        {
            bool wasCutShort = set.journal.IsSwapping;
            set.Settle();
            if (wasCutShort)
                observer.Warn("An earlier run was stopped while it replaced the outputs. Its changes were taken back.");
            return set;
        }
        catch (MmnGException)
        {
            set.folderLock.Dispose();
            throw;
        }
    }

    /// <summary>Whether a job that writes to the folder made this file, which is then no log.</summary>
    public static bool IsOurs(string folder, string path)
    {
        string root = WithSlashes(folder).TrimEnd('/') + "/";
        string file = WithSlashes(path);
        bool ignoresCase = Path.DirectorySeparatorChar == '\\';
        StringComparison comparison = ignoresCase ? StringComparison.OrdinalIgnoreCase : StringComparison.Ordinal;

        // Work files lie beside the target of a link, which may be anywhere.
        if (Path.GetFileName(file).StartsWith(WorkPrefix, comparison))
            return true;
        if (!file.StartsWith(root, comparison))
            return false;

        string name = file[root.Length..];
        return KeptPlans.DayOf(name) is not null || OurBeginnings.Any(ours => name.StartsWith(ours, comparison));
    }

    /// <summary>Writes the content beside its place. Nothing that a reader sees changes yet.</summary>
    public void Add(string relativePath, Action<Stream> write)
    {
        observer.Cancellation.ThrowIfCancellationRequested();
        string parent = Path.GetDirectoryName(Path.Combine(folder, relativePath))!;
        if (!Directory.Exists(parent))
            newFolders.Add(parent);
        Step(Path.Combine(folder, relativePath), () => outputs.Add(journal.Enter(relativePath)));
        StagedOutput output = outputs[^1];
        Step(output.FullName, () => output.Stage(write));
    }

    public void Commit()
    {
        observer.Cancellation.ThrowIfCancellationRequested();
        try
        {
            outputs.ForEach(output => Step(output.FullName, output.RequireUnlocked));
            Step(folder, () => journal.BeginSwaps(outputs));
            outputs.ForEach(output => Step(output.FullName, output.SwapIn));
            Step(folder, journal.EndSwaps);
            newFolders.Clear();
        }
        catch (MmnGException)
        {
            Settle();
            throw;
        }
    }

    public void Dispose()
    {
        if (isDisposed)
            return;
        isDisposed = true;
        try
        {
            Settle();
            newFolders.ForEach(made => Step(made, () => RemoveIfEmpty(made)));
        }
        catch (MmnGException)
        {
            // The journal stays, and the next run settles it or says why it cannot.
        }
        finally
        {
            folderLock.Dispose();
        }
    }

    private static FileStream Lock(string folder, TimeSpan longestWait, IRunObserver observer)
    {
        try
        {
            Directory.CreateDirectory(folder);
            return FolderLock.Take(Path.Combine(folder, WorkPrefix + "lock"), longestWait, observer);
        }
        catch (Exception error) when (Files.IsFailure(error))
        {
            throw Problem.FileAccess.Error(
                $"The output folder '{folder}' cannot be written: {error.Message} Check its path and permissions.",
                error
            );
        }
    }

    private static void RemoveIfEmpty(string path)
    {
        if (Directory.Exists(path) && !Directory.EnumerateFileSystemEntries(path).Any())
            Directory.Delete(path);
    }

    private static string WithSlashes(string path) => Path.GetFullPath(path).Replace(Path.DirectorySeparatorChar, '/');

    private void Step(string path, Action step)
    {
        try
        {
            BeforeStep?.Invoke();
            step();
        }
        catch (Exception error) when (Files.IsFailure(error))
        {
            throw Problem.FileAccess.Error(
                $"'{path}' could not be written, so no output was replaced. "
                    + $"Close it if it is open, and check its permissions and the room on the disk. {error.Message}",
                error
            );
        }
    }

    private void Settle()
    {
        try
        {
            journal.Settle();
        }
        catch (Exception error) when (Files.IsFailure(error))
        {
            throw Problem.FileAccess.Error(
                $"A run that failed may have left old and new outputs in '{folder}', and cannot be taken back yet: "
                    + $"{error.Message} Close any that are open, and run the job again.",
                error
            );
        }
    }
}
