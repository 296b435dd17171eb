<#
.SYNOPSIS
Plans the week of shared queues, simulates it under a new seed, and staffs it as one queue. Writes the figures as JSON.
#>
param([int] $Seed = 1)

$ErrorActionPreference = 'Stop'
$ProgressPreference = 'SilentlyContinue'
Import-Module "$PSScriptRoot/../MmnG.psd1", "$PSScriptRoot/Inputs.psm1"

function Get-Sum([object[]] $Rows, [scriptblock] $Value) { ($Rows | ForEach-Object $Value | Measure-Object -Sum).Sum }

function Get-WorstLevel([object[]] $Groups) {
    $levels = foreach ($group in $Groups) {
        (Get-Sum $group.Group { $_.Calls * $_.ServiceLevel }) / (Get-Sum $group.Group { $_.Calls })
    }
    ($levels | Measure-Object -Minimum).Minimum
}

$week = New-SharedWeek
$teams = New-SharedTeams $week
$agents = $week | New-MmnGTeamPlan -Team $teams -Patience 4m -ServiceLevel 80% -Seed $Seed | Where-Object RowKind -EQ Team
$replay = $week + $agents | Invoke-MmnGSimulation -Team $teams -Patience 4m -Replications 1000 -Seed ($Seed + 1000)
$judgedDays = $replay | Group-Object Queue, { $_.Start.Date } | Where-Object { (Get-Sum $_.Group { $_.Calls }) -ge 5 }

$asOne = foreach ($interval in $week | Group-Object Start) {
    $calls = Get-Sum $interval.Group { $_.Calls }
    $handleTime = (Get-Sum $interval.Group { $_.Calls * $_.HandleTimeSeconds }) / $calls
    New-Row $interval.Group[0].Start 30 $calls $handleTime 0.1
}
$pooled = $asOne | Find-MmnGStaffing -Patience 4m -ServiceLevel 80%

@{
    Hours         = Get-Sum $agents { $_.Agents / 2 }
    PooledHours   = Get-Sum $pooled { $_.Agents / 2 }
    WorstInterval = Get-WorstLevel ($replay | Group-Object Start)
    WorstDay      = Get-WorstLevel $judgedDays
} | ConvertTo-Json -Compress
