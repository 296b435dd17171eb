<#
.SYNOPSIS
The main job, on the synthetic sample: from a call log to next week's teams and roster, with a review of the last days.
#>
param([string] $OutputFolder = '.')

$ErrorActionPreference = 'Stop'
Import-Module "$PSScriptRoot/../MmnG.psd1"
$log = "$PSScriptRoot/synthetic-calls.csv"
$holiday = '2026-01-26'
$folder = (New-Item $OutputFolder -ItemType Directory -Force).FullName

function Measure-Hours([object[]] $Rows) {
    ($Rows | Measure-Object { $_.ScheduledAgents * $_.IntervalSeconds / 3600 } -Sum).Sum
}

# Test-MmnGCallLog lists the findings, so the other two need not warn of them again.
$findings = @(Test-MmnGCallLog $log)
$patience = Get-PatienceFromSurvival $log -GroupBy Queue -WarningAction SilentlyContinue
$history = Measure-MmnGInterval $log -GroupBy Queue -IdleGap 2h -WarningAction SilentlyContinue
$backTest = $history | Measure-MmnGModelFit -Patience $patience -MinimumCalls 15 -Detailed
$goal = @{ Patience = $patience; ServiceLevel = '80%'; Within = '20s'; MaxAbandon = '5%'; Shrinkage = '15%' }

# A forecast sees only the days before its start, so this is the plan that last Monday would have had.
$lastPlan = $history | Get-MmnGForecast -Start 2026-02-09 -Days 7 -Holiday $holiday | Find-MmnGStaffing @goal
$review = $lastPlan | Compare-MmnGPlan -Actual $history

$forecast = $history | Get-MmnGForecast -Days 7 -Holiday $holiday
$apart = $forecast | Find-MmnGStaffing @goal

# Next week, every second person takes both queues.
$teams = @{ Support = 'Support'; Both = 'Sales', 'Support' }
$staff = Import-Csv "$PSScriptRoot/staff.csv" |
    Select-Object *, @{ Name = 'Team'; Expression = { if ($_.Name -match '[13579]$') { 'Both' } else { 'Support' } } }
$plan = $forecast | New-MmnGTeamPlan -Team $teams @goal -Seed 1
$roster = $plan | New-MmnGRoster -Staff $staff

# Its warning says only that the service of a team's cover takes a simulation.
$cover = $plan | New-MmnGRoster -Staff $staff -AsInterval -WarningAction SilentlyContinue

$title = 'Staffing for a synthetic week'
$week = $forecast + $plan + $roster + $cover + $review + $findings
$apart | Export-Csv "$folder/staffing.csv"
$week | Export-MmnGWorkbook "$folder/next-week.xlsx" -Title $title
$week + $patience + $backTest | Export-MmnGReport "$folder/report.html" -Title $title

'The log is synthetic: six simulated weeks of two queues. So are the twenty people.'
''
'What the check of the log found. That day was a holiday, and the forecast is told so:'
$findings.Message
''
'How patient the callers are:'
$patience | Out-String -Width 100
'Why the last days differed from their plan:'
$review | Select-Object -Last 8 | Out-String -Width 100
'Next Monday morning, for 80% answered in 20 s, at most 5% hanging up, and 15% shrinkage:'
$plan | Where-Object Agents | Sort-Object Start, Team | Select-Object -First 8 | Out-String -Width 100
"With a team that takes both queues, the half-hours need $(Measure-Hours $plan) paid hours. Apart they need $(Measure-Hours $apart)."
''
"Monday's roster:"
$roster | Where-Object DayOfWeek -EQ Monday | Sort-Object Start, Person | Out-String -Width 100
"Each queue apart: $(Convert-Path "$folder/staffing.csv")"
"The workbook:     $(Convert-Path "$folder/next-week.xlsx")"
"The report:       $(Convert-Path "$folder/report.html")"
