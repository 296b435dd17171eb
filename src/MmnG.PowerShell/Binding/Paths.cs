namespace MmnG.Commands;

/// <summary>Resolves paths as PowerShell does: against its own location, with its drives and wildcards.</summary>
internal static class Paths
{
    public static string Literal(SessionState session, string path)
    {
        try
        {
            string resolved = session.Path.GetUnresolvedProviderPathFromPSPath(path, out ProviderInfo provider, out _);
            return provider.Name == "FileSystem"
                ? resolved
                : throw Problem.InvalidValue.Error(
                    $"{Wording.Quote(path)} is not a path to a file. Give one on a file system."
                );
        }
        catch (Exception error) when (error is SessionStateException or ArgumentException or NotSupportedException)
        {
            throw Problem.FileNotFound.Error($"{Wording.Quote(path)} is not a path: {error.Message}", error);
        }
    }

    /// <summary>Each file once, in order. A name with brackets that exists is taken as it stands.</summary>
    public static List<string> Existing(
        SessionState session,
        IEnumerable<string>? patterns,
        IEnumerable<string>? literals
    )
    {
        List<string> files = [];
        foreach (string pattern in patterns ?? [])
        {
            if (!WildcardPattern.ContainsWildcardCharacters(pattern) || File.Exists(Literal(session, pattern)))
                files.Add(ExistingFile(session, pattern));
            else
                files.AddRange(
                    Matches(session, pattern) is [_, ..] matches
                        ? matches
                        : throw Problem.FileNotFound.Error($"No file matches '{pattern}'. Check the path.")
                );
        }
        files.AddRange((literals ?? []).Select(path => ExistingFile(session, path)));
        return [.. files.Distinct()];
    }

    private static string[] Matches(SessionState session, string pattern)
    {
        try
        {
            return
            [
                .. session
                    .Path.GetResolvedProviderPathFromPSPath(pattern, out _)
                    .Where(File.Exists)
                    .OrderBy(path => path, StringComparer.Ordinal),
            ];
        }
        catch (Exception error) when (error is SessionStateException or WildcardPatternException)
        {
            return [];
        }
    }

    private static string ExistingFile(SessionState session, string path)
    {
        string file = Literal(session, path);
        if (Directory.Exists(file))
            throw Problem.FileNotFound.Error(
                $"'{file}' is a folder. Give its files, such as '{Path.Combine(path, "*.csv")}'."
            );
        return File.Exists(file)
            ? file
            : throw Problem.FileNotFound.Error($"There is no file '{file}'. Check the path.");
    }
}
