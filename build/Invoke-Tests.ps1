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
dotnet test "$root/tests/unit" --configuration Release --no-build --nologo --results-directory $results --logger 'trx;LogFileName=unit.trx'
$aborted = $LASTEXITCODE -ne 0
$unit = ([xml](Get-Content "$results/unit.trx" -Raw)).TestRun.ResultSummary.Counters
$suites = @(@{ Passed = [int]$unit.passed; Failed = $unit.executed - $unit.passed; Skipped = $unit.total - $unit.executed })

foreach ($target in 'net8.0', 'netstandard2.0') {
    $manifest = "$(Copy-Module "$results/$target")/MmnG.psd1"
    (Get-Content $manifest -Raw).Replace('bin/net8.0/', "bin/$target/") | Set-Content $manifest
    Invoke-Pwsh -File "$root/tests/pester/Invoke-Suite.ps1" -Manifest $manifest -Target $target -Packages $packages -Counts "$results/$target.json"
    $suites += Get-Content "$results/$target.json" | ConvertFrom-Json -AsHashtable
}

$passed, $failed, $skipped = 'Passed', 'Failed', 'Skipped' | ForEach-Object { ($suites.$_ | Measure-Object -Sum).Sum }
"$passed passed, $failed failed, $skipped skipped"
if ($failed -or $aborted) { throw 'Tests failed.' }
