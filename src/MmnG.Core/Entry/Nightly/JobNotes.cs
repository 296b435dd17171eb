using System.Text.RegularExpressions;

namespace MmnG;

/// <summary>Passes each warning on once, and keeps it for the outputs, since nobody watches the console.</summary>
internal sealed class JobNotes(IRunObserver observer) : IRunObserver
{
    private const string ReadingOption = @"-(ExcludeDate|OpeningHours|TimeZone|\w+Column|\w+Value|\w*Queue\w*)\b";

    private readonly HashSet<string> warnedKinds = [];

    public List<CallLogFinding> Findings { get; } = [];

    public string[] Warnings =>
        [.. Findings.Where(finding => finding.Level == Severity.Warning).Select(finding => finding.Message)];

    public CancellationToken Cancellation => observer.Cancellation;

    public void Add(CallLogFinding finding)
    {
        if (Findings.Exists(known => known.Message == finding.Message))
            return;
        Findings.Add(finding);
        if (finding.Level == Severity.Warning)
            observer.Warn(finding.Message);
    }

    public void Warn(string message) => Add(new(PlainWords.JobWarning, Severity.Warning, 0, [], $"{message}"));

    public void Warn(RunWarning warning)
    {
        if (warnedKinds.Add(warning.Kind))
            Warn(warning.Message);
    }

    public void Explain(string message) => observer.Explain(message);

    public void Progress(string activity, double share) => observer.Progress(activity, share);

    /// <summary>The warnings name parameters, which the job takes only as settings.</summary>
    public void SayWhereOptionsGo()
    {
        if (!Array.Exists(Warnings, warning => Regex.IsMatch(warning, ReadingOption)))
            return;
        observer.Warn(
            "Options for reading the log go under Reading in the settings file, "
                + "as in Reading = @{ ExcludeDate = '2026-01-26' }."
        );
    }
}
