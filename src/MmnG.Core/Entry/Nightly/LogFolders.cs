namespace MmnG;

/// <summary>Finds the job's logs: every file that is not hidden, a document or one of its own outputs.</summary>
internal sealed class LogFolders(string outputFolder)
{
    private static readonly HashSet<string> OtherExtensions = new(
        [".md", ".pdf", ".doc", ".docx", ".htm", ".html", ".png", ".jpg", ".ps1", ".psd1", ".cmd", ".ini", ".db"],
        StringComparer.OrdinalIgnoreCase
    );

    private static readonly StringComparison PathComparison =
        Path.DirectorySeparatorChar == '\\' ? StringComparison.OrdinalIgnoreCase : StringComparison.Ordinal;

    // Earlier releases kept each night's patience there.
    private readonly string patienceFolder = Path.Combine(outputFolder, "patience");

    public List<string> LogsIn(string path)
    {
        if (File.Exists(path))
            return [path];
        if (!Directory.Exists(path))
            throw Problem.FileNotFound.Error($"There is no folder '{path}'. Check -LogFolder.");

        List<string> logs;
        try
        {
            logs = [.. Walk(new(path))];
        }
        catch (Exception error) when (Files.IsFailure(error))
        {
            throw Problem.FileAccess.Error($"The logs in '{path}' could not be listed. {error.Message}", error);
        }

        return logs.Count > 0 ? logs : throw Problem.NoInput.Error($"There is no log in '{path}'. Check -LogFolder.");
    }

    private static bool IsHidden(FileSystemInfo entry) => entry.Attributes.HasFlag(FileAttributes.Hidden);

    // A link may lead in a circle. Older runtimes cannot tell it from a folder of OneDrive, which must be read.
    private static bool IsLink(DirectoryInfo folder) =>
#if NET
        folder.LinkTarget is not null;
#else
        Path.DirectorySeparatorChar == '/' && folder.Attributes.HasFlag(FileAttributes.ReparsePoint);
#endif

    private static bool IsSame(DirectoryInfo folder, string path) =>
        string.Equals(folder.FullName, path.TrimEnd(Path.DirectorySeparatorChar), PathComparison);

    private IEnumerable<string> Walk(DirectoryInfo folder)
    {
        IEnumerable<string> own = folder.GetFiles().Where(IsLog).Select(file => file.FullName);
        IEnumerable<string> deeper = folder
            .GetDirectories()
            .Where(MayHoldLogs)
            .OrderBy(inner => inner.Name, StringComparer.OrdinalIgnoreCase)
            .SelectMany(Walk);
        return own.OrderBy(file => file, StringComparer.OrdinalIgnoreCase).Concat(deeper);
    }

    private bool MayHoldLogs(DirectoryInfo folder) =>
        !IsHidden(folder) && !IsLink(folder) && !IsSame(folder, outputFolder) && !IsSame(folder, patienceFolder);

    private bool IsLog(FileInfo file) =>
        !IsHidden(file)
        && !file.Name.StartsWith("~$", StringComparison.Ordinal)
        && !OtherExtensions.Contains(file.Extension)
        && !OutputSet.IsOurs(outputFolder, file.FullName);
}
