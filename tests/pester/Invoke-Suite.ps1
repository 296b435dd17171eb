# Runs the Pester suite on one build of the module. `./build.ps1 Test` calls it for each target.
param($Manifest, $Target = 'net8.0', $Packages = "$HOME/.nuget/packages", $Counts, $Name = '*')

$ErrorActionPreference = 'Stop'
$version = ([xml](Get-Content "$PSScriptRoot/../unit/MmnG.Tests.csproj")).SelectSingleNode('//PackageDownload[@Include="Pester"]').Version.Trim('[', ']')
Import-Module "$Packages/pester/$version/tools/Pester.psd1"
$env:MMNG_MANIFEST, $env:MMNG_TARGET, $env:MMNG_PACKAGES = (Resolve-Path $Manifest).Path, $Target, $Packages
Import-Module $env:MMNG_MANIFEST, "$PSScriptRoot/Support.psm1"
$PSStyle.OutputRendering = 'PlainText'
$ProgressPreference, $ErrorActionPreference = 'SilentlyContinue', 'Continue'
[cultureinfo]::CurrentCulture = 'en-US'

$run = Invoke-Pester -Configuration @{
    Run    = @{ Path = @(Get-ChildItem "$PSScriptRoot/$Name.Tests.ps1").FullName; PassThru = $true }
    # These tests do not depend on the build that this process has loaded.
    Filter = @{ ExcludeTag = @(if ($Target -ne 'net8.0') { 'Install', 'Once' }) }
    Output = @{ RenderMode = 'Plaintext' }
}
if ($Counts) {
    @{ Passed = $run.PassedCount; Failed = $run.FailedCount + $run.FailedBlocksCount + $run.FailedContainersCount; Skipped = $run.SkippedCount } |
        ConvertTo-Json | Set-Content $Counts
}
