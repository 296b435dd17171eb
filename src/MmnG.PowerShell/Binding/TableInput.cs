using System.Data;

namespace MmnG.Commands;

/// <summary>Takes tables from paths or the pipeline. Rows are read at once, and files at the end.</summary>
internal sealed class TableInput(SessionState session, string noun, Action<IRecord> readRow)
{
    private static readonly string[] PathProperties = ["PSPath", "LiteralPath"];

    private readonly List<string> pipedFiles = [];

    // Looking for a path in every row would slow a long log, so the first row ends that.
    private bool hasRows;

    public void RequireOneSource(bool hasPath, bool hasPipeline)
    {
        if (hasPath && hasPipeline)
        {
            throw Problem.ConflictingValues.Error(
                $"A {noun} came both by -Path and from the pipeline. Give it one way."
            );
        }
    }

    public void Take(PSObject? input)
    {
        switch (input?.BaseObject)
        {
            case null or DirectoryInfo:
                break;
            case PSCustomObject or IDictionary:
                TakeRowOrFile(input);
                break;
            case FileInfo file:
                pipedFiles.Add(file.FullName);
                break;
            case PathInfo path:
                pipedFiles.Add(path.Path);
                break;
            case string text:
                TakePath(text);
                break;
            case DataTable or IEnumerable:
                foreach (object item in LanguagePrimitives.GetEnumerable(input.BaseObject))
                    Take(item is null ? null : PSObject.AsPSObject(item));
                break;
            default:
                TakeRowOrFile(input);
                break;
        }
    }

    /// <summary>The files of -Path and -LiteralPath, and those that were piped in.</summary>
    public List<string> Files(string[]? patterns, string[]? literals) =>
        Paths.Existing(session, patterns, [.. literals ?? [], .. pipedFiles]);

    // This binds PSPath by hand, since PowerShell's binding by property name would run for every row.
    private void TakeRowOrFile(PSObject input)
    {
        if (!hasRows && PathOf(input) is { } path)
        {
            if (input.Properties["PSIsContainer"]?.Value is not true)
                pipedFiles.Add(path);
            return;
        }
        hasRows = true;
        readRow(new PipedRecord(input));
    }

    private static string? PathOf(PSObject input) =>
        PathProperties
            .Select(name => input.Properties[name]?.Value?.ToString())
            .FirstOrDefault(path => path?.Length > 0);

    private void TakePath(string text)
    {
        if (text.Length == 0 || !File.Exists(Paths.Literal(session, text)))
        {
            throw Problem.FileNotFound.Error(
                $"Piped text is taken as a path, and there is no file {Wording.Quote(text)}. "
                    + $"To read lines of a {noun}, give its -Path."
            );
        }

        pipedFiles.Add(text);
    }
}
