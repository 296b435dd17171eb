<#
.SYNOPSIS
Records the surface of a release in tests/data/surface, where Surface.Tests.ps1 holds every later build to it.
.DESCRIPTION
Run it once for each release, after setting the version in MmnG.psd1 and building. It never replaces a record.
At the same time, move the lines of each PublicAPI.Unshipped.txt to the PublicAPI.Shipped.txt beside it.
#>
param([string] $Manifest = "$PSScriptRoot/../../MmnG.psd1")

$ErrorActionPreference = 'Stop'
$module = Import-Module $Manifest -PassThru | Where-Object Name -EQ 'MmnG'
Import-Module "$PSScriptRoot/Surface.psm1"

$record = "$PSScriptRoot/../data/surface/$($module.Version).txt"
$facts = Get-Surface
$facts | Out-File $record -NoClobber
"Recorded $($facts.Count) facts in $(Resolve-Path $record)."
