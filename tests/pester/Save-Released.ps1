<#
.SYNOPSIS
Stores a release's files in tests/data/released, with the answers that they give, for Released.Tests.ps1.
.DESCRIPTION
Run it once for each release, after setting the version and building. It never replaces a record.
The answers for the files of 0.1.0 are those of 0.2.0, the first release with shifts and a workbook.
#>
param([string] $Manifest = "$PSScriptRoot/../../MmnG.psd1")

$ErrorActionPreference = 'Stop'
$WarningPreference = 'SilentlyContinue'
$module = Import-Module $Manifest -PassThru | Where-Object Name -EQ 'MmnG'
Import-Module "$PSScriptRoot/Released.psm1"
[cultureinfo]::CurrentCulture = 'en-US'

function Save-StoredFile([string] $Folder) {
    $log = "$PSScriptRoot/../../examples/synthetic-calls.csv"
    $patience = Get-PatienceFromSurvival $log -Pool -Ties Split
    $patience | Export-MmnGPatience "$Folder/patience.json"

    $targets = @{ Patience = $patience; ServiceLevel = '80%'; Shrinkage = '30%' }
    $history = Measure-MmnGInterval $log -GroupBy Queue -Interval 1h -OpeningHours 08:00-11:00
    $forecast = $history | Get-MmnGForecast -Days 1
    $staffing = $forecast | Find-MmnGStaffing @targets -MaxAbandon 5%
    $kinds = @{
        forecast  = $forecast
        staffing  = $staffing
        plan      = $forecast | New-MmnGStaffingPlan @targets -Replications 100 -Seed 1
        shifts    = $staffing | New-MmnGShiftSchedule -ShiftLength 2h
        cover     = $staffing | New-MmnGShiftSchedule -ShiftLength 2h -AsInterval
        'what-if' = $staffing | Get-MmnGPerformance -HandleTime 6m
    }
    foreach ($kind in $kinds.Keys) {
        $kinds[$kind] | Export-Csv "$Folder/$kind.csv"
        $kinds[$kind] | Export-Clixml "$Folder/$kind.clixml"
    }
}

function Save-Answer([string] $Folder, [string] $Scratch) {
    $answers = New-Item "$Folder/answers" -ItemType Directory
    foreach ($file in Get-ChildItem "$Folder/*" -Include *.csv, *.json) {
        Set-Content "$answers/$($file.BaseName).txt" (Get-StoredAnswer $file $Scratch)
    }
}

$released = "$PSScriptRoot/../data/released"
$folder = New-Item "$released/$($module.Version)" -ItemType Directory
Save-StoredFile $folder.FullName

$scratch = [IO.Directory]::CreateTempSubdirectory()
try {
    $unanswered = Get-ChildItem $released -Directory | Where-Object { -not (Test-Path "$_/answers") }
    $unanswered | ForEach-Object { Save-Answer $_.FullName $scratch.FullName }
}
finally { $scratch.Delete($true) }
