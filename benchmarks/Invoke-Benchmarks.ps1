<#
.SYNOPSIS
Measures each piece of work beside its baseline, and prints the ratios. `./build.ps1 Benchmark` calls it.
#>
param(
    [ValidateSet('Logs', 'Days', 'Scale', 'Tables', 'Rows', 'Uncertain', 'Lines', 'Shifts', 'Roster', 'Headcount', 'Plan', 'Teams', 'Start', 'Job', 'Memory', 'Library')]
    [string[]] $Part = @('Logs', 'Days', 'Scale', 'Tables', 'Rows', 'Uncertain', 'Lines', 'Shifts', 'Roster', 'Headcount', 'Plan', 'Teams', 'Start', 'Job', 'Memory', 'Library')
)

$ErrorActionPreference = 'Stop'
$PSNativeCommandUseErrorActionPreference = $true
Import-Module "$PSScriptRoot/../build/Build.psm1"
$folder = (New-Item "$PSScriptRoot/../out/benchmarks" -ItemType Directory -Force).FullName
$runner = "$PSScriptRoot/bin/Release/net10.0/MmnG.Benchmarks.dll"
dotnet build $PSScriptRoot --configuration Release --verbosity quiet --nologo | Out-Host

function Get-Log([int] $Calls) {
    if (-not (Test-Path "$folder/$Calls.csv")) {
        dotnet $runner log "$folder/unfinished.csv" $Calls
        Move-Item "$folder/unfinished.csv" "$folder/$Calls.csv"
    }
    "$folder/$Calls.csv"
}

function Get-DailyLogs([int] $Days) {
    if (-not (Test-Path "$folder/days-$Days")) {
        dotnet $runner days (New-Item "$folder/unfinished" -ItemType Directory -Force).FullName $Days
        Move-Item "$folder/unfinished" "$folder/days-$Days"
    }
    "$folder/days-$Days/*.csv"
}

function Get-Median([double[]] $Values) { ($Values | Sort-Object)[[math]::Floor($Values.Count / 2)] }

function Measure-Pipeline([string] $Names, [int] $Runs) {
    $null = Get-Log 1e6
    if ($Names -match 'Large') { $null = Get-Log 1e7 }
    if ($Names -match 'Daily') { $null = Get-DailyLogs 300 }
    Invoke-Pwsh -File "$PSScriptRoot/Measure-Pipeline.ps1" -Names $Names -Folder $folder -Runs $Runs | ConvertFrom-Json
}

# Starts a fresh pwsh for each of the named commands in turn, and gives the median seconds of each.
function Measure-Start([hashtable] $Commands, [int] $Runs) {
    $seconds = @{}
    foreach ($run in 1..$Runs) {
        foreach ($name in $Commands.Keys) {
            $seconds[$name] += @((Measure-Command { Invoke-Pwsh -Command $Commands[$name] }).TotalSeconds)
        }
    }
    $medians = @{}
    $Commands.Keys | ForEach-Object { $medians[$_] = Get-Median $seconds[$_] }
    $medians
}

# Runs the BenchmarkDotNet classes that the goals name. A method's own goal wins over that of its class.
function Measure-Library([hashtable] $Goals) {
    Remove-Item "$folder/results" -Recurse -ErrorAction Ignore
    $filters = @($Goals.Keys | ForEach-Object { "MmnG.Benchmarks.$_.*" })
    dotnet $runner --filter $filters --artifacts $folder > "$folder/BenchmarkDotNet.log"
    (Get-ChildItem "$folder/results/*.json" | ForEach-Object { Get-Content $_ | ConvertFrom-Json }).Benchmarks | Group-Object Type, Parameters | ForEach-Object {
        $base, $others = $_.Group
        foreach ($own in $others) {
            $work = "$($own.Method) $($own.Parameters -replace '.*=')"
            $goal = $Goals[$own.Method] ?? $Goals[$own.Type]
            New-Ratio $work $base.Method ($own.Statistics.Median / 1000) ($base.Statistics.Median / 1000) $goal 'us'
        }
    }
}

function Test-SmallHeap([string] $Name) {
    $before = $env:DOTNET_GCHeapHardLimit
    $env:DOTNET_GCHeapHardLimit = '{0:X}' -f 512MB
    try { $run = Measure-Pipeline $Name 1 }
    catch { $run = $null }
    finally { $env:DOTNET_GCHeapHardLimit = $before }
    [pscustomobject]@{
        Work     = "$Name, 150,000 rows"
        Baseline = 'a heap of 512 MB'
        Measured = if ($run) { '{0:G3} s, peak {1:0} MB' -f $run.$Name[0], ($run.PeakBytes / 1MB) } else { 'failed' }
        Ratio    = $null
        FirstRun = $null
        Goal     = $null
        Met      = [bool]$run
    }
}

# The first run in a process also loads and compiles code, and is shown apart from the median of the later ones.
function New-Ratio([string] $Work, [string] $Baseline, [double[]] $Own, [double[]] $Base, [Nullable[double]] $Goal, [string] $Unit = 's', [switch] $Faster) {
    function Format-Ratio([double] $Value, [double] $Of) { if ($Faster) { '{0:0.0} x as fast' -f ($Of / $Value) } else { '{0:0.00} x' -f ($Value / $Of) } }
    $usual, $usualBase = $Own, $Base | ForEach-Object { Get-Median ($_ | Select-Object -Last ([math]::Max(1, $_.Count - 1))) }
    [pscustomobject]@{
        Work     = $Work
        Baseline = $Baseline
        Measured = '{0:G3} / {1:G3} {2}' -f $usual, $usualBase, $Unit
        Ratio    = Format-Ratio $usual $usualBase
        FirstRun = if ($Own.Count -gt 1) { Format-Ratio $Own[0] $Base[0] }
        Goal     = $Goal
        Met      = if (-not $Goal) { $null } elseif ($Faster) { $usualBase / $usual -ge $Goal } else { $usual / $usualBase -le $Goal }
    }
}

$parts = @{
    Logs = {
        # The checks of a log have one goal: ten times as fast as Import-Csv. The stricter ones are for reading alone.
        $bare = Measure-Pipeline 'Patience,EveryRow,BareSylvan' 22
        $slow = Measure-Pipeline 'Patience,Intervals,ImportCsv,PipedPatience' 6
        New-Ratio 'Patience, by path' 'Import-Csv' $slow.Patience $slow.ImportCsv 10 -Faster
        New-Ratio 'Patience, by path' 'bare Sylvan loop' $bare.Patience $bare.BareSylvan
        New-Ratio 'Patience, -EveryRow' 'bare Sylvan loop' $bare.EveryRow $bare.BareSylvan 1.5
        if ((Get-Command Rscript -ErrorAction Ignore) -and (Rscript -e "cat(all(c('data.table', 'survival') %in% rownames(installed.packages())))") -eq 'TRUE') {
            New-Ratio 'Patience, by path' 'R fread, survfit' $bare.Patience (Rscript "$PSScriptRoot/survfit.R" (Get-Log 1e6) 6) -Faster
        }
        New-Ratio 'Intervals, by path' 'Import-Csv' $slow.Intervals $slow.ImportCsv 6 -Faster
        New-Ratio 'Patience, piped' 'Import-Csv' $slow.PipedPatience $slow.ImportCsv
    }
    Days = {
        $times = Measure-Pipeline 'DailyIntervals,DailyImportCsv,Forecast' 6
        New-Ratio 'Intervals, 300 files' 'Import-Csv' $times.DailyIntervals $times.DailyImportCsv 8 -Faster
        New-Ratio 'Intervals, 300 files, first run' 'Import-Csv' $times.DailyIntervals[0] $times.DailyImportCsv[0] 5 -Faster
        New-Ratio 'Forecast from a year' 'those intervals' $times.Forecast $times.DailyIntervals 1
    }
    Scale = {
        foreach ($name in 'Patience', 'Intervals') {
            $times = Measure-Pipeline "$name,Large$name" 12
            New-Ratio "$name, 10M calls" '1M calls' $times."Large$name" $times.$name 11
            $small, $large = $name, "Large$name" | ForEach-Object { Measure-Pipeline $_ 1 }
            New-Ratio "$name, 10M calls" '1M calls' ($large.PeakBytes / 1MB) ($small.PeakBytes / 1MB) -Unit 'MB'
        }
    }
    Tables = {
        $times = Measure-Pipeline 'SmallTable,Table,PipedTable,LargeTable' 4
        New-Ratio 'A table of 35,000 rows' '3,500 rows' $times.Table $times.SmallTable 15
        New-Ratio 'A table of 35,000 rows' 'the same, piped' $times.Table $times.PipedTable 5
        New-Ratio 'A table of 350,000 rows' '35,000 rows' $times.LargeTable $times.Table 11
    }
    Rows = {
        $times = Measure-Pipeline 'StaffRows,CopyRows' 12
        New-Ratio 'Staffing 17,520 rows' 'ForEach-Object' $times.StaffRows $times.CopyRows 8
    }
    Uncertain = {
        $times = Measure-Pipeline 'Uncertain,Certain,HardRow' 12
        New-Ratio 'Staffing 2,000 unsure rows' 'no deviation' $times.Uncertain $times.Certain 12
        New-Ratio 'A hard cost optimum' 'one unsure row' $times.HardRow ($times.Uncertain | ForEach-Object { $_ / 2000 }) 1000
    }
    Lines = {
        Measure-Library @{ StaffingWithRules = 5; Redials = 20 }
    }
    Shifts = {
        $times = Measure-Pipeline 'Shifts,StaffQuarters' 8
        New-Ratio 'Shifts for four weeks' 'staffing them' $times.Shifts $times.StaffQuarters 2
    }
    Roster = {
        $times = Measure-Pipeline 'Roster,TenfoldRoster,Simulation' 4
        New-Ratio 'Roster for 500 people' '40M simulated calls' $times.Roster $times.Simulation 1
        New-Ratio 'Roster for 5,000 people' '500 people' $times.TenfoldRoster $times.Roster 12
    }
    Plan = {
        $times = Measure-Pipeline 'Plan,Simulation' 4
        New-Ratio 'Plan of a typical week' '40M simulated calls' $times.Plan $times.Simulation 3
        if ($env:MMNG_BANK_LOGS) {
            $times = Measure-Pipeline 'BankPlan,Simulation' 4
            New-Ratio "Plan of the bank's week" '40M simulated calls' $times.BankPlan $times.Simulation 3
        }
    }
    Teams = {
        $times = Measure-Pipeline 'TeamPlan,Simulation' 4
        New-Ratio 'Plan for 6 teams' '40M simulated calls' $times.TeamPlan $times.Simulation 5
        New-Ratio 'Plan for 6 teams' '500 MB' ($times.PeakBytes / 1MB) 500 1 -Unit 'MB'
        $plan = Invoke-Pwsh -File "$PSScriptRoot/Measure-TeamPlan.ps1" | ConvertFrom-Json
        New-Ratio 'Plan for 6 teams' 'one pooled queue' $plan.Hours $plan.PooledHours 1.08 -Unit 'h'
        New-Ratio 'Its worst interval, new seed' 'the target' (100 - 100 * $plan.WorstInterval) 20 1 -Unit '% late'
        New-Ratio "Its worst queue's day, new seed" 'the target' (100 - 100 * $plan.WorstDay) 20 1 -Unit '% late'
    }
    Headcount = {
        $times = Measure-Pipeline 'Headcount,Simulation' 3
        New-Ratio "A year's headcount, 100 people" '40M simulated calls' $times.Headcount $times.Simulation 5
    }
    Start = {
        $import = "`$ErrorActionPreference = 'Stop'; Import-Module '$PSScriptRoot/../MmnG.psd1'"
        $logs = Get-DailyLogs 28
        $times = Measure-Start -Runs 15 @{
            Bare    = '[pscustomobject]@{ Calls = 1 }'
            Result  = "$import; Get-MmnGPerformance -CallsPerHour 6000 -HandleTime 4m -Agents 400 -Patience 4m"
            MainJob = "$import; `$patience = Get-PatienceFromSurvival '$logs'
                Measure-MmnGInterval '$logs' | Get-MmnGForecast -Days 7 |
                    Find-MmnGStaffing -Patience `$patience -ServiceLevel 80% -Within 20s -Shrinkage 30% |
                    Export-MmnGWorkbook '$folder/next-week.xlsx'"
        }
        New-Ratio 'Fresh pwsh, one result' 'one object' $times.Result $times.Bare 1.4
        New-Ratio 'Fresh pwsh, main job' 'one object' $times.MainJob $times.Bare 3
    }
    Job = {
        $import = "`$ErrorActionPreference = 'Stop'; `$WarningPreference = 'SilentlyContinue'; Import-Module '$PSScriptRoot/../MmnG.psd1'"
        $logs = Get-DailyLogs 300
        $lastDay = [datetime]((Get-Item $logs)[-1].BaseName -replace '^calls-')
        $today = $lastDay.AddDays(1).ToString('yyyy-MM-dd', [cultureinfo]::InvariantCulture)
        $times = Measure-Start -Runs 5 @{
            Intervals = "$import; `$null = Measure-MmnGInterval '$logs' -GroupBy Queue"
            Job       = "$import; `$null = Invoke-MmnGStaffingJob '$(Split-Path $logs)' '$folder/job' -Today $today"
        }
        New-Ratio 'Fresh pwsh, job on 300 files' 'their intervals' $times.Job $times.Intervals 2
    }
    Memory = {
        Test-SmallHeap Report
        Test-SmallHeap Workbook
    }
    Library = {
        $goals = @{ StaffingByLoad = 3; StaffingAgainstErlangC = 2; SimulationPerCall = 5; TeamSimulationPerCall = 2 }
        Measure-Library ($goals + @{ StaffingOverPeriods = $null })
    }
}

$ratios = $Part | ForEach-Object { Write-Host "Measuring: $_"; & $parts[$_] }
$ratios | Export-Csv "$folder/ratios.csv"
$ratios | Format-Table | Out-String -Width 140
