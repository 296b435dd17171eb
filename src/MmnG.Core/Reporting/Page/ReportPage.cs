using static MmnG.Figure;

namespace MmnG;

/// <summary>The report as one HTML page that runs no script and fetches nothing.</summary>
internal sealed class ReportPage
{
    private readonly ReportInput input;
    private readonly CancellationToken cancellation;
    private readonly List<StaffedSeries> staffed;
    private readonly StaffingGaps gaps;
    private readonly Patience[] patiences;
    private readonly ShiftOverview shifts;
    private readonly QueueSections queues;
    private readonly List<string> warnings;

    private ReportPage(ReportInput input, IRunObserver observer)
    {
        this.input = input;
        cancellation = observer.Cancellation;
        List<StaffedSeries> all = StaffedSeries.Split(input.Staffed);
        gaps = new StaffingGaps(all, input.Forecast);
        staffed = [.. all.Where(series => !gaps.IsUnstaffed(series.Name)).OrderByDescending(series => series.Calls)];
        patiences = DistinctPatiences(input.Patience, staffed);
        shifts = new ShiftOverview(input, all);
        queues = new QueueSections(staffed, patiences, input, gaps, shifts.Queues);
        warnings = [.. ReportNotes.Warnings(gaps), .. shifts.Warnings(), .. ReportNotes.Warnings(staffed, patiences)];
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
            FindingsSection.Alert(input.Findings),
            Html.Section("The answer", Answers()),
            Html.Section("Shifts", ShiftSection.Overview(shifts)),
            queues.ToHtml(cancellation),
            Html.Section("Back-test", BackTestSection.Of(input.FitTotals)),
            Html.Section(FindingsSection.Heading, FindingsSection.Of(input.Findings)),
            Html.Section("Warnings", Html.List(warnings)),
            Html.Section("Assumptions", Html.List(ReportNotes.Assumptions(input, patiences))),
        ];

    private Html Answers()
    {
        if (input.Staffed.Count == 0)
            return ForecastSection.Overview(input.Forecast);
        IEnumerable<Html> answers = staffed
            .Select(series => AnswerSection.Of(series, gaps.Of(series.Name), cancellation))
            .Concat(gaps.All.Where(gap => gap.IsWholeQueue).Select(AnswerSection.Of));
        string? saving = Pooling.InWords(staffed, patiences, cancellation);
        Html pooling = saving is null ? Html.Empty : Html.Paragraph(saving);
        Html overview = Html.Join([QueueTable.Of(staffed, gaps), TotalOfQueues(), pooling, PointerToWarnings()]);
        return Html.Of($"{overview}<div class=\"answers\">{Html.Join(answers)}</div>");
    }

    private Html TotalOfQueues()
    {
        if (!StaffedSeries.AddUp(staffed))
            return Html.Empty;
        Html hours = Html.Of($"<b>{Count(staffed.Sum(series => series.AgentHours))} agent-hours</b>");
        string rest = gaps.All.Any() ? " What was not staffed comes on top of that." : "";
        string subject = $"The {Count(staffed.Count)} queues, each with its own agents,";
        return Html.Of($"<p>{subject} come to {hours} on the phones.{rest}</p>");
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
        Stream styleSheet = typeof(ReportPage).Assembly.GetManifestResourceStream("MmnG.Reporting.Page.Report.css")!;
        using var reader = new StreamReader(styleSheet);
        return Html.Trusted(reader.ReadToEnd());
    }
}
