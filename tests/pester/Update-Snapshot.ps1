<#
.SYNOPSIS
Rewrites tests/data/snapshots with what the main job gives today. Build first, and read the difference before you commit it.
#>
param([string] $Manifest = "$PSScriptRoot/../../MmnG.psd1")

$ErrorActionPreference = 'Stop'
Import-Module $Manifest, "$PSScriptRoot/Snapshot.psm1", "$PSScriptRoot/Outputs.psm1"
[cultureinfo]::CurrentCulture = 'en-US'

$scratch = [IO.Directory]::CreateTempSubdirectory()
try { $outputs = Invoke-MainJob $scratch.FullName }
finally { $scratch.Delete($true) }

$folder = New-Item "$PSScriptRoot/../data/snapshots" -ItemType Directory -Force
foreach ($name in $outputs.Keys) {
    $lines = $name -like '*.rows' ? (Format-Row $outputs[$name]) : $outputs[$name]
    Set-Content "$folder/$name" $lines
}
