<#
.SYNOPSIS
The main job, on the synthetic sample: from a call log to next week's people and shifts, as a workbook and a report.
#>
param([string] $OutputFolder = '.')

$ErrorActionPreference = 'Stop'
Import-Module "$PSScriptRoot/../MmnG.psd1"
$log = "$PSScriptRoot/synthetic-calls.csv"
$holiday = '2026-01-26'
$folder = (New-Item $OutputFolder -ItemType Directory -Force).FullName

# Test-MmnGCallLog lists the findings, so the other two need not warn of them again.
$findings = @(Test-MmnGCallLog $log)
$patience = Get-PatienceFromSurvival $log -GroupBy Queue -WarningAction SilentlyContinue
$history = Measure-MmnGInterval $log -GroupBy Queue -WarningAction SilentlyContinue
$week = $history | Get-MmnGForecast -Days 7 -Holiday $holiday |
    Find-MmnGStaffing -Patience $patience -ServiceLevel 80% -Within 20s -MaxAbandon 5% -Shrinkage 30%
$shifts = $week | New-MmnGShiftSchedule -ShiftLength 8h, 4h -ShiftCost 8, 4.1 -StartEvery 1h
$backTest = $history | Measure-MmnGModelFit -Patience $patience -MinimumCalls 15 -Detailed

$title = 'Staffing for a synthetic week'
$week | Export-Csv "$folder/staffing.csv"
$week + $shifts + $findings | Export-MmnGWorkbook "$folder/next-week.xlsx" -Title $title
$week + $shifts + $findings + $backTest | Export-MmnGReport "$folder/report.html" -Title $title

'The log is synthetic: six simulated weeks of two queues.'
''
"What the check of the log found. That day was a holiday, and the forecast is told so:"
$findings.Message
''
'How patient the callers are:'
$patience | Out-String -Width 100
'Next Monday morning, for 80% answered in 20 s, at most 5% hanging up, and 30% shrinkage:'
$week | Where-Object Calls | Select-Object -First 12 | Out-String -Width 100
"Monday's shifts, of 8 hours or of 4. An hour of a short one is made a little dearer, to prefer long ones:"
$shifts | Where-Object DayOfWeek -EQ Monday | Sort-Object Queue, Start | Out-String -Width 100
$paidHours = ($shifts | Measure-Object { $_.Hours * $_.People } -Sum).Sum
$neededHours = ($week | Measure-Object { $_.ScheduledAgents * $_.IntervalSeconds / 3600 } -Sum).Sum
"The week's shifts take $paidHours paid hours, where the half-hours alone need $neededHours."
''
"Every half-hour: $(Convert-Path "$folder/staffing.csv")"
"The workbook:    $(Convert-Path "$folder/next-week.xlsx")"
"The report:      $(Convert-Path "$folder/report.html")"
