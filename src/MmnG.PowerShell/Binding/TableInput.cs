using System.Data;

namespace MmnG.Commands;

/// <summary>Takes tables from paths or the pipeline. Rows are read at once, and files at the end.</summary>
internal sealed class TableInput(SessionState session, string noun, Action<IRecord> readRow)
{
    private readonly List<string> pipedFiles = [];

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
                readRow(new PipedRecord(input));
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
                readRow(new PipedRecord(input));
                break;
        }
    }

    /// <summary>The files of -Path and -LiteralPath, and those that were piped in.</summary>
    public List<string> Files(string[]? patterns, string[]? literals) =>
        Paths.Existing(session, patterns, [.. literals ?? [], .. pipedFiles]);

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
