<#
.SYNOPSIS
Writes synthetic-calls.csv: five simulated weekdays of two queues. No real caller or agent is in it.
#>
param([string] $Path = "$PSScriptRoot/synthetic-calls.csv")

$ErrorActionPreference = 'Stop'
Import-Module "$PSScriptRoot/../MmnG.psd1"

# Callers hang up most just after joining the queue, and again after an announcement at one minute.
function New-TwoPeakPatience([double] $MeanSeconds) {
    $seconds = 1..120
    $hazardSum = 0
    $survival = foreach ($second in $seconds) {
        $hazardSum += (1 + 1.5 * [math]::Exp(-[math]::Pow(($second - 10) / 5, 2)) + 2 * [math]::Exp(-[math]::Pow(($second - 62) / 5, 2))) / $MeanSeconds
        [math]::Exp(-$hazardSum)
    }
    New-MmnGPatience Empirical -Time $seconds -Survival $survival -TailMean $MeanSeconds -BalkProbability 0.5%
}

$queues = @{ Name = 'Sales'; PeakCalls = 32; HandleTime = 210; Patience = 200 }, @{ Name = 'Support'; PeakCalls = 75; HandleTime = 330; Patience = 420 }
$intervals = foreach ($queue in $queues) {
    $patience = New-TwoPeakPatience $queue.Patience
    foreach ($day in 0..4) {
        foreach ($hour in 16..39 | ForEach-Object { $_ / 2 }) {
            $shape = 0.2 + 0.8 * [math]::Exp(-[math]::Pow(($hour - 10.5) / 1.8, 2)) + 0.65 * [math]::Exp(-[math]::Pow(($hour - 15) / 2.2, 2))
            $load = $queue.PeakCalls * $shape * $queue.HandleTime / 1800
            [pscustomobject]@{
                Start      = [datetime]::new(2026, 1, 5).AddDays($day).AddHours($hour)
                Queue      = $queue.Name
                Calls      = $queue.PeakCalls * $shape * (1.15 - 0.05 * $day)
                HandleTime = $queue.HandleTime
                Agents     = [math]::Round($load + 1.2)
                Patience   = $patience
            }
        }
    }
}

$intervals | Invoke-MmnGSimulation -Interval 30m -Seed 2026 -AsCallLog | Sort-Object Arrival |
    Select-Object @{ n = 'Arrival'; e = { $_.Arrival.ToString('yyyy-MM-dd HH:mm:ss', [cultureinfo]::InvariantCulture) } }, Queue,
        @{ n = 'Wait'; e = { [math]::Ceiling($_.WaitSeconds) } }, Outcome,
        @{ n = 'HandleTime'; e = { if ($_.HandleTimeSeconds) { [math]::Ceiling($_.HandleTimeSeconds) } } }, Agent |
    Export-Csv $Path -UseQuotes AsNeeded
