<#
.SYNOPSIS
The main job, on the synthetic sample: from a call log to next week's people, as a workbook and a report.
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
$backTest = $history | Measure-MmnGModelFit -Patience $patience -MinimumCalls 15 -Detailed

$title = 'Staffing for a synthetic week'
$week | Export-Csv "$folder/staffing.csv"
$week + $findings | Export-MmnGWorkbook "$folder/next-week.xlsx" -Title $title
$week + $findings + $backTest | Export-MmnGReport "$folder/report.html" -Title $title

'The log is synthetic: six simulated weeks of two queues.'
''
"What the check of the log found. That day was a holiday, and the forecast is told so:"
$findings.Message
''
'How patient the callers are:'
$patience | Out-String -Width 100
'Next Monday morning, for 80% answered in 20 s, at most 5% hanging up, and 30% shrinkage:'
$week | Where-Object Calls | Select-Object -First 12 | Out-String -Width 100
"Every half-hour: $(Convert-Path "$folder/staffing.csv")"
"The workbook:    $(Convert-Path "$folder/next-week.xlsx")"
"The report:      $(Convert-Path "$folder/report.html")"
