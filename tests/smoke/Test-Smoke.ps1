#Requires -Version 5.1
<#
.SYNOPSIS
Runs the main job and every library once, and throws at the first wrong answer.
.DESCRIPTION
The Pester suite needs PowerShell 7. This script keeps to what Windows PowerShell 5.1 has.
#>
param([Parameter(Mandatory)] [string] $Manifest)

$ErrorActionPreference = 'Stop'
$ProgressPreference = 'SilentlyContinue'
$WarningPreference = 'SilentlyContinue'
$module = Import-Module (Convert-Path -LiteralPath $Manifest) -PassThru
$log = Join-Path $module.ModuleBase 'examples/synthetic-calls.csv'
$rows = Import-Csv -LiteralPath $log

function Assert-True([string] $Name, [bool] $Holds) {
    if (-not $Holds) { throw "Failed: $Name." }
    "Passed: $Name."
}

function Assert-Near([string] $Name, [double] $Actual, [double] $Expected) {
    Assert-True "$Name is $Actual, and should be $Expected" ([math]::Abs($Actual - $Expected) -le 1e-9 * $Expected)
}

function Get-Sum([double[]] $Values) { ($Values | Measure-Object -Sum).Sum }

function Add-GzipMember([string] $Path, [string[]] $Lines) {
    $file = [IO.File]::Open($Path, [IO.FileMode]::Append)
    $writer = [IO.StreamWriter]::new([IO.Compression.GZipStream]::new($file, [IO.Compression.CompressionMode]::Compress))
    $writer.Write(($Lines -join "`n") + "`n")
    $writer.Dispose()
}

function Test-ClosedForms {
    $queue = @{ CallsPerHour = 12; HandleTime = '5m' }

    # Erlang C with a load of 1 and two agents.
    $patient = Get-MmnGPerformance @queue -Agents 2 -Patience Infinite
    Assert-Near 'The share who queue' $patient.QueueProbability (1 / 3)

    # With patience as long as a call, the number of callers present is Poisson.
    $impatient = Get-MmnGPerformance @queue -Agents 1 -Patience 5m
    Assert-Near 'The share who hang up' $impatient.AbandonProbability ([math]::Exp(-1))
}

function Test-Logs([string] $Folder) {
    Assert-Near 'The count of calls in a file' @(Import-MmnGCallLog $log).Count $rows.Count
    Assert-Near 'The count of piped calls' @($rows | Import-MmnGCallLog).Count $rows.Count

    $lines = [IO.File]::ReadAllLines($log)
    Add-GzipMember "$Folder/joined.csv.gz" $lines[0..999]
    Add-GzipMember "$Folder/joined.csv.gz" $lines[1000..($lines.Count - 1)]
    Assert-Near 'The count of calls in a joined gzip' @(Import-MmnGCallLog "$Folder/joined.csv.gz").Count $rows.Count
}

function Test-MainJob([string] $Folder) {
    Get-PatienceFromSurvival $log | Export-MmnGPatience "$Folder/patience.json"
    $patience = Import-MmnGPatience "$Folder/patience.json"
    $hangUps = @($rows | Where-Object Outcome -EQ Abandoned)
    Assert-Near 'The count of hang-ups in a stored patience' $patience.Abandoned $hangUps.Count

    $week = Measure-MmnGInterval $log | Get-MmnGForecast -Days 7 |
        Find-MmnGStaffing -Patience $patience -ServiceLevel 80% -Within 20s -Shrinkage 30%
    $missed = @($week | Where-Object { $_.Calls -gt 0 -and $_.ServiceLevel -lt 0.8 })
    Assert-True 'Every half-hour meets the target' ($week.Count -eq 7 * 48 -and $missed.Count -eq 0)

    $week | Export-MmnGWorkbook "$Folder/week.xlsx"
    $again = Import-MmnGInterval "$Folder/week.xlsx" -Worksheet Intervals
    Assert-Near 'The sum of calls in the workbook' (Get-Sum $again.Calls) (Get-Sum $week.Calls)

    $week | Export-MmnGReport "$Folder/week.html"
    Assert-True 'The report has charts' ([IO.File]::ReadAllText("$Folder/week.html").Contains('<svg'))

    $shifts = $week | New-MmnGShiftSchedule -ShiftLength 8h, 4h
    $neededHours = (Get-Sum $week.ScheduledAgents) / 2
    $paidHours = Get-Sum @($shifts | ForEach-Object { $_.Hours * $_.People })
    Assert-True 'The shifts have the hours needed' ($paidHours -ge $neededHours)
}

function Test-HelpAndViews {
    Assert-True 'Get-Help has examples' ([bool](Get-Help Find-MmnGStaffing).Examples)
    Assert-True 'The views are loaded' ([bool](Get-FormatData MmnG.Staffing -PowerShellVersion 5.1))
}

$scratch = [IO.Directory]::CreateDirectory((Join-Path ([IO.Path]::GetTempPath()) "MmnG-$([guid]::NewGuid())"))
try {
    "PowerShell $($PSVersionTable.PSVersion), with $([MmnG.Patience].Assembly.Location)"
    Test-ClosedForms
    Test-Logs $scratch.FullName
    Test-MainJob $scratch.FullName
    Test-HelpAndViews
}
finally {
    $scratch.Delete($true)
}
