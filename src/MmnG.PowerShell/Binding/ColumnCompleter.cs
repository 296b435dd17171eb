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
        string typed = wordToComplete.Trim('\'', '"');
        return HeaderOf(fakeBoundParameters)
            .Where(name => name.Length > 0 && name.StartsWith(typed, StringComparison.OrdinalIgnoreCase))
            .Select(name => new CompletionResult(Quoted(name), name, CompletionResultType.ParameterValue, name));
    }

    private static string[] HeaderOf(IDictionary parameters)
    {
        string[] patterns = Given(parameters, nameof(LogCommand.Path));
        string[] literals = Given(parameters, nameof(LogCommand.LiteralPath));
        string? worksheet = Given(parameters, nameof(LogCommand.Worksheet)).FirstOrDefault();
        try
        {
            List<string> files = Paths.Existing(new SessionState(), patterns, literals);
            return files.Count == 0 ? [] : LogFile.ColumnNames(files[0], new() { Worksheet = worksheet });
        }
        catch (MmnGException)
        {
            // The command line is half typed, and running it will report the fault.
            return [];
        }
    }

    private static string[] Given(IDictionary parameters, string name) =>
        [.. PlainValues.Items(parameters[name]).Select(value => value?.ToString()).OfType<string>()];

    // A header is the log's text, and must not become code on the command line.
    private static string Quoted(string name) =>
        char.IsLetter(name[0]) && name.All(c => char.IsLetterOrDigit(c) || c == '_')
            ? name
            : $"'{CodeGeneration.EscapeSingleQuotedStringContent(name)}'";
}
