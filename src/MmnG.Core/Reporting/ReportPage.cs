using static MmnG.Figure;

namespace MmnG;

/// <summary>The report as one HTML page that runs no script and fetches nothing.</summary>
internal sealed class ReportPage
{
    private readonly ReportInput input;
    private readonly CancellationToken cancellation;
    private readonly List<StaffedSeries> staffed;
    private readonly Patience[] patiences;
    private readonly QueueSections queues;
    private readonly List<string> warnings;

    private ReportPage(ReportInput input, IRunObserver observer)
    {
        this.input = input;
        cancellation = observer.Cancellation;
        staffed = StaffedSeries.Split(input.Staffed);
        patiences = DistinctPatiences(input.Patience, staffed);
        queues = new QueueSections(staffed, patiences, input.Fits);
        warnings = [.. ReportNotes.Warnings(staffed, patiences)];
        warnings.ForEach(observer.Warn);

        // This one concerns the page and not its figures, so the caller is not warned of it.
        if (!queues.AllHaveCharts)
        {
            warnings.Add(
                Invariant($"To keep the file small, only the {Limits.ChartedQueues} busiest queues have charts.")
            );
        }
    }

    public static string Write(ReportInput input, IRunObserver observer)
    {
        if (input.IsEmpty)
        {
            throw Problem.NoInput.Error(
                $"Nothing came in, so no report was written. Pipe in rows of Find-MmnGStaffing, "
                    + $"New-MmnGStaffingPlan or Measure-MmnGModelFit, or give -Patience."
            );
        }

        var page = new ReportPage(input, observer);
        return Document(input.Title, page.Sections()).ToString();
    }

    /// <summary>In the order of the page. A section with nothing to say is empty.</summary>
    private Html[] Sections() =>
        [
            Html.Section("The answer", Answers()),
            queues.ToHtml(cancellation),
            Html.Section("Back-test", BackTestSection.Of(input.FitTotals)),
            Html.Section("Warnings", Html.List(warnings)),
            Html.Section("Assumptions", Html.List(ReportNotes.Assumptions(input.Staffed, patiences))),
        ];

    private Html Answers()
    {
        if (staffed.Count == 0)
            return Html.Empty;
        Html answers = Html.Join(staffed.Select(series => AnswerSection.Of(series, cancellation)));
        return Html.Of($"{TotalOfQueues()}{PointerToWarnings()}<div class=\"answers\">{answers}</div>");
    }

    private Html TotalOfQueues()
    {
        // Two series of one queue are alternatives, and a day cannot be added to a week.
        TimeKind? kind = staffed[0].Peak.Time?.Kind;
        bool addUp = staffed.All(series => series.IsWholeQueue && series.IsTimed && series.Peak.Time?.Kind == kind);
        if (staffed.Count == 1 || !addUp)
            return Html.Empty;
        Html hours = Html.Of($"<b>{Count(staffed.Sum(series => series.AgentHours))} agent-hours</b>");
        return Html.Of($"<p>The {staffed.Count} queues, each with its own agents, come to {hours} on the phones.</p>");
    }

    private Html PointerToWarnings()
    {
        if (warnings.Count == 0)
            return Html.Empty;
        return Html.Of($"<p><b>See the {Many(warnings.Count, "warning")} at the end.</b></p>");
    }

    private static Patience[] DistinctPatiences(IEnumerable<Patience> given, IEnumerable<StaffedSeries> staffed)
    {
        IEnumerable<Patience> ofRows = staffed
            .Where(series => series.Peak is { HasPatience: true, Calls: > 0 })
            .Select(series => series.Peak.Traffic.Patience);
        return [.. given.Concat(ofRows).GroupBy(patience => patience.Definition, (_, same) => same.First())];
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
        Stream styleSheet = typeof(ReportPage).Assembly.GetManifestResourceStream("MmnG.Reporting.Report.css")!;
        using var reader = new StreamReader(styleSheet);
        return Html.Trusted(reader.ReadToEnd());
    }
}
