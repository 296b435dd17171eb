Import-Module "$PSScriptRoot/Outputs.psm1"

# The main job on the synthetic sample, for three mornings of which the last is closed. Gives each step's rows or lines by name.
function Invoke-MainJob([string] $Folder) {
    $PSDefaultParameterValues = @{ '*:WarningAction' = 'Ignore'; '*:ErrorAction' = 'Stop' }
    $log = "$PSScriptRoot/../../examples/synthetic-calls.csv"
    $patience = Get-PatienceFromSurvival $log -GroupBy Queue
    $targets = @{ Patience = $patience; ServiceLevel = '80%'; Within = '20s'; Shrinkage = '30%' }
    $rules = @{ ShiftLength = '4h', '3h'; ShiftCost = 4, 3.1 }

    $history = Measure-MmnGInterval $log -GroupBy Queue -Interval 1h -OpeningHours 08:00-12:00
    $forecast = $history | Get-MmnGForecast -Start 2026-02-19 -Days 3 -Holiday 2026-01-26
    $thursday = $forecast | Where-Object { $_.Start.Day -eq 19 }
    $staffing = $forecast | Find-MmnGStaffing @targets -MaxAbandon 5%
    $shifts = $staffing | New-MmnGShiftSchedule @rules
    $cover = $staffing | New-MmnGShiftSchedule @rules -AsInterval
    $covered = $cover | Get-MmnGPerformance -Patience $patience
    $findings = @(Test-MmnGCallLog $log)
    $backTest = $history | Measure-MmnGModelFit -Patience $patience -MinimumCalls 15 -Detailed

    $staffing + $shifts + $covered + $findings + $backTest | Export-MmnGReport "$Folder/report.html"
    $staffing + $shifts + $covered + $findings | Export-MmnGWorkbook "$Folder/week.xlsx"

    @{
        'intervals.rows'         = $history | Where-Object { $_.Start.Month -eq 1 -and $_.Start.Day -in 25, 26, 27 }
        'forecast.rows'          = $forecast
        'staffing.rows'          = $staffing
        'staffing-over-day.rows' = $thursday | Find-MmnGStaffing @targets -ServiceLevelOver Day
        'plan.rows'              = $thursday | New-MmnGStaffingPlan @targets -Replications 100 -Seed 1
        'shifts.rows'            = $shifts
        'cover.rows'             = $cover
        'report.txt'             = Get-ReportText "$Folder/report.html"
        'workbook.txt'           = Get-WorkbookText "$Folder/week.xlsx"
    }
}

Export-ModuleMember -Function Invoke-MainJob
