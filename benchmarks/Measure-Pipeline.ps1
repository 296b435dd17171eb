<#
.SYNOPSIS
Times some pipelines in turn, again and again, in this process. Writes their seconds and the process's peak memory as JSON.
#>
param(
    [Parameter(Mandatory)] [string] $Names,
    [Parameter(Mandatory)] [string] $Folder,
    [Parameter(Mandatory)] [int] $Runs
)

$ErrorActionPreference = 'Stop'
$ProgressPreference = 'SilentlyContinue'
$WarningPreference = 'SilentlyContinue'
Import-Module "$PSScriptRoot/../MmnG.psd1", "$PSScriptRoot/Inputs.psm1"
$log = "$Folder/1000000.csv"
$largeLog = "$Folder/10000000.csv"
$dailyLogs = "$Folder/days-300/*.csv"
$costs = @{ AgentCostPerHour = 30; AbandonCost = 8 }

$pipelines = @{
    ImportCsv      = { Import-Csv $log | Out-Null }
    BareSylvan     = { $null = [MmnG.Benchmarks.GeneratedLog]::ReadBare($log) }
    Patience       = { Get-PatienceFromSurvival $log | Out-Null }
    EveryRow       = { Get-PatienceFromSurvival $log -EveryRow | Out-Null }
    PipedPatience  = { Import-Csv $log | Get-PatienceFromSurvival | Out-Null }
    Intervals      = { Measure-MmnGInterval $log | Out-Null }
    LargePatience  = { Get-PatienceFromSurvival $largeLog | Out-Null }
    LargeIntervals = { Measure-MmnGInterval $largeLog | Out-Null }
    SmallTable     = { Import-MmnGInterval $tables[3500] | Out-Null }
    Table          = { Import-MmnGInterval $tables[35000] | Out-Null }
    LargeTable     = { Import-MmnGInterval $tables[350000] | Out-Null }
    PipedTable     = { Import-Csv $tables[35000] | Import-MmnGInterval | Out-Null }
    CopyRows       = { $rows | ForEach-Object { [pscustomobject]@{ Calls = $_.Calls } } | Out-Null }
    StaffRows      = { $rows | Find-MmnGStaffing -Patience $patience -ServiceLevel 80% -MaxAbandon 5% | Out-Null }
    Certain        = { $certain | Find-MmnGStaffing -Patience $patience -ServiceLevel 80% | Out-Null }
    Uncertain      = { $uncertain | Find-MmnGStaffing -Patience $patience -ServiceLevel 80% | Out-Null }
    HardRow        = { Find-MmnGStaffing -CallsPerHour 653570 -CallsStandardDeviation 556600 -HandleTime 245.5 -Patience $logNormal @costs | Out-Null }
    StaffQuarters  = { $quarters | Find-MmnGStaffing -Patience $patience -ServiceLevel 80% -Shrinkage 30% | Out-Null }
    Shifts         = { $staffed | New-MmnGShiftSchedule -ShiftLength 8h, 6h, 4h -ShiftCost 160, 127.3, 91 | Out-Null }
    Roster         = { $rosterWeek | New-MmnGRoster -Staff (New-Staff 500) -Patience 4m -Shrinkage 20% | Out-Null }
    TenfoldRoster  = { $tenfoldWeek | New-MmnGRoster -Staff (New-Staff 5000) -Patience 4m -Shrinkage 20% | Out-Null }
    Plan           = { $week | New-MmnGStaffingPlan -Patience $patience -ServiceLevel 80% -Seed 1 | Out-Null }
    BankPlan       = { $bankWeek | New-MmnGStaffingPlan -Patience $bankPatience -ServiceLevel 80% -MaxAbandon 5% -Seed 1 | Out-Null }
    TeamPlan       = { $sharedWeek | New-MmnGTeamPlan -Team $teams -Patience 4m -ServiceLevel 80% -Seed 1 | Out-Null }
    Headcount      = { $year | Find-MmnGHeadcount -Staff $hundred -Patience $patience -ServiceLevel 80% -Shrinkage 15% | Out-Null }
    Simulation     = { Invoke-MmnGSimulation -CallsPerHour 1000 -HandleTime 190 -Agents 55 -Patience $patience -Duration 400h -Replications 100 -Seed 1 | Out-Null }
    DailyImportCsv = { Import-Csv (Convert-Path $dailyLogs) | Out-Null }
    DailyIntervals = { Measure-MmnGInterval $dailyLogs | Out-Null }
    Forecast       = { $history | Get-MmnGForecast | Out-Null }
    Report         = { New-QueueRows | Find-MmnGStaffing -Patience 4m -ServiceLevel 80% | Export-MmnGReport "$Folder/large.html" }
    Workbook       = { New-QueueRows | Find-MmnGStaffing -Patience 4m -ServiceLevel 80% | Export-MmnGWorkbook "$Folder/large.xlsx" }
}

# Only what the chosen pipelines use is made, so that peak memory is theirs.
$chosen = $Names -split ','
$used = "$($pipelines[$chosen])"
if ($used.Contains('GeneratedLog')) { Add-Type -Path "$PSScriptRoot/bin/Release/net10.0/MmnG.Benchmarks.dll" }
if ($used.Contains('$patience')) { $patience = Get-PatienceFromSurvival $log }
if ($used.Contains('$logNormal')) { $logNormal = New-MmnGPatience LogNormal -Mean 5699 -StandardDeviation 1721 }
if ($used.Contains('$tables')) { $tables = Save-IntervalTables $Folder 3500, 35000, 350000 }
if ($used.Contains('$rows')) { $rows = New-LoadRows }
if ($used.Contains('$certain')) { $certain = New-VolumeRows -Deviation 0 }
if ($used.Contains('$uncertain')) { $uncertain = New-VolumeRows -Deviation 0.1 }
if ($used.Contains('$quarters')) { $quarters = New-QuarterHours }
if ($used.Contains('$staffed')) { $staffed = New-QuarterHours | Find-MmnGStaffing -Patience 4m -ServiceLevel 80% -Shrinkage 30% }
if ($used.Contains('$rosterWeek')) { $rosterWeek = New-RosterWeek 500 }
if ($used.Contains('$tenfoldWeek')) { $tenfoldWeek = New-RosterWeek 5000 }
if ($used.Contains('$week')) { $week = New-TypicalWeek }
if ($used.Contains('$bankWeek')) {
    $bankWeek = Measure-MmnGInterval "$env:MMNG_BANK_LOGS/1999-02.txt" -AverageBy DayOfWeek
    $bankPatience = Get-PatienceFromSurvival "$env:MMNG_BANK_LOGS/1999-02.txt"
}
if ($used.Contains('$sharedWeek')) {
    $sharedWeek = New-SharedWeek
    $teams = New-SharedTeams $sharedWeek
}
if ($used.Contains('$year')) {
    $year = New-Year
    $hundred = @{ People = 80; Days = 5; Hours = 8.5; BreakMinutes = 30 }, @{ People = 20; Days = 4; Hours = 5 }
}
if ($used.Contains('$history')) { $history = New-History }

$seconds = @{}
foreach ($run in 1..$Runs) {
    foreach ($name in $chosen) {
        if ($Runs -gt 1) { [gc]::Collect() }
        $seconds[$name] += @((Measure-Command $pipelines[$name]).TotalSeconds)
    }
}
$seconds + @{ PeakBytes = (Get-Process -Id $PID).PeakWorkingSet64 } | ConvertTo-Json -Compress
