#Requires -Version 7.4
<#
.SYNOPSIS
Builds, tests, shows, packs or benchmarks MmnG. Every task builds first.
.EXAMPLE
dotnet tool exec PowerShell -- ./build.ps1 Demo
#>
param(
    [ValidateSet('Build', 'Test', 'Demo', 'Package', 'Benchmark')] [string] $Task = 'Build'
)

$ErrorActionPreference = 'Stop'
$PSNativeCommandUseErrorActionPreference = $true
Import-Module "$PSScriptRoot/build/Build.psm1" -Force

Push-Location $PSScriptRoot
try {
    Build-Module
    switch ($Task) {
        'Test' { ./build/Invoke-Tests.ps1 }
        'Demo' { Invoke-Pwsh -File ./examples/Show-Demo.ps1 -OutputFolder ./out }
        'Package' { New-Package -Destination ./out }
        'Benchmark' { ./benchmarks/Invoke-Benchmarks.ps1 }
    }
}
finally {
    Pop-Location
}
