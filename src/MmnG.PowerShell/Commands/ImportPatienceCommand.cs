namespace MmnG.Commands;

[Cmdlet(VerbsData.Import, "MmnGPatience")]
[OutputType(typeof(PatienceEstimate), typeof(ParametricPatience))]
public sealed class ImportPatienceCommand : MmnGCommand
{
    [Parameter(Position = 0, ValueFromPipeline = true), SupportsWildcards, ValidateNotNullOrEmpty]
    public string[]? Path { get; set; }

    [Parameter(ValueFromPipelineByPropertyName = true), Alias("PSPath", "LP"), ValidateNotNullOrEmpty]
    public string[]? LiteralPath { get; set; }

    private protected override void Process()
    {
        // A piped file binds to both, and only its LiteralPath is sure to be whole.
        bool isPipedFile = LiteralPath is not null && MyInvocation.ExpectingInput;
        List<string> files = Paths.Existing(SessionState, isPipedFile ? null : Path, LiteralPath);
        if (files.Count == 0)
            throw Problem.NoInput.Error($"No file was given. Give -Path, or pipe in files.");
        foreach (string file in files)
        {
            string json = Files.ReadText(file, Limits.PatienceFileBytes);
            WriteObject(PatienceJson.Read(json, $"'{file}'"), enumerateCollection: true);
        }
    }
}
