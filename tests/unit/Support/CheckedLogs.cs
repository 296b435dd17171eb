namespace MmnG.Tests;

/// <summary>Ways to read a log's findings.</summary>
public abstract class CheckedLogs : Logs
{
    private protected const string Header = "CallId,Arrival,Queue,Wait,Outcome,HandleTime\n";

    private protected static readonly DateTime Monday = new(2026, 3, 2);

    private protected static string Row(
        object id,
        DateTime arrival,
        double wait,
        string outcome = "Served",
        string queue = "Sales"
    ) =>
        FormattableString.Invariant(
            $"{id},{arrival:yyyy-MM-dd HH:mm:ss},{queue},{wait},{outcome},{(outcome == "Served" ? "240" : "")}\n"
        );

    private protected List<CallLogFinding> Findings(object input, LogOptions options = null) =>
        Feed(input, new FindingsSink(), options).Findings;

    private protected CallLogFinding Finding(string id, object input, LogOptions options = null) =>
        Assert.Single(Findings(input, options), finding => finding.Id == id);

    /// <summary>The ids of the findings, apart from those that any small log has.</summary>
    private protected string Ids(object input, LogOptions options = null) =>
        string.Join(
            " ",
            Findings(input, options).Select(finding => finding.Id).Except(["FewHangUps", "NoAgents"]).Order()
        );
}
