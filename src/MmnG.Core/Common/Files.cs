namespace MmnG;

/// <summary>Reading and writing files, with failures as our own errors.</summary>
internal static class Files
{
    /// <summary>Shares the file, since the phone system may still be writing it.</summary>
    public static FileStream OpenRead(string path)
    {
        try
        {
            return new(
                path,
                FileMode.Open,
                FileAccess.Read,
                FileShare.ReadWrite | FileShare.Delete,
                bufferSize: 1,
                FileOptions.SequentialScan
            );
        }
        catch (Exception error) when (error is FileNotFoundException or DirectoryNotFoundException)
        {
            throw Problem.FileNotFound.Error($"There is no file '{path}'. Check the path.", error);
        }
        catch (Exception error) when (IsFailure(error))
        {
            throw Problem.FileAccess.Error(
                $"'{path}' cannot be read: {error.Message} Check that it is a file, and its permissions.",
                error
            );
        }
    }

    public static string ReadText(string path, long mostBytes)
    {
        using FileStream stream = OpenRead(path);
        if (stream.Length > mostBytes)
        {
            long mostMegabytes = mostBytes >> 20;
            throw Problem.LimitExceeded.Error(
                $"'{path}' is larger than the limit of {mostMegabytes} MB. Check that it is the right file."
            );
        }
        using var reader = new StreamReader(stream);
        return reader.ReadToEnd();
    }

    /// <summary>Writes beside the target and renames, so that a reader finds the old or the new file, whole.</summary>
    public static void WriteAtomically(string path, Action<Stream> write, bool overwrite)
    {
        string suffix = $".{Guid.NewGuid():N}.tmp";
        try
        {
            if (FileReplacement.RenamableFile(path) is { } file)
                WriteAndRename(file + suffix, file, write, overwrite);
            else
                WriteThroughLink(path, write, overwrite);
        }
        catch (Exception error) when (IsFailure(error))
        {
            string reason = error.Message.Replace(suffix, "");
            throw Problem.FileAccess.Error(
                $"'{path}' cannot be written: {reason} Check that its folder exists and is writable.",
                error
            );
        }
    }

    public static void WriteAtomically(string path, string text, bool overwrite) =>
        WriteAtomically(path, WriterOf(text), overwrite);

    /// <summary>Writes the text as UTF-8, without a byte order mark.</summary>
    public static Action<Stream> WriterOf(string text)
    {
        byte[] bytes = Encoding.UTF8.GetBytes(text);
        return stream => stream.Write(bytes, 0, bytes.Length);
    }

    public static bool IsFailure(Exception error) => error is IOException or UnauthorizedAccessException;

    /// <summary>Makes a new file, and returns once the disk has it.</summary>
    public static void WriteToDisk(string path, Action<Stream> write)
    {
        using var stream = new FileStream(path, FileMode.CreateNew, FileAccess.Write);
        write(stream);
        stream.Flush(flushToDisk: true);
    }

    private static void WriteAndRename(string staged, string path, Action<Stream> write, bool overwrite)
    {
        try
        {
            WriteToDisk(staged, write);
            MoveIntoPlace(staged, path, overwrite);
        }
        finally
        {
            FileReplacement.Discard(staged);
        }
    }

    // The target is touched only once all of the content is there.
    private static void WriteThroughLink(string link, Action<Stream> write, bool overwrite)
    {
        if (!overwrite)
            throw Exists(link);
        using var content = new MemoryStream();
        write(content);
        FileReplacement.InPlace(link, content.ToArray());
    }

    private static MmnGException Exists(string path) =>
        Problem.FileExists.Error($"'{path}' exists already. Choose another path, or leave out -NoClobber.");

    private static void MoveIntoPlace(string staged, string path, bool overwrite)
    {
        if (!File.Exists(path))
            File.Move(staged, path);
        else if (overwrite)
            FileReplacement.ByRename(staged, path);
        else
            throw Exists(path);
    }
}
