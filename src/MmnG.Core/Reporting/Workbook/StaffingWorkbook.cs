namespace MmnG;

/// <summary>Chooses the sheets of the workbook, and their order.</summary>
internal static class StaffingWorkbook
{
    public static List<ISheet> Sheets(ReportInput input, IRunObserver observer)
    {
        if (input.Staffed.Count + input.Forecast.Count + input.Findings.Count == 0 && !input.HasShifts)
        {
            throw Problem.NoInput.Error(
                $"No staffing, shift, forecast or finding came in, so no workbook was written. Pipe in rows of "
                    + $"Find-MmnGStaffing, New-MmnGStaffingPlan, New-MmnGShiftSchedule, Get-MmnGForecast "
                    + $"or Test-MmnGCallLog."
            );
        }

        List<StaffedSeries> staffed = StaffedSeries.Split(input.Staffed);
        List<WorkbookQueue> queues = WorkbookQueue.BusiestFirst(input, staffed);
        var ofRows = staffed.Where(series => series.Peak.HasPatience).Select(series => series.Peak.Traffic.Patience);
        Patience[] patiences = [.. input.Patience.Concat(ofRows)];
        var shifts = new ShiftOverview(input, staffed);
        List<string> warnings =
        [
            .. Gaps(queues),
            .. shifts.Warnings(),
            .. ReportNotes.Warnings(WithoutNeedOfPatience(staffed), patiences),
        ];
        warnings.ForEach(observer.Warn);
        if (input.Fits.Count + input.FitTotals.Count + input.Accuracy.Count > 0)
        {
            observer.Warn(
                "A workbook does not show a back-test, so those rows were left out. Export-MmnGReport shows them."
            );
        }

        int cautions = warnings.Count + input.Findings.Count(NotesSheet.IsCaution);
        List<ISheet> sheets = [new SummarySheet(input.Title, queues, shifts, cautions)];
        sheets.AddRange(queues.Where(queue => queue.IsTimed).Select(queue => queue.Grid()));
        if (input.Shifts.Count > 0)
            sheets.Add(new ShiftsSheet(shifts.Queues));
        if (shifts.Queues.Any(queue => queue.HasNeed))
            sheets.Add(new CoverSheet([.. shifts.Queues.Where(queue => queue.HasNeed)]));
        if (input.Staffed.Count > 0)
            sheets.Add(new IntervalsSheet(queues));
        if (input.Forecast.Count > 0)
            sheets.Add(new ForecastSheet(input.Forecast));
        sheets.Add(new NotesSheet(input, queues, warnings, patiences));
        return sheets;
    }

    // A report asks for a missing patience, to draw its charts. A workbook computes nothing from it.
    private static List<StaffedSeries> WithoutNeedOfPatience(List<StaffedSeries> staffed)
    {
        IEnumerable<StaffedRow> rows = staffed.SelectMany(series => series.Rows);
        return StaffedSeries.Split(rows.Select(row => row.HasPatience ? row : row with { HasPatience = true }));
    }

    private static IEnumerable<string> Gaps(IEnumerable<WorkbookQueue> queues) =>
        queues
            .Where(queue => queue.HasGaps)
            .Select(queue =>
                $"{queue.Name}: {Figure.Many(queue.Unstaffed.Length, "interval")} could not be staffed, so its hours "
                + $"are not added up."
            );
}
