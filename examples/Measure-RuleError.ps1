<#
.SYNOPSIS
Measures the error of the formulas for redials and chats against the simulator. docs/methods.md shows the result.
#>
param([int[]] $Agents = @(5, 20, 100), [double[]] $Busy = @(0.7, 0.85, 1), [int] $CallsInRun = 25000)

$ErrorActionPreference = 'Stop'
Import-Module "$PSScriptRoot/../MmnG.psd1"

# The formula's service level less the simulated one, in points, for each size and load.
function Measure-Grid([hashtable] $Rules, [hashtable] $Simulating = @{}, [double] $Pace = 1, [switch] $LimitLines) {
    foreach ($count in $Agents) {
        foreach ($share in $Busy) {
            $callsPerHour = 12 * $share * $count * $Pace
            $queue = $Rules + @{ CallsPerHour = $callsPerHour; HandleTime = '5m'; Patience = '2m'; Agents = $count }
            if ($LimitLines) { $queue.Lines = $count + [math]::Floor($count / 10) }

            $formula = Get-MmnGPerformance @queue -WarningAction SilentlyContinue -WarningVariable warnings

            # A queue that changes slowly needs the longer run.
            foreach ($calls in $CallsInRun, (10 * $CallsInRun)) {
                $duration = [timespan]::FromHours($calls / $callsPerHour)
                $simulated = Invoke-MmnGSimulation @queue @Simulating -Duration $duration -Replications 8 -Seed 1
                if ($simulated.ServiceLevelMargin -lt 0.012) { break }
            }
            [pscustomobject]@{
                Error  = 100 * ($formula.ServiceLevel - $simulated.ServiceLevel)
                Margin = 100 * $simulated.ServiceLevelMargin
                Warned = "$warnings" -match 'Invoke-MmnGSimulation'
            }
        }
    }
}

function Get-Largest([object[]] $Point) {
    $largest = $Point | Sort-Object { [math]::Abs($_.Error) } | Select-Object -Last 1
    '{0:+0.0;-0.0;0.0}' -f $largest.Error
}

function Get-Summary([string] $Case, [object[]] $Point) {
    [pscustomobject]@{
        Case           = $Case
        LargestError   = Get-Largest $Point
        WithoutWarning = Get-Largest ($Point | Where-Object { -not $_.Warned })
        LargestMargin  = '{0:0.0}' -f ($Point | Measure-Object Margin -Maximum).Maximum
    }
}

foreach ($share in '20%', '50%', '80%') {
    foreach ($delay in '30s', '5m', '1h') {
        $afterHangUp = Measure-Grid @{ RedialProbability = $share } @{ RedialDelay = $delay }
        $afterBusyTone = Measure-Grid @{ BlockedRedialProbability = $share } @{ RedialDelay = $delay } -LimitLines
        Get-Summary "$share redial after $delay" ($afterHangUp + $afterBusyTone)
    }
}

foreach ($slowdown in 0.1, 0.3, 0.6, 0.9) {
    $points = foreach ($chats in 2, 4) {
        $pace = $chats / (1 + $slowdown * ($chats - 1))
        Measure-Grid @{ Concurrency = $chats; ConcurrencySlowdown = $slowdown } -Pace $pace
    }
    Get-Summary "Chats slowed by $(100 * $slowdown)%" $points
}
