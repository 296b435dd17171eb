<#
.SYNOPSIS
Replays a log's days with the agents that they had, in three ways, and gives the error of each queue's daily service level.
.PARAMETER Path
The log to replay, which must name its queues and agents.
.PARAMETER FewestCalls
A queue's day counts if it had this many calls.
#>
param([Parameter(Mandatory)] [string[]] $Path, [int] $FewestCalls = 30, [int] $Replications = 100)

$ErrorActionPreference = 'Stop'
if (-not (Get-Module MmnG)) { Import-Module "$PSScriptRoot/../MmnG.psd1" }

# The service level of each day and queue that has enough calls, or of each day.
function Measure-Day([object[]] $Rows, [string] $Level) {
    $days = @{}
    foreach ($day in $Rows | Where-Object Calls | Group-Object { '{0:yyyy-MM-dd}|{1}' -f $_.Start, $_.Queue }) {
        $calls = ($day.Group | Measure-Object Calls -Sum).Sum
        if ($calls -ge $FewestCalls) { $days[$day.Name] = ($day.Group | Measure-Object { $_.Calls * $_.$Level } -Sum).Sum / $calls }
    }
    $days
}

$log = @{ Path = $Path; WarningAction = 'SilentlyContinue' }
$byQueue = Measure-MmnGInterval @log -GroupBy Queue
$patience = Get-PatienceFromSurvival @log -GroupBy Queue -Pool
$traffic = $byQueue | Select-Object Start, IntervalSeconds, Queue, Calls, HandleTimeSeconds
$replay = @{ Patience = $patience; Replications = $Replications; Seed = 1; WarningAction = 'SilentlyContinue' }

function Invoke-TeamReplay([int] $MaxTeams) {
    $teams = Get-MmnGTeam @log -MaxTeams $MaxTeams
    $traffic + (Get-MmnGTeam @log -MaxTeams $MaxTeams -AsInterval) | Invoke-MmnGSimulation -Team $teams @replay
}

$replays = [ordered]@{
    'Each queue apart' = $byQueue | Invoke-MmnGSimulation @replay
    'All as one'       = Invoke-TeamReplay -MaxTeams 1
    'By teams'         = Invoke-TeamReplay -MaxTeams 6
}

$observed = Measure-Day $byQueue ObservedServiceLevel
foreach ($name in $replays.Keys) {
    $simulated = Measure-Day $replays[$name] ServiceLevel
    $errors = foreach ($day in $observed.Keys) {
        [pscustomobject]@{ Queue = $day.Split('|', 2)[1]; Points = 100 * ($simulated[$day] - $observed[$day]) }
    }
    $all = [pscustomobject]@{ Name = '(all)'; Group = $errors }
    foreach ($queue in @($errors | Group-Object Queue) + $all) {
        [pscustomobject]@{
            Replay      = $name
            Queue       = $queue.Name
            Days        = @($queue.Group).Count
            ErrorPoints = ($queue.Group | Measure-Object { [math]::Abs($_.Points) } -Average).Average
            BiasPoints  = ($queue.Group | Measure-Object Points -Average).Average
        }
    }
}
