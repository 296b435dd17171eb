<#
.SYNOPSIS
Writes synthetic-calls.csv: six simulated weeks of two queues. No real caller or agent is in it.
.DESCRIPTION
The volume grows by 2% a week and differs a little from day to day. Monday 26 January 2026 is a holiday.
#>
param([string] $Path = "$PSScriptRoot/synthetic-calls.csv")

$ErrorActionPreference = 'Stop'
Import-Module "$PSScriptRoot/../MmnG.psd1"

$firstDay = [datetime]::new(2026, 1, 5)
$holiday = [datetime]::new(2026, 1, 26)
$queues = @(
    @{ Name = 'Sales'; PeakCalls = 11; HandleTime = 240; Patience = 150 }
    @{ Name = 'Support'; PeakCalls = 26; HandleTime = 480; Patience = 360 }
)

function Get-Bump([double] $At, [double] $Centre, [double] $Width) {
    [math]::Exp(-[math]::Pow(($At - $Centre) / $Width, 2))
}

# Callers hang up most just after joining the queue, and again after an announcement at one minute.
function New-TwoPeakPatience([double] $MeanSeconds) {
    $seconds = 1..120
    $hazardSum = 0
    $survival = foreach ($second in $seconds) {
        $hazardSum += (1 + 1.5 * (Get-Bump $second 10 5) + 2 * (Get-Bump $second 62 5)) / $MeanSeconds
        [math]::Exp(-$hazardSum)
    }
    New-MmnGPatience Empirical -Time $seconds -Survival $survival -TailMean $MeanSeconds -BalkProbability 0.5%
}

# What the centre expects of a day, beside an ordinary Wednesday of the first week.
function Get-DayFactor([datetime] $Day) {
    $byWeekday = 0.3, 1.2, 1.05, 1, 1, 0.9, 0.45
    $growth = [math]::Pow(1.02, ($Day - $firstDay).Days / 7)
    if ($Day -eq $holiday) { return 0.3 * $growth }
    $byWeekday[[int]$Day.DayOfWeek] * $growth
}

function New-Interval([hashtable] $Queue, [object] $Patience, [datetime] $Start, [double] $Surprise) {
    $hour = $Start.TimeOfDay.TotalHours
    $shape = 0.25 + 0.75 * (Get-Bump $hour 10.5 1.8) + 0.6 * (Get-Bump $hour 15 2.2)
    $expectedCalls = $Queue.PeakCalls * $shape * (Get-DayFactor $Start.Date)
    [pscustomobject]@{
        Start      = $Start
        Queue      = $Queue.Name
        Calls      = $expectedCalls * $Surprise
        HandleTime = $Queue.HandleTime
        Agents     = [math]::Round($expectedCalls * $Queue.HandleTime / 1800 + 1.2)
        Patience   = $Patience
    }
}

$random = [random]::new(2026)
$intervals = foreach ($queue in $queues) {
    $patience = New-TwoPeakPatience $queue.Patience
    foreach ($day in 0..41 | ForEach-Object { $firstDay.AddDays($_) }) {
        $surprise = 0.88 + 0.24 * $random.NextDouble()
        $halfHours = if ($day.DayOfWeek -in 'Saturday', 'Sunday') { 20..27 } else { 16..35 }
        $halfHours | ForEach-Object { New-Interval $queue $patience $day.AddMinutes(30 * $_) $surprise }
    }
}

$columns = @(
    @{ Name = 'Arrival'; Expression = { $_.Arrival.ToString('yyyy-MM-dd HH:mm:ss', [cultureinfo]::InvariantCulture) } }
    'Queue'
    @{ Name = 'Wait'; Expression = { [math]::Ceiling($_.WaitSeconds) } }
    'Outcome'
    @{ Name = 'HandleTime'; Expression = { if ($_.HandleTimeSeconds) { [math]::Ceiling($_.HandleTimeSeconds) } } }
    @{ Name = 'Agent'; Expression = { $_.Agent -replace 'Sales-', 'A' -replace 'Support-', 'B' } }
)
$intervals | Invoke-MmnGSimulation -Interval 30m -Seed 2026 -AsCallLog |
    Sort-Object Arrival |
    Select-Object $columns |
    Export-Csv $Path -UseQuotes AsNeeded
