<#
.SYNOPSIS
Runs the formatter, the analyzers, the unit tests, and the Pester suite on both targets. The module must be built.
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

# A failing suite does not hide the others.
$PSNativeCommandUseErrorActionPreference = $false
$logging = '--results-directory', $results, '--logger', 'trx;LogFileName=unit.trx'
dotnet test "$root/tests/unit" --configuration Release --no-build --nologo @logging
$aborted = $LASTEXITCODE -ne 0
$unit = ([xml](Get-Content "$results/unit.trx" -Raw)).TestRun.ResultSummary.Counters
$unitCounts = @{
    Passed  = [int]$unit.passed
    Failed  = $unit.executed - $unit.passed
    Skipped = $unit.total - $unit.executed
}
$suites = @($unitCounts)

foreach ($target in 'net8.0', 'netstandard2.0') {
    $module = Copy-Module "$results/$target"
    $manifest = "$module/MmnG.psd1"
    $choice = "$module/bin/MmnG.PowerShell.psd1"
    (Get-Content $choice -Raw).Replace('net8.0/', "$target/") | Set-Content $choice
    $suite = "$root/tests/pester/Invoke-Suite.ps1"
    $counts = "$results/$target.json"
    Invoke-Pwsh -File $suite -Manifest $manifest -Target $target -Packages $packages -Counts $counts
    $suites += Get-Content $counts | ConvertFrom-Json -AsHashtable
}

$passed = ($suites.Passed | Measure-Object -Sum).Sum
$failed = ($suites.Failed | Measure-Object -Sum).Sum
$skipped = ($suites.Skipped | Measure-Object -Sum).Sum
"$passed passed, $failed failed, $skipped skipped"
if ($failed -or $aborted) { throw 'Tests failed.' }
