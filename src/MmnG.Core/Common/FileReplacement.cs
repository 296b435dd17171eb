namespace MmnG;

/// <summary>Puts new content in the place of a file. Whatever fails, the old content is not lost.</summary>
internal static class FileReplacement
{
#if NET
    private const int LongestChainOfLinks = 40;
#endif

    /// <summary>
    /// The file that a rename may replace: the path itself, or where its links lead. Null if that is not certain, since
    /// a rename would then replace the link itself.
    /// </summary>
    public static string? RenamableFile(string path)
    {
#if NET
        // A OneDrive file is a reparse point too, but has no link target.
        var file = new FileInfo(path);
        for (int links = 0; links < LongestChainOfLinks; links++)
        {
            // A link may also lead to a device, which has no length.
            if (file.LinkTarget is not { } target)
                return links == 0 || file is { Exists: true, Length: > 0 } ? file.FullName : null;

            // Where ".." leads depends on the links among the folders.
            if (target.Contains("..", StringComparison.Ordinal))
                return null;
            file = new(Path.Combine(file.DirectoryName!, target));
        }
        return null;
#else
        // .NET Framework can tell neither where a link leads nor a link from a OneDrive file.
        return File.Exists(path) && File.GetAttributes(path).HasFlag(FileAttributes.ReparsePoint) ? null : path;
#endif
    }

    public static void ByRename(string staged, string path) =>
        WithBackup(path, replace: backup => Swap(staged, path, backup), restore: backup => MoveBack(backup, path));

    /// <summary>Renames the staged file to the path, and leaves the old file as the backup.</summary>
    public static void Swap(string staged, string path, string backup)
    {
#if NET
        // The new file keeps the permissions of the old one.
        if (!OperatingSystem.IsWindows())
            File.SetUnixFileMode(staged, File.GetUnixFileMode(path));
#endif
        // Shares refuse to merge metadata, and without a backup name Windows may delete the old file and then fail.
        File.Replace(staged, path, backup, ignoreMetadataErrors: true);
    }

    /// <summary>Overwrites the content and keeps the file, as a link needs.</summary>
    public static void InPlace(string path, byte[] content)
    {
        using var file = new FileStream(path, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.Read, 1);
        if (!file.CanSeek || file.Length == 0)
        {
            file.Write(content, 0, content.Length);
            return;
        }

        using var copy = new MemoryStream();
        file.CopyTo(copy);
        byte[] old = copy.ToArray();
        WithBackup(
            path,
            replace: backup =>
            {
                File.WriteAllBytes(backup, old);
                Overwrite(file, content);
            },
            restore: _ => Overwrite(file, old)
        );
    }

    /// <summary>Both steps get the name of the backup, which is left behind only if both fail.</summary>
    public static void WithBackup(string path, Action<string> replace, Action<string> restore)
    {
        string backup = $"{path}.{Guid.NewGuid():N}.old";
        try
        {
            replace(backup);
        }
        catch (Exception error) when (Files.IsFailure(error) && File.Exists(backup))
        {
            Restore(path, backup, restore, error);
            Discard(backup);
            throw;
        }
        Discard(backup);
    }

    public static void MoveBack(string backup, string path)
    {
        if (!File.Exists(path))
            File.Move(backup, path);
    }

    /// <summary>A scanner or a synchroniser may hold the file, and a leftover is no reason to fail.</summary>
    public static void Discard(string path)
    {
        try
        {
            File.Delete(path);
        }
        catch (Exception error) when (Files.IsFailure(error)) { }
    }

    private static void Restore(string path, string backup, Action<string> restore, Exception cause)
    {
        try
        {
            restore(backup);
        }
        catch (Exception error) when (Files.IsFailure(error))
        {
            throw Problem.FileAccess.Error(
                $"'{path}' cannot be written: {cause.Message} Its old content is in '{backup}'. Rename that to keep it.",
                cause
            );
        }
    }

    private static void Overwrite(FileStream file, byte[] content)
    {
        file.Position = 0;
        file.Write(content, 0, content.Length);
        file.SetLength(content.Length);
        file.Flush(flushToDisk: true);
    }
}
