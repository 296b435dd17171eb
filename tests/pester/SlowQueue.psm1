# A slow second computation of the queue, which shares no code with the module. Times are seconds.

# Erlang A, from the birth-death chain of the number of callers. A patience of infinity gives Erlang C.
function Get-ErlangA([double] $CallsPerHour, [double] $HandleTime, [int] $Agents, [double] $Patience) {
    $arrivalRate = $CallsPerHour / 3600
    $capacity = $Agents / $HandleTime
    $hangUpRate = 1 / $Patience

    # Each state's weight is relative to that of all agents busy and nobody waiting.
    $idle = Get-IdleWeight ($arrivalRate * $HandleTime) $Agents
    $busy = 0.0
    $waiting = 0.0
    $served = $idle
    $waitOfServed = 0.0
    $timeToAnswer = 0.0
    $weight = 1.0
    for ($ahead = 0; $weight -gt 1e-18; $ahead++) {
        $leavingRate = $capacity + ($ahead + 1) * $hangUpRate
        $chanceOfAnswer = $capacity / $leavingRate
        $timeToAnswer += 1 / $leavingRate
        $busy += $weight
        $waiting += $weight * $ahead
        $served += $weight * $chanceOfAnswer
        $waitOfServed += $weight * $chanceOfAnswer * $timeToAnswer
        $weight *= $arrivalRate / $leavingRate
    }

    $total = $idle + $busy
    [pscustomobject]@{
        Agents                      = $Agents
        DelayProbability            = $busy / $total
        AbandonProbability          = $hangUpRate * $waiting / $total / $arrivalRate
        AverageQueueLength          = $waiting / $total
        AverageWaitSeconds          = $waiting / $total / $arrivalRate
        AverageSpeedOfAnswerSeconds = $waitOfServed / $served
        Occupancy                   = $arrivalRate * $served / $total / $capacity
    }
}

# The offered wait V for any patience, from its density, which is proportional to exp(λH(t) − nμt) with H the integral
# of the survival curve. It is summed over thin slices by the midpoint rule, so a step must lie on a slice's edge.
function Get-OfferedWait([double] $CallsPerHour, [double] $HandleTime, [int] $Agents, [scriptblock] $Survival) {
    $width = 0.1
    $arrivalRate = $CallsPerHour / 3600
    $capacity = $Agents / $HandleTime
    $idle = Get-IdleWeight ($arrivalRate * $HandleTime) $Agents
    $total = $idle
    $held = 0.0
    $weight = 1.0
    $slices = for ($time = $width / 2; $weight -gt 1e-12; $time += $width) {
        $staying = & $Survival $time
        $weight = $width * $capacity * [math]::Exp($arrivalRate * ($held + $staying * $width / 2) - $capacity * $time)
        $held += $staying * $width
        $total += $weight
        @{ Seconds = $time; Weight = $weight; Staying = $staying }
    }
    @{ Slices = $slices; Idle = $idle; Total = $total }
}

# The mean over all callers of a function of V and of the chance that a caller stays so long.
function Measure-OfferedWait([hashtable] $OfferedWait, [scriptblock] $Value) {
    $sum = $OfferedWait.Idle * (& $Value 0 1)
    foreach ($slice in $OfferedWait.Slices) {
        $sum += $slice.Weight * (& $Value $slice.Seconds $slice.Staying)
    }
    $sum / $OfferedWait.Total
}

# The weight of all states with a free agent.
function Get-IdleWeight([double] $Load, [int] $Agents) {
    $sum = 0.0
    $weight = 1.0
    for ($busy = $Agents; $busy -gt 0; $busy--) {
        $weight *= $busy / $Load
        $sum += $weight
    }
    $sum
}

Export-ModuleMember -Function Get-ErlangA, Get-OfferedWait, Measure-OfferedWait
