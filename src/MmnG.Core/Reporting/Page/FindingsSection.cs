using static MmnG.Figure;

namespace MmnG;

/// <summary>What Test-MmnGCallLog found, gravest first.</summary>
internal static class FindingsSection
{
    public const string Heading = "Findings in the call log";

    private static readonly string[] Order =
    [
        nameof(Severity.Error),
        nameof(Severity.Warning),
        nameof(Severity.Information),
    ];

    public static Html Of(IReadOnlyList<FindingRow> findings) =>
        Html.Join(findings.OrderBy(finding => Array.IndexOf(Order, finding.Severity)).Select(Entry));

    /// <summary>For the top of the page, so that nobody takes its figures without knowing of an error.</summary>
    public static Html Alert(IReadOnlyList<FindingRow> findings)
    {
        int errors = findings.Count(finding => finding.Severity == nameof(Severity.Error));
        if (errors == 0)
            return Html.Empty;
        string words = $"The call log has {Many(errors, "error")}, so figures from it may be wrong. See “{Heading}”.";
        return Html.Of($"<p class=\"gap\"><b>{words}</b></p>");
    }

    private static Html Entry(FindingRow finding)
    {
        string calls = finding.Calls > 0 ? $", {Many(finding.Calls, "call")}" : "";
        return Html.Of($"<p><b>{finding.Severity}: {finding.Id}{calls}.</b> {finding.Message}</p>\n");
    }
}
