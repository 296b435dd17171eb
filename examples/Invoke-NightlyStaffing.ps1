#Requires -Version 7.4
<#
.SYNOPSIS
A nightly job: fits yesterday's log, merges the last four weeks, and staffs the next seven days from the typical week.
.DESCRIPTION
It writes staffing.csv and report.html, and keeps each day's estimates under patience/. It exits with 1 on any failure,
and the outputs of the run before then stay as they were.
.PARAMETER LogFolder
Holds a log for each day, with its date as yyyy-MM-dd in its name.
.PARAMETER ClosedOn
Days that have no log, such as 'Saturday,Sunday'. For any other day, the job fails if yesterday's log is missing or has no
calls, or if the four weeks have no log of that weekday.
#>
param(
    [Parameter(Mandatory)] [string] $LogFolder,
    [Parameter(Mandatory)] [string] $OutputFolder,
    [string] $ClosedOn,
    [datetime] $Today = [datetime]::Today
)

# Without this, a cmdlet's error would not stop the script, and it would exit with 0.
$ErrorActionPreference = 'Stop'
$goal = @{ ServiceLevel = '80%'; Within = '20s'; MaxAbandon = '5%'; Shrinkage = '30%' }
$reading = @{} # Reading options, such as Culture or TimeZone

function Format-Day([datetime] $Day) { $Day.ToString('yyyy-MM-dd', [cultureinfo]::InvariantCulture) }

# A spreadsheet runs a cell that starts with one of these as a formula, quoted or not.
function ConvertTo-SpreadsheetText([string] $Text) { $Text -replace '^(?=[=+\-@\t\r])', "'" }

try {
    Import-Module "$PSScriptRoot/../MmnG.psd1"
    $store = (New-Item "$OutputFolder/patience" -ItemType Directory -Force).FullName
    $logs = [ordered]@{}
    foreach ($day in 28..1 | ForEach-Object { Format-Day $Today.AddDays(-$_) }) {
        if ($files = Get-ChildItem -LiteralPath $LogFolder -Filter "*$day*" -File) { $logs[$day] = $files }
    }
    foreach ($copies in $logs.Values | ForEach-Object { $_ } | Group-Object { $_.Name -replace '(\.(csv|tsv|txt|log|jsonl?|xlsx|gz|bak))+$' } | Where-Object Count -GT 1) {
        throw "$($copies.Group.Name -join ' and ') look like copies, whose calls would count twice. Remove all but one."
    }
    $openDays = [Enum]::GetNames([DayOfWeek]) | Where-Object { $_ -notin ($ClosedOn -split '\W+') }
    $yesterday = $Today.AddDays(-1)
    $latest = $logs[(Format-Day $yesterday)]
    if ($yesterday.DayOfWeek -in $openDays -and -not ($latest -and ($latest | Import-MmnGCallLog @reading | Select-Object -First 1))) {
        throw "There is no log of $(Format-Day $yesterday) with calls in '$LogFolder'. Check the export, or give -ClosedOn."
    }

    $fitted = @{}
    try {
        $patience = $logs.Keys | ForEach-Object {
            $stored = Get-Item -LiteralPath "$store/$_.json" -ErrorAction Ignore
            $isCurrent = $stored -and -not ($logs[$_] | Where-Object LastWriteTimeUtc -GT $stored.LastWriteTimeUtc)
            if ($isCurrent) { $stored | Import-MmnGPatience } else { ($fitted[$_] = $logs[$_] | Get-PatienceFromSurvival @reading -GroupBy Queue -WarningAction Ignore) }
        } | Merge-MmnGPatience
    }
    catch {
        # A queue's quiet day has no estimate of its own, yet its calls count. Fitting the logs together keeps them.
        if ($_.Exception.ErrorId -notin 'NoHangUps', 'NoAnsweredCalls', 'NoInput') { throw }
        $patience = $logs.Values | Get-PatienceFromSurvival @reading -GroupBy Queue
    }

    $week = $logs.Values | Measure-MmnGInterval @reading -GroupBy Queue -AverageBy DayOfWeek | Find-MmnGStaffing -Patience $patience @goal
    if ($unknown = $openDays | Where-Object { $_ -notin $week.DayOfWeek }) {
        throw "The last four weeks have no calls on $($unknown -join ' or '), which would get no agents. Add the logs, or give -ClosedOn."
    }
    $schedule = foreach ($day in 1..7 | ForEach-Object { $Today.AddDays($_) }) {
        $week | Where-Object DayOfWeek -EQ $day.DayOfWeek | Select-Object @{ n = 'Date'; e = { Format-Day $day } }, DayOfWeek, TimeOfDay,
            @{ n = 'Queue'; e = { ConvertTo-SpreadsheetText $_.Queue } }, IntervalSeconds, Calls, CallsStandardDeviation, HandleTimeSeconds,
            Agents, ScheduledAgents, ServiceLevel, AbandonProbability
    }

    # Nothing is replaced until everything has been computed, and then by a rename.
    $schedule | Export-Csv -LiteralPath "$OutputFolder/staffing.csv.new"
    $fitted.Keys | ForEach-Object { $fitted[$_] | Export-MmnGPatience "$store/$_.json" }
    $week | Export-MmnGReport "$OutputFolder/report.html" -Title "Staffing from $(Format-Day $Today.AddDays(1))"
    [IO.File]::Move((Convert-Path -LiteralPath "$OutputFolder/staffing.csv.new"), "$(Convert-Path -LiteralPath $OutputFolder)/staffing.csv", $true)
}
catch {
    [Console]::Error.WriteLine("Staffing failed: $_")
    exit 1
}
