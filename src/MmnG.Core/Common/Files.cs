using System.Text;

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
                1,
                FileOptions.SequentialScan
            );
        }
        catch (Exception error) when (error is FileNotFoundException or DirectoryNotFoundException)
        {
            throw Problem.FileNotFound.Error($"There is no file '{path}'. Check the path.", error);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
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
            throw Problem.LimitExceeded.Error(
                $"'{path}' is larger than the limit of {mostBytes >> 20} MB. Check that it is the right file."
            );
        using var reader = new StreamReader(stream);
        return reader.ReadToEnd();
    }

    /// <summary>Writes beside the target and renames, so that a reader finds the old file or the new one, whole.</summary>
    public static void WriteAtomically(string path, string text, bool overwrite)
    {
        string staged = $"{path}.{Guid.NewGuid():N}.tmp";
        try
        {
            using (var stream = new FileStream(staged, FileMode.CreateNew, FileAccess.Write))
            {
                byte[] bytes = new UTF8Encoding(false).GetBytes(text);
                stream.Write(bytes, 0, bytes.Length);
                stream.Flush(flushToDisk: true);
            }
            if (!File.Exists(path))
                File.Move(staged, path);
            else if (overwrite)
                Replace(staged, path);
            else
                throw Problem.FileExists.Error(
                    $"'{path}' exists already. Choose another path, or leave out -NoClobber."
                );
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw Problem.FileAccess.Error(
                $"'{path}' cannot be written: {error.Message.Replace(staged, path)} Check that its folder exists and is writable.",
                error
            );
        }
        finally
        {
            if (File.Exists(staged))
                File.Delete(staged);
        }
    }

    private static void Replace(string staged, string path)
    {
#if NET
        if (!OperatingSystem.IsWindows())
            File.SetUnixFileMode(staged, File.GetUnixFileMode(path));
#endif
        File.Replace(staged, path, null);
    }
}
