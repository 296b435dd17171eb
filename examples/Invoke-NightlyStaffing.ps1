#Requires -Version 7.4
<#
.SYNOPSIS
A nightly job: checks the logs, and forecasts and staffs the seven days after today.
.DESCRIPTION
It writes staffing.csv, staffing.xlsx and report.html. It exits with 1 on any failure, and the outputs of the run
before then stay as they were. docs/unattended.md has the rules.
.PARAMETER LogFolder
Holds the logs, in any subfolders and under any names.
.PARAMETER OutputFolder
Gets the three outputs. Its other files are left alone.
.PARAMETER ClosedOn
Weekdays or dates on which the centre is closed, such as 'Saturday,Sunday'. They need no calls, and get no agents.
.PARAMETER Today
Calls from this day on are ignored.
.PARAMETER Settings
A psd1 file with any of Reading, Targets, Holiday, GroupBy and ShiftLength, like NightlySettings.psd1.
#>
param(
    [Parameter(Mandatory, Position = 0)] [string] $LogFolder,
    [Parameter(Mandatory, Position = 1)] [string] $OutputFolder,
    [Parameter(Position = 2)] [string] $ClosedOn,
    [Parameter(Position = 3)] [datetime] $Today = [datetime]::Today,
    [string] $Settings
)

# Without this, a cmdlet's error would not stop the script, and it would exit with 0.
$ErrorActionPreference = 'Stop'
$outputs = 'staffing.xlsx', 'report.html', 'staffing.csv'

function Format-Day([datetime] $Day) { $Day.ToString('yyyy-MM-dd', [cultureinfo]::InvariantCulture) }

function Read-Settings {
    $values = @{
        Reading     = @{}
        Targets     = @{ ServiceLevel = '80%'; Within = '20s'; MaxAbandon = '5%'; Shrinkage = '30%' }
        Holiday     = @()
        GroupBy     = 'Queue'
        ShiftLength = @()
    }
    $given = $Settings ? (Import-PowerShellDataFile -LiteralPath $Settings) : @{}
    foreach ($name in $given.Keys) {
        if (-not $values.ContainsKey($name)) {
            throw "'$Settings' has '$name', which is no setting. Use Reading, Targets, Holiday, GroupBy or ShiftLength."
        }
        $values[$name] = $given[$name]
    }
    if ($values.Reading -isnot [hashtable] -or $values.Targets -isnot [hashtable]) {
        throw "In '$Settings', write Reading and Targets as tables, such as @{ ServiceLevel = '80%' }."
    }
    if ($values.Reading.To -or $values.Targets.Patience) {
        throw "The job sets the last day and the patience itself. Remove To and Patience from '$Settings'."
    }
    $values
}

function Find-Log([string] $Folder, [string] $Output) {
    $isOutputInside = $Output -ne $Folder -and $Output.StartsWith($Folder)
    $ours = $isOutputInside ? @($Output) : ($outputs + 'patience/' + '.staffing-').ForEach{ Join-Path $Output $_ }
    $logs = Get-ChildItem -LiteralPath $Folder -File -Recurse |
        Where-Object Name -NotMatch '^~\$|\.(md|pdf|docx?|html?|png|jpg|psd?1|cmd|ini|db)$' |
        Where-Object { $path = $_.FullName; -not $ours.Where{ $path.StartsWith($_) } }
    if (-not $logs) { throw "There is no log in '$Folder'. Check -LogFolder." }
    $logs.FullName
}

function Test-OpenDay([datetime] $Day, [string[]] $DaysOff) {
    "$($Day.DayOfWeek)" -notin $DaysOff -and (Format-Day $Day) -notin $DaysOff
}

function Get-DaysWithCalls([object[]] $Intervals) {
    $Intervals.Where{ $_.Calls -gt 0 }.Start.Date | Select-Object -Unique
}

# A factor far from 1 means that the log's agents are wrong, as when they share a login, so it is not applied.
function Get-AgentFactor([Parameter(Mandatory)] [object[]] $Hours, [Parameter(Mandatory)] [object[]] $Patience) {
    $leastHours, $lowest, $highest = 20, 0.8, 1.1
    $busy = $Hours.Where{ $_.Agents -gt 0 -and $_.Calls -ge 30 }
    try {
        if ($busy.Count -lt $leastHours) {
            throw "It takes $leastHours hours with agents and 30 calls or more, and four weeks have $($busy.Count)."
        }
        $fit = $busy | Measure-MmnGModelFit -Patience $Patience -Calibrate | Where-Object Model -EQ MmnG
        $factor = [math]::Round($fit.AgentFactor, 3)
        if ($factor -lt $lowest -or $factor -gt $highest) {
            throw "The factor of $factor is outside $lowest to $highest. Check the agents that the log names."
        }

        # A log misses agents who sit idle, which raises the factor. That is no reason to schedule fewer.
        [math]::Min($factor, 1.0)
    }
    catch {
        Write-Warning "The staffing is not calibrated, and each agent counts as 1. $_"
        1
    }
}

function ConvertTo-CsvRow([Parameter(ValueFromPipeline)] [psobject] $Row) {
    process {
        $Row | Select-Object @(
            @{ Name = 'Date'; Expression = { Format-Day $_.Start } }
            @{ Name = 'DayOfWeek'; Expression = { $_.Start.DayOfWeek } }
            @{ Name = 'TimeOfDay'; Expression = { $_.Start.TimeOfDay } }
            # A spreadsheet runs a cell that starts with one of these as a formula, quoted or not.
            @{ Name = 'Queue'; Expression = { $_.Queue -replace '^(?=[=+\-@\t\r])', "'" } }
            'IntervalSeconds', 'Calls', 'CallsStandardDeviation', 'HandleTimeSeconds'
            'Agents', 'ScheduledAgents', 'ServiceLevel', 'AbandonProbability'
        )
    }
}

# Has all outputs written to a folder of their own, and then swaps in all of them or none.
function Publish-Output([string] $Folder, [scriptblock] $Write) {
    $stage = [IO.Directory]::CreateDirectory((Join-Path $Folder ".staffing-$(New-Guid)")).FullName
    $added = @()
    $backups = @{}
    try {
        & $Write $stage
        foreach ($name in $outputs) {
            $target = Join-Path $Folder $name
            $new = Join-Path $stage $name
            # A link is kept. Its target may be on another disk, so the new file moves beside it first.
            if ([IO.FileInfo]::new($target).LinkTarget) {
                $target = [IO.File]::ResolveLinkTarget($target, $true).FullName
                $new = "$target.$(New-Guid).tmp"
                $added += $new
                [IO.File]::Move("$stage/$name", $new)
            }
            if ([IO.File]::Exists($target)) {
                # Outside Windows, a rename would not notice that the file is locked.
                [IO.File]::Open($target, 'Open', 'Read', 'None').Dispose()
                $backups[$target] = "$new.old"
                # $true goes on where a share refuses to carry over the old file's permissions.
                [IO.File]::Replace($new, $target, $backups[$target], $true)
            }
            else {
                [IO.File]::Move($new, $target)
                $added += $target
            }
        }
        $isComplete = $true
    }
    catch [IO.IOException], [UnauthorizedAccessException] {
        throw "An output could not be written. Close it if it is open. $($_.Exception.GetBaseException().Message)"
    }
    finally {
        if (-not $isComplete) {
            $added.ForEach{ [IO.File]::Delete($_) }
            foreach ($target in @($backups.Keys).Where{ [IO.File]::Exists($backups[$_]) }) {
                [IO.File]::Move($backups[$target], $target, $true)
            }
        }
        $backups.Values | ForEach-Object { Remove-Item -LiteralPath $_ -Force -ErrorAction Ignore }
        Remove-Item -LiteralPath $stage -Recurse -Force -ErrorAction Ignore
    }
}

try {
    $manifest = "$PSScriptRoot/../MmnG.psd1"
    Import-Module ((Test-Path -LiteralPath $manifest) ? $manifest : 'MmnG')
    $config = Read-Settings
    $Today = $Today.Date
    $logPath, $outputPath = $LogFolder, $OutputFolder | ForEach-Object {
        Join-Path $ExecutionContext.SessionState.Path.GetUnresolvedProviderPathFromPSPath($_) ''
    }
    $closed = @($ClosedOn -split '[^\w-]+|(?<=\p{L})-' -ne '')
    $skipped = @($config.Holiday) + $config.Reading.ExcludeDate | Where-Object { $_ }
    $grouping = $config.GroupBy ? @{ GroupBy = $config.GroupBy } : @{}

    # The forecast learns from a year. The patience and the calibration come from the ordinary days of four weeks.
    $year, $month = 365, 28 | ForEach-Object {
        $reading = $config.Reading + @{ LiteralPath = Find-Log $logPath $outputPath; To = $Today.AddDays(-1) }
        $reading.From = $reading.From, (Format-Day $Today.AddDays(-$_)) | Sort-Object -Bottom 1
        $reading
    }
    if ($skipped) { $month.ExcludeDate = $skipped }

    $history = Measure-MmnGInterval @year @grouping -WarningAction Ignore
    $lastOpenDay = 1..365 | ForEach-Object { $Today.AddDays(-$_) } |
        Where-Object { Test-OpenDay $_ ($closed + $skipped) } | Select-Object -First 1
    if (-not $lastOpenDay) { throw '-ClosedOn leaves no open day. Name only the days on which you are closed.' }
    if ($lastOpenDay -notin (Get-DaysWithCalls $history)) {
        throw "There are no calls of $(Format-Day $lastOpenDay), the last open day, in '$LogFolder'. " +
            'Check the export. If you were closed, give -ClosedOn or list the day as a Holiday.'
    }

    # A year of good logs would hide a recent fault, so the four weeks are also checked alone.
    $findings = @(Test-MmnGCallLog @month -WarningAction Ignore)
    $faults = $findings + @(Test-MmnGCallLog @year -WarningAction Ignore) | Where-Object Severity -EQ Error
    if ($faults) { throw ($faults | Sort-Object Id -Unique | ForEach-Object { "$($_.Id): $($_.Message)" }) -join "`n" }

    $noted = @{ WarningAction = 'SilentlyContinue'; WarningVariable = '+warnings' }
    $patience = Get-PatienceFromSurvival @month @grouping -Pool:([bool]$config.GroupBy) @noted
    $targets = @{ AgentFactor = 1 }
    if (-not $config.Targets.ContainsKey('AgentFactor') -and 'NoAgents' -notin $findings.Id) {
        $hours = Measure-MmnGInterval @month @grouping -Interval 1h @noted
        $targets.AgentFactor = Get-AgentFactor $hours $patience @noted
    }
    $config.Targets.GetEnumerator().ForEach{ $targets[$_.Key] = $_.Value }

    $days = (1..7).ForEach{ $Today.AddDays($_) }.Where{ Test-OpenDay $_ $closed }
    if (-not $days) { throw '-ClosedOn closes all of the next seven days, so there is nothing to staff.' }
    $forecast = $history | Get-MmnGForecast -Start $days[0] -Holiday $config.Holiday -ClosedOn $closed @noted |
        Where-Object { $_.Start.Date -in $days }
    $busyDays = Get-DaysWithCalls $forecast
    if ($idle = $days.Where{ $_ -notin $busyDays -and (Test-OpenDay $_ $config.Holiday) }) {
        throw "Recent weeks have no calls on $($idle.DayOfWeek -join ' or '), which would get no agents. " +
            'Add the logs, or give -ClosedOn.'
    }
    $week = $forecast | Find-MmnGStaffing -Patience $patience @targets
    $shifts = @()
    if ($config.ShiftLength) { $shifts = @($week | New-MmnGShiftSchedule -ShiftLength $config.ShiftLength @noted) }

    # Nobody watches the console, so the warnings also go into the workbook and the report.
    $told = $findings.ForEach{ "$($_.Id): $($_.Message)" }
    $findings += $warnings.Message | Where-Object { $_ -and $_ -notin $told } | Select-Object -Unique |
        ForEach-Object { [pscustomobject]@{ Id = 'NightlyJob'; Severity = 'Warning'; Calls = $null; Message = $_ } }
    $shown = $findings.Where{ $_.Severity -eq 'Warning' }.ForEach{ $_.Message }
    $shown.ForEach{ Write-Warning $_ }
    if ($shown -match '-(ExcludeDate|OpeningHours|TimeZone|\w+Column|\w+Value|\w*Queue\w*)\b') {
        Write-Warning "Options for reading the log go under Reading in the settings file, as in Reading = @{ ExcludeDate = '2026-01-26' }."
    }

    $title = "Staffing from $(Format-Day $Today.AddDays(1))"
    $export = @{ Title = $title; WarningAction = 'Ignore' } # Both files hold their own warnings.
    Publish-Output $outputPath {
        param([string] $Stage)
        $week | ConvertTo-CsvRow | Export-Csv -LiteralPath "$Stage/staffing.csv"
        @($week) + $shifts + $findings | Export-MmnGWorkbook "$Stage/staffing.xlsx" @export
        @($week) + $shifts + $findings | Export-MmnGReport "$Stage/report.html" @export
    }
    "$title is in '$outputPath', with an agent factor of $($targets.AgentFactor)."
}
catch {
    [Console]::Error.WriteLine("Staffing failed: $_")
    exit 1
}
