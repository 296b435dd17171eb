using static MmnG.Figure;

namespace MmnG;

/// <summary>The report as one HTML page that runs no script and fetches nothing.</summary>
internal static class ReportPage
{
    public static string Write(ReportInput input, IRunObserver observer)
    {
        if (input.IsEmpty)
        {
            throw Problem.NoInput.Error(
                $"Nothing came in, so no report was written. Pipe in rows of Find-MmnGStaffing, "
                    + $"New-MmnGStaffingPlan or Measure-MmnGModelFit, or give -Patience."
            );
        }

        var model = new ReportModel(input);
        MergedWarning[] merged = ReportNotes.MergedWarnings(model, needsPatience: true);
        List<string> warnings = [.. merged.Select(warning => warning.ToString())];
        warnings.ForEach(observer.Warn);

        var quiet = new QuietQueues(model);
        var queues = new QueueSections(model, quiet);
        ReviewedDay[] reviewed = ReviewedDay.Of(model.Reviews);

        // A section with nothing to say is empty.
        Html[] sections =
        [
            FindingsSection.Alert(input.Findings),
            FirstScreen.Of(model, reviewed, merged),
            Html.Section("The team plan", TeamSection.Overview(model.Teams, quiet)),
            Html.Section("The answer", OverviewSection.Of(model, quiet, queues.AreMany, observer.Cancellation)),
            Html.Section("Adjustments", ForecastSection.Adjustments(model.Adjustments)),
            Html.Section("Headcount", HeadcountSection.Of(input.Headcount)),
            Html.Section(ShiftSection.Heading(model.Shifts.IsRoster), ShiftSection.Overview(model.Shifts, quiet)),
            Html.Section(
                $"{ShiftSection.Heading(model.Teams.Shifts.IsRoster)} by team",
                ShiftSection.Overview(model.Teams.Shifts)
            ),
            Html.Section("The days before", ReviewSection.Earlier(reviewed)),
            TeamSection.Details(model.Teams, queues.AreMany),
            queues.ToHtml(observer.Cancellation),
            Html.Section("Back-test", BackTestSection.Of(input.FitTotals)),
            Html.Section(FindingsSection.Heading, FindingsSection.Of(input.Findings)),
            Html.Section("Warnings", Html.List(warnings)),
            Html.Section("Assumptions", Html.List(ReportNotes.Assumptions(model))),
        ];
        return Document(input.Title, sections).ToString();
    }

    private static Html Document(string title, Html[] sections)
    {
        Html viewport = Html.Of($"<meta name=\"viewport\" content=\"width=device-width,initial-scale=1\">");
        Html body = Html.Join(sections.Select(section => Html.Of($"{section}\n")));
        return Html.Of(
            $"""
            <!DOCTYPE html>
            <html lang="en"><head><meta charset="utf-8">{viewport}
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
            <title>{title}</title><style>{Style()}</style></head>
            <body><h1>{title}</h1>
            {body}<footer>Made by MmnG, with the M/M/n+G queue of Zeltyn and Mandelbaum (2005).</footer></body></html>

            """
        );
    }

    private static Html Style()
    {
        Stream styleSheet = typeof(ReportPage).Assembly.GetManifestResourceStream("MmnG.Reporting.Page.Report.css")!;
        using var reader = new StreamReader(styleSheet);
        return Html.Trusted(reader.ReadToEnd());
    }
}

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
        return Html.Of(
            $"<p><b>{finding.Severity}: {PlainWords.Finding(finding.Id)}{calls}.</b> {finding.Message}</p>\n"
        );
    }
}
