<#
.SYNOPSIS
Measures each piece of work beside its baseline, and prints the ratios. `./build.ps1 Benchmark` calls it.
#>
param([ValidateSet('Logs', 'Scale', 'Rows', 'Start', 'Library')] [string[]] $Part = @('Logs', 'Scale', 'Rows', 'Start', 'Library'))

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

function Get-Median([double[]] $Values) { ($Values | Sort-Object)[[math]::Floor($Values.Count / 2)] }

function Measure-Pipeline([string] $Names, [int] $Runs) {
    Invoke-Pwsh -File "$PSScriptRoot/Measure-Pipeline.ps1" -Names $Names -Log (Get-Log 1e6) -LargeLog (Get-Log 1e7) -Runs $Runs | ConvertFrom-Json
}

# The first run in a process also loads and compiles code, and is shown apart from the median of the later ones.
function New-Ratio([string] $Work, [string] $Baseline, [double[]] $Own, [double[]] $Base, [double] $Goal, [string] $Unit = 's', [switch] $Faster) {
    function Format-Ratio([double] $Value, [double] $Of) { if ($Faster) { '{0:0.0} x as fast' -f ($Of / $Value) } else { '{0:0.00} x' -f ($Value / $Of) } }
    $usual, $usualBase = $Own, $Base | ForEach-Object { Get-Median ($_ | Select-Object -Last ([math]::Max(1, $_.Count - 1))) }
    [pscustomobject]@{
        Work     = $Work
        Baseline = $Baseline
        Measured = '{0:G3} / {1:G3} {2}' -f $usual, $usualBase, $Unit
        Ratio    = Format-Ratio $usual $usualBase
        FirstRun = if ($Own.Count -gt 1) { Format-Ratio $Own[0] $Base[0] }
        Goal     = $Goal
        Met      = if ($Faster) { $usualBase / $usual -ge $Goal } else { $usual / $usualBase -le $Goal }
    }
}

$parts = @{
    Logs    = {
        $bare = Measure-Pipeline 'Patience,BareSylvan' 22
        $slow = Measure-Pipeline 'Patience,Intervals,ImportCsv,PipedPatience' 6
        New-Ratio 'Patience, by path' 'Import-Csv' $slow.Patience $slow.ImportCsv 10 -Faster
        New-Ratio 'Patience, by path' 'bare Sylvan loop' $bare.Patience $bare.BareSylvan 1.5
        if ((Get-Command Rscript -ErrorAction Ignore) -and (Rscript -e "cat(all(c('data.table', 'survival') %in% rownames(installed.packages())))") -eq 'TRUE') {
            New-Ratio 'Patience, by path' 'R fread, survfit' $bare.Patience (Rscript "$PSScriptRoot/survfit.R" (Get-Log 1e6) 6) 8 -Faster
        }
        New-Ratio 'Intervals, by path' 'Import-Csv' $slow.Intervals $slow.ImportCsv 6 -Faster
        New-Ratio 'Patience, piped' 'Import-Csv' $slow.PipedPatience $slow.ImportCsv 1.4
    }
    Scale   = {
        foreach ($name in 'Patience', 'Intervals') {
            $times = Measure-Pipeline "$name,Large$name" 12
            New-Ratio "$name, 10M calls" '1M calls' $times."Large$name" $times.$name 11
            $small, $large = $name, "Large$name" | ForEach-Object { Measure-Pipeline $_ 1 }
            New-Ratio "$name, 10M calls" '1M calls' ($large.PeakBytes / 1MB) ($small.PeakBytes / 1MB) 1.3 'MB'
        }
    }
    Rows    = {
        $times = Measure-Pipeline 'StaffRows,CopyRows' 12
        New-Ratio 'Staffing 17,520 rows' 'ForEach-Object' $times.StaffRows $times.CopyRows 8
    }
    Start   = {
        $ours = "Import-Module '$PSScriptRoot/../MmnG.psd1'; Get-MmnGPerformance -CallsPerHour 6000 -HandleTime 4m -Agents 400 -Patience 4m"
        $times = 1..21 | ForEach-Object { $ours, '[pscustomobject]@{ Calls = 1 }' } | ForEach-Object { $command = $_; (Measure-Command { Invoke-Pwsh -Command $command }).TotalSeconds }
        New-Ratio 'Fresh pwsh, one result' 'one object' (Get-Median $times[(0..20).ForEach{ 2 * $_ }]) (Get-Median $times[(0..20).ForEach{ 2 * $_ + 1 }]) 1.4
    }
    Library = {
        Remove-Item "$folder/results" -Recurse -ErrorAction Ignore
        dotnet $runner --filter '*' --artifacts $folder > "$folder/BenchmarkDotNet.log"
        $goals = @{ StaffingByLoad = 3; StaffingAgainstErlangC = 2; SimulationPerCall = 5 }
        (Get-ChildItem "$folder/results/*.json" | ForEach-Object { Get-Content $_ | ConvertFrom-Json }).Benchmarks | Group-Object Type, Parameters | ForEach-Object {
            $base, $own = $_.Group
            New-Ratio "$($own.Method) $($own.Parameters -replace '.*=')" $base.Method ($own.Statistics.Median / 1000) ($base.Statistics.Median / 1000) $goals[$own.Type] 'us'
        }
    }
}

$ratios = $Part | ForEach-Object { Write-Host "Measuring: $_"; & $parts[$_] }
$ratios | Export-Csv "$folder/ratios.csv"
$ratios | Format-Table | Out-String -Width 140
