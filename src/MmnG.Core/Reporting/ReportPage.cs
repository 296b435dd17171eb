namespace MmnG;

/// <summary>The report as one HTML page that runs no script and fetches nothing.</summary>
internal static class ReportPage
{
    public static string Write(ReportInput input, IRunObserver observer)
    {
        if (input.Staffed.Count + input.Fits.Count + input.FitTotals.Count + input.Patience.Count == 0)
            throw Problem.NoInput.Error(
                $"Nothing came in, so no report was written. Pipe in rows of Find-MmnGStaffing, New-MmnGStaffingPlan or Measure-MmnGModelFit, or give -Patience."
            );

        List<StaffedSeries> staffed = StaffedSeries.Split(input.Staffed);
        Patience[] patiences =
        [
            .. input
                .Patience.Concat(
                    staffed
                        .Where(series => series.Peak is { HasPatience: true, Calls: > 0 })
                        .Select(series => series.Peak.Traffic.Patience)
                )
                .GroupBy(patience => patience.Definition, (_, same) => same.First()),
        ];
        string[] queues =
        [
            .. staffed
                .OrderByDescending(series => series.Calls)
                .Select(series => series.Peak.Queue)
                .Concat(input.Fits.Select(row => row.Queue))
                .Concat(patiences.Select(patience => patience.Queue))
                .Select(queue => queue ?? "")
                .Distinct(StringComparer.OrdinalIgnoreCase),
        ];
        HashSet<string> charted = new(
            queues.Where(queue => queue.Length > 0).Take(Limits.ChartedQueues).Append(""),
            StringComparer.OrdinalIgnoreCase
        );

        List<string> warnings = [.. ReportNotes.Warnings(staffed, patiences)];
        warnings.ForEach(observer.Warn);
        if (queues.Any(queue => !charted.Contains(queue)))
            warnings.Add(
                Invariant($"To keep the file small, only the {Limits.ChartedQueues} busiest queues have charts.")
            );

        Html Details(string queue)
        {
            observer.Cancellation.ThrowIfCancellationRequested();
            bool IsOwn(string? name) => CellText.Is(name ?? "", queue);
            FitRow[] fits = [.. input.Fits.Where(row => IsOwn(row.Queue))];
            Html[] parts =
            [
                .. staffed
                    .Where(series => IsOwn(series.Peak.Queue) && charted.Contains(queue))
                    .Select(series =>
                        Part(
                            IsOwn(series.Name) ? "Staffing" : $"Staffing: {series.Name}",
                            Html.Grid([.. DayCharts.Of(series), .. PeakCharts.Of(series)])
                        )
                    ),
                .. patiences
                    .Where(patience => IsOwn(patience.Queue) && charted.Contains(queue))
                    .Select(patience => Part("Callers' patience", PatienceSection.Of(patience))),
                Part("Back-test", fits.Length > 0 ? BackTestSection.Of(fits, charted.Contains(queue)) : Html.Empty),
            ];
            return Section(
                queue.Length > 0 ? queue
                    : queues.Length > 1 ? "All queues"
                    : "In detail",
                Html.Join(parts)
            );
        }

        return Html.Of(
                $"""
                <!DOCTYPE html>
                <html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width,initial-scale=1">
                <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
                <title>{input.Title}</title><style>{Style()}</style></head>
                <body><h1>{input.Title}</h1>
                {Section("The answer", Answers(staffed, warnings.Count, observer))}
                {Html.Join(
                    queues.OrderBy(queue => queue.Length == 0).ThenBy(
                        queue => queue,
                        StringComparer.OrdinalIgnoreCase
                    ).Select(Details)
                )}
                {Section("Back-test", input.FitTotals.Count > 0 ? BackTestSection.Of(input.FitTotals) : Html.Empty)}
                {Section("Warnings", List(warnings))}
                {Section("Assumptions", List([.. ReportNotes.Assumptions(input.Staffed, patiences)]))}
                <footer>Made by MmnG, with the M/M/n+G queue of Zeltyn and Mandelbaum (2005).</footer></body></html>

                """
            )
            .ToString();
    }

    private static Html Answers(List<StaffedSeries> staffed, int warnings, IRunObserver observer)
    {
        if (staffed.Count == 0)
            return Html.Empty;
        bool addUp =
            staffed.Count > 1
            && staffed.All(series =>
                series.IsTimed
                && series.Peak.Time?.Kind == staffed[0].Peak.Time?.Kind
                && series.Name.Length > 0
                && CellText.Is(series.Name, series.Peak.Queue ?? "")
            );
        Html total = addUp
            ? Html.Of(
                $"<p>The {staffed.Count} queues, each with its own agents, come to <b>{Figure.Count(staffed.Sum(series => series.AgentHours))} agent-hours</b> on the phones.</p>"
            )
            : Html.Empty;
        Html pointer =
            warnings > 0
                ? Html.Of($"<p><b>See the {Figure.Many(warnings, "warning")} at the end.</b></p>")
                : Html.Empty;
        return Html.Of(
            $"{total}{pointer}<div class=\"answers\">{Html.Join(staffed.Select(series => AnswerSection.Of(series, observer.Cancellation)))}</div>"
        );
    }

    private static Html Section(string heading, Html body) =>
        body.ToString().Length == 0 ? body : Html.Of($"<section><h2>{heading}</h2>\n{body}</section>\n");

    private static Html Part(string heading, Html body) =>
        body.ToString().Length == 0 ? body : Html.Of($"<h3>{heading}</h3>\n{body}");

    private static Html List(List<string> items) =>
        items.Count == 0
            ? Html.Empty
            : Html.Of($"<ul>{Html.Join(items.Select(item => Html.Of($"<li>{item}</li>\n")))}</ul>");

    private static Html Style()
    {
        using var reader = new StreamReader(
            typeof(ReportPage).Assembly.GetManifestResourceStream("MmnG.Reporting.Report.css")!
        );
        return Html.Trusted(reader.ReadToEnd());
    }
}
