<#
.SYNOPSIS
Times some pipelines in turn, again and again, in this process. Writes their seconds and the process's peak memory as JSON.
#>
param(
    [Parameter(Mandatory)] [string] $Names,
    [Parameter(Mandatory)] [string] $Log,
    [Parameter(Mandatory)] [string] $LargeLog,
    [Parameter(Mandatory)] [int] $Runs
)

$ErrorActionPreference = 'Stop'
$ProgressPreference = 'SilentlyContinue'
Import-Module "$PSScriptRoot/../MmnG.psd1"
$pipelines = @{
    ImportCsv      = { Import-Csv $Log | Out-Null }
    BareSylvan     = { $null = [MmnG.Benchmarks.GeneratedLog]::ReadBare($Log) }
    Patience       = { Get-PatienceFromSurvival $Log | Out-Null }
    PipedPatience  = { Import-Csv $Log | Get-PatienceFromSurvival | Out-Null }
    Intervals      = { Measure-MmnGInterval $Log | Out-Null }
    LargePatience  = { Get-PatienceFromSurvival $LargeLog | Out-Null }
    LargeIntervals = { Measure-MmnGInterval $LargeLog | Out-Null }
    CopyRows       = { $rows | ForEach-Object { [pscustomobject]@{ Calls = $_.Calls } } | Out-Null }
    StaffRows      = { $rows | Find-MmnGStaffing -Patience $patience -ServiceLevel 80% -MaxAbandon 5% | Out-Null }
}

if ($Names -match 'BareSylvan') { Add-Type -Path "$PSScriptRoot/bin/Release/net10.0/MmnG.Benchmarks.dll" }
if ($Names -match 'Rows') {
    $patience = Get-PatienceFromSurvival $Log
    $random = [random]::new(1)
    $rows = foreach ($i in 1..17520) {
        $load, $handleTime = (5 + 495 * $random.NextDouble()), (180 + 120 * $random.NextDouble())
        [pscustomobject]@{ Start = [datetime]::new(2026, 1, 1).AddMinutes(30 * $i); Calls = $load * 1800 / $handleTime; IntervalSeconds = 1800; HandleTimeSeconds = $handleTime }
    }
}

$seconds = @{}
foreach ($run in 1..$Runs) {
    foreach ($name in $Names -split ',') {
        if ($Runs -gt 1) { [gc]::Collect() }
        $seconds[$name] += @((Measure-Command $pipelines[$name]).TotalSeconds)
    }
}
$seconds + @{ PeakBytes = (Get-Process -Id $PID).PeakWorkingSet64 } | ConvertTo-Json -Compress
