namespace MmnG.Commands;

/// <summary>Resolves paths as PowerShell does: against its own location, with its drives and wildcards.</summary>
internal static class Paths
{
    public static string Literal(SessionState session, string path)
    {
        try
        {
            string resolved = session.Path.GetUnresolvedProviderPathFromPSPath(path, out ProviderInfo provider, out _);
            if (provider.Name != "FileSystem")
            {
                throw Problem.InvalidValue.Error(
                    $"{Wording.Quote(path)} is not a path to a file. Give one on a file system."
                );
            }

            return resolved;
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
            files.AddRange(Expand(session, pattern));
        foreach (string literal in literals ?? [])
            files.Add(ExistingFile(session, literal));
        return [.. files.Distinct()];
    }

    private static string[] Expand(SessionState session, string pattern)
    {
        if (!WildcardPattern.ContainsWildcardCharacters(pattern) || File.Exists(Literal(session, pattern)))
            return [ExistingFile(session, pattern)];
        string[] matches = Matches(session, pattern);
        if (matches.Length == 0)
            throw Problem.FileNotFound.Error($"No file matches '{pattern}'. Check the path.");
        return matches;
    }

    private static string[] Matches(SessionState session, string pattern)
    {
        try
        {
            IEnumerable<string> paths = session.Path.GetResolvedProviderPathFromPSPath(pattern, out _);
            return [.. paths.Where(File.Exists).OrderBy(path => path, StringComparer.Ordinal)];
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
        {
            throw Problem.FileNotFound.Error(
                $"'{file}' is a folder. Give its files, such as '{Path.Combine(path, "*.csv")}'."
            );
        }

        if (!File.Exists(file))
            throw Problem.FileNotFound.Error($"There is no file '{file}'. Check the path.");
        return file;
    }
}
