using System.Management.Automation.Language;

namespace MmnG.Commands;

/// <summary>Completes column names from the header of the file already on the command line.</summary>
public sealed class ColumnCompleter : IArgumentCompleter
{
    public IEnumerable<CompletionResult> CompleteArgument(
        string commandName,
        string parameterName,
        string wordToComplete,
        CommandAst commandAst,
        IDictionary fakeBoundParameters
    )
    {
        string[] Given(string name) =>
            [.. Values.Items(fakeBoundParameters[name]).Select(value => value?.ToString()).OfType<string>()];
        string[] names;
        try
        {
            List<string> files = Paths.Existing(new SessionState(), Given("Path"), Given("LiteralPath"));
            names =
                files.Count == 0
                    ? []
                    : LogFile.ColumnNames(files[0], new() { Worksheet = Given("Worksheet").FirstOrDefault() });
        }
        catch (MmnGException)
        {
            return [];
        }

        return names
            .Where(name =>
                name.Length > 0 && name.StartsWith(wordToComplete.Trim('\'', '"'), StringComparison.OrdinalIgnoreCase)
            )
            .Select(name => new CompletionResult(Quoted(name), name, CompletionResultType.ParameterValue, name));
    }

    // A header is the log's text, and must not become code on the command line.
    private static string Quoted(string name) =>
        char.IsLetter(name[0]) && name.All(c => char.IsLetterOrDigit(c) || c == '_')
            ? name
            : $"'{CodeGeneration.EscapeSingleQuotedStringContent(name)}'";
}
