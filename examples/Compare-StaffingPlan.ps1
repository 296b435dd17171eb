<#
.SYNOPSIS
Staffs a day whose volume swings by 50% every four hours, as a plan and interval by interval, and simulates both afresh.
#>
$ErrorActionPreference = 'Stop'
Import-Module "$PSScriptRoot/../MmnG.psd1"

$traffic = @{ Interval = '15m'; HandleTime = '20m'; Patience = '10m' }
$day = 0..95 | ForEach-Object { [pscustomobject]@{ TimeOfDay = [timespan]::FromMinutes(15 * $_); Calls = 75 * (1 + 0.5 * [math]::Sin(2 * [math]::PI * ($_ + 0.5) / 16)) } }
$staffings = [ordered]@{
    'New-MmnGStaffingPlan' = $day | New-MmnGStaffingPlan @traffic -ServiceLevel 80% -Within 20s -Seed 1
    'Find-MmnGStaffing'    = $day | Find-MmnGStaffing @traffic -ServiceLevel 80% -Within 20s
}

foreach ($name in $staffings.Keys) {
    $simulated = $staffings[$name] | Select-Object TimeOfDay, Calls, Agents | Invoke-MmnGSimulation @traffic -Replications 4000 -Seed 2
    $levels = $simulated | Measure-Object ServiceLevel -Minimum -Maximum
    $calls = ($simulated | Measure-Object Calls -Sum).Sum
    [pscustomobject]@{
        Staffing       = $name
        AgentHours     = ($simulated | Measure-Object Agents -Sum).Sum / 4
        LowestLevel    = $levels.Minimum
        HighestLevel   = $levels.Maximum
        IntervalsBelow = @($simulated | Where-Object ServiceLevel -LT 0.78).Count
        DayLevel       = ($simulated | Measure-Object { $_.Calls * $_.ServiceLevel } -Sum).Sum / $calls
        DayAbandonment = ($simulated | Measure-Object { $_.Calls * $_.AbandonProbability } -Sum).Sum / $calls
    }
}
