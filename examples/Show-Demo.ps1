<#
.SYNOPSIS
The main job, on the synthetic sample: patience, intervals, staffing and a report.
#>
param([string] $OutputFolder = '.')

$ErrorActionPreference = 'Stop'
Import-Module "$PSScriptRoot/../MmnG.psd1"
$log = "$PSScriptRoot/synthetic-calls.csv"
$folder = (New-Item $OutputFolder -ItemType Directory -Force).FullName

$patience = Get-PatienceFromSurvival $log -GroupBy Queue
$intervals = Measure-MmnGInterval $log -Interval 30m -GroupBy Queue
$staffing = $intervals | Find-MmnGStaffing -Patience $patience -ServiceLevel 80% -Within 20s -MaxAbandon 5% -Shrinkage 30%
$backTest = $intervals | Measure-MmnGModelFit -Patience $patience -MinimumCalls 15 -Detailed

$staffing | Export-Csv "$folder/staffing.csv"
$staffing + $backTest | Export-MmnGReport "$folder/report.html" -Title 'Staffing for a synthetic week'

'The log is synthetic: five simulated weekdays of two queues.', '', 'How patient the callers are:'
$patience | Out-String -Width 100
'Monday morning, for 80% answered in 20 s, at most 5% hanging up, and 30% shrinkage:'
$staffing | Where-Object Calls | Select-Object -First 12 | Out-String -Width 100
"Every half-hour: $(Convert-Path "$folder/staffing.csv")"
"The report:      $(Convert-Path "$folder/report.html")"
