<#
.SYNOPSIS
Runs the analyzers and the formatter, and then the unit tests and the Pester suite side by side. The module must be built.
#>
$ErrorActionPreference = 'Stop'
$PSNativeCommandUseErrorActionPreference = $true
$root = Split-Path $PSScriptRoot
$results = "$root/out/test"
Remove-Item $results -Recurse -Force -ErrorAction Ignore

dotnet build "$root/MmnG.slnx" --configuration Release --verbosity quiet --nologo
dotnet tool restore
dotnet csharpier check $root
$packages = dotnet msbuild "$root/tests/unit" -getProperty:NuGetPackageRoot

# The builds differ only where the source has `#if NET`, and in their libraries. These files reach all of that.
$whereBuildsDiffer = @(
    'Host', 'Loading', 'Surface'
    'BrokenFiles', 'CallLogs', 'Findings', 'IntervalTables', 'Paths', 'ReadingOptions', 'Values'
    'StoredPatience', 'Workbook'
    'MainJob', 'Snapshot'
)

function New-UnitStage {
    $logging = '--results-directory', $results, '--logger', 'trx;LogFileName=unit.trx'
    $command = 'dotnet', 'test', "$root/tests/unit/bin/Release/net10.0/MmnG.Tests.dll", '--nologo'
    @{ Name = 'unit'; Command = $command + $logging }
}

# Each stage has its own copy of the module, set to load one build.
function New-PesterStage([string] $Name, [string] $Target, [string[]] $Files) {
    $module = Copy-Module "$results/$Name"
    $choice = "$module/bin/MmnG.PowerShell.psd1"
    (Get-Content $choice -Raw).Replace('net8.0/', "$Target/") | Set-Content $choice

    $command = (Get-PwshCommand) + @(
        '-NoProfile', '-NonInteractive', '-File', "$root/tests/pester/Invoke-Suite.ps1"
        '-Manifest', "$module/MmnG.psd1", '-Target', $Target, '-Packages', $packages
        '-Name', ($Files -join ','), '-Counts', "$results/$Name.json"
    )
    @{ Name = $Name; Command = $command }
}

function Read-UnitCount {
    $counters = ([xml](Get-Content "$results/unit.trx" -Raw)).TestRun.ResultSummary.Counters
    @{
        Passed  = [int]$counters.passed
        Failed  = $counters.executed - $counters.passed
        Skipped = $counters.total - $counters.executed
    }
}

# These build the core in the checkout, so no two of them may run at once.
$building = 'CSharp', 'Framework', 'Install'
$names = (Get-ChildItem "$root/tests/pester/*.Tests.ps1").Name -replace '\.Tests\.ps1$'
$files = $names | Where-Object { $_ -notin $building }
$pesterStages = @(
    New-PesterStage 'pester-building' 'net8.0' $building
    New-PesterStage 'pester-a-to-l' 'net8.0' ($files -lt 'M')
    New-PesterStage 'pester-m-to-z' 'net8.0' ($files -ge 'M')
    New-PesterStage 'pester-netstandard' 'netstandard2.0' $whereBuildsDiffer
)

# A failing stage does not hide the others, and each prints its output in one piece.
$stages = @(New-UnitStage) + $pesterStages
$exitCodes = $stages | ForEach-Object -ThrottleLimit ([Environment]::ProcessorCount + 1) -Parallel {
    $executable, $arguments = $_.Command
    $clock = [Diagnostics.Stopwatch]::StartNew()
    $printed = & $executable @arguments 2>&1 | Out-String
    Write-Host "== $($_.Name), $([int]$clock.Elapsed.TotalSeconds) s`n$printed"
    $LASTEXITCODE
}

$suites = @(Read-UnitCount)
$suites += $pesterStages | ForEach-Object { Get-Content "$results/$($_.Name).json" | ConvertFrom-Json -AsHashtable }
$passed = ($suites.Passed | Measure-Object -Sum).Sum
$failed = ($suites.Failed | Measure-Object -Sum).Sum
$skipped = ($suites.Skipped | Measure-Object -Sum).Sum
"$passed passed, $failed failed, $skipped skipped"
if ($failed -or ($exitCodes -ne 0)) { throw 'Tests failed.' }
