namespace MmnG;

/// <summary>Chooses the sheets of the workbook, and their order.</summary>
internal static class StaffingWorkbook
{
    public static List<XlsxSheet> Sheets(ReportInput input, IRunObserver observer)
    {
        if (
            input.Staffed.Count
                + input.Forecast.Count
                + input.Findings.Count
                + input.Headcount.Count
                + input.Reviews.Count
                == 0
            && !input.HasShifts
            && input.Teams.IsEmpty
        )
        {
            throw Problem.NoInput.Error(
                $"No staffing, shift, forecast or finding came in, so no workbook was written. Pipe in rows of "
                    + $"Find-MmnGStaffing, New-MmnGStaffingPlan, New-MmnGShiftSchedule, Get-MmnGForecast "
                    + $"or Test-MmnGCallLog."
            );
        }

        var model = new ReportModel(input);
        List<string> warnings = [.. ReportNotes.Warnings(model, needsPatience: false)];
        warnings.ForEach(observer.Warn);
        if (input.Fits.Count + input.FitTotals.Count + input.Accuracy.Count > 0)
        {
            observer.Warn(
                "A workbook does not show a back-test, so those rows were left out. Export-MmnGReport shows them."
            );
        }

        int cautions = warnings.Count + input.Findings.Count(finding => finding.IsCaution);

        // The summary stays first, for scripts that read the first sheet. A sheet with nothing to show is null.
        XlsxSheet?[] sheets =
        [
            SummarySheet.Draw(model, cautions),
            CentreSheet.Draw(model, cautions),
            ReviewSheet.Draw(model.Reviews),
            RosterSheet.Draw(input.Roster),
            ListSheets.Headcount(input.Headcount),
            .. GridSheet.Draw(model),
            ListSheets.Shifts(model.Shifts),
            ListSheets.Cover(model.Shifts),
            ListSheets.Shifts(model.Teams.Shifts),
            ListSheets.Cover(model.Teams.Shifts),
            ListSheets.Skills(model.Teams),
            ListSheets.TeamPeople(model.Teams),
            ListSheets.TeamService(model.Teams),
            ListSheets.Intervals(model),
            ListSheets.Forecast(model),
            NotesSheet.Draw(model, warnings),
        ];
        return [.. sheets.OfType<XlsxSheet>()];
    }
}
