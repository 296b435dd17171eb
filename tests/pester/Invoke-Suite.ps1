# Runs Pester files on one build of the module. `./build.ps1 Test` calls it for each part of the suite.
param(
    [string] $Manifest,
    [string] $Target = 'net8.0',
    [string] $Packages = "$HOME/.nuget/packages",
    [string] $Counts,

    # The files, without .Tests.ps1. Commas part them, since `pwsh -File` passes no arrays.
    [string] $Name = '*'
)

$ErrorActionPreference = 'Stop'
$version = ([xml](Get-Content "$PSScriptRoot/../unit/MmnG.Tests.csproj")).SelectSingleNode('//PackageDownload[@Include="Pester"]').Version.Trim('[', ']')
Import-Module "$Packages/pester/$version/tools/Pester.psd1"
$files = $Name.Split(',') | ForEach-Object { Convert-Path "$PSScriptRoot/$_.Tests.ps1" }
$env:MMNG_MANIFEST, $env:MMNG_TARGET, $env:MMNG_PACKAGES = (Resolve-Path $Manifest).Path, $Target, $Packages
Import-Module $env:MMNG_MANIFEST, "$PSScriptRoot/Support.psm1"
$PSStyle.OutputRendering = 'PlainText'
$ProgressPreference, $ErrorActionPreference = 'SilentlyContinue', 'Continue'
[cultureinfo]::CurrentCulture = 'en-US'

$run = Invoke-Pester -Configuration @{
    Run    = @{ Path = @($files); PassThru = $true }
    # These tests do not depend on the build that this process has loaded.
    Filter = @{ ExcludeTag = @(if ($Target -ne 'net8.0') { 'Once' }) }
    Output = @{ RenderMode = 'Plaintext' }
}
if ($Counts) {
    $slowest = $run.Tests | Sort-Object Duration -Descending -Top 20
    @{
        Passed  = $run.PassedCount
        Failed  = $run.FailedCount + $run.FailedBlocksCount + $run.FailedContainersCount
        Skipped = $run.SkippedCount
        Slowest = $slowest | ForEach-Object { '{0:F1} s: {1}' -f $_.Duration.TotalSeconds, $_.ExpandedPath }
    } | ConvertTo-Json | Set-Content $Counts
}
