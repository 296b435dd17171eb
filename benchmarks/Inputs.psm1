# The rows that the benchmarks pipe in. All are made from fixed seeds.

function New-LoadRows {
    $random = [random]::new(1)
    foreach ($i in 1..17520) {
        $load = 5 + 495 * $random.NextDouble()
        $handleTime = 180 + 120 * $random.NextDouble()
        [pscustomobject]@{
            Start             = [datetime]::new(2026, 1, 1).AddMinutes(30 * $i)
            Calls             = $load * 1800 / $handleTime
            IntervalSeconds   = 1800
            HandleTimeSeconds = $handleTime
        }
    }
}

function New-Row([datetime] $Start, [int] $Minutes, [double] $Calls, [double] $HandleTime, [double] $Deviation) {
    [pscustomobject]@{
        Start                  = $Start
        IntervalSeconds        = 60 * $Minutes
        Calls                  = $Calls
        CallsStandardDeviation = $Deviation * $Calls
        HandleTimeSeconds      = $HandleTime
    }
}

# 2,000 half-hours of 30 to 630 calls. The deviation is a share of the calls.
function New-VolumeRows([double] $Deviation) {
    $random = [random]::new(1)
    foreach ($i in 1..2000) {
        $calls = 30 + 600 * $random.NextDouble()
        New-Row ([datetime]::new(2026, 1, 5).AddMinutes(30 * $i)) 30 $calls (180 + 120 * $random.NextDouble()) $Deviation
    }
}

# Four weeks of quarter-hours, round the clock, that need about 500 agents.
function New-QuarterHours {
    $random = [random]::new(1)
    foreach ($i in 0..2687) {
        $shape = 1 - 0.6 * [math]::Cos(2 * [math]::PI * $i / 96)
        $calls = 1500 * $shape * (0.95 + 0.1 * $random.NextDouble())
        New-Row ([datetime]::new(2026, 1, 5).AddMinutes(15 * $i)) 15 $calls 300 0.1
    }
}

# A week of quarter-hours, round the clock, with about as much work as so many people of New-Staff can do.
function New-RosterWeek([int] $People) {
    New-QuarterHours | Select-Object -First 672 | ForEach-Object {
        New-Row $_.Start 15 ($_.Calls * $People / 3500) $_.HandleTimeSeconds 0.1
    }
}

# Three contracts: any time, by day, and part-time.
function New-Staff([int] $People) {
    @{ People = 0.6 * $People; Days = 5; Hours = 8.5; BreakMinutes = 30 }
    @{ People = 0.2 * $People; Days = 4; Hours = 8; BreakMinutes = 45; EarliestStart = '07:00'; LatestEnd = '20:00' }
    @{ People = 0.2 * $People; Days = 4; Hours = 5; DaysOff = 'Sunday' }
}

# 52 weeks of half-hours, round the clock, that take about 100 full-timers. Each half-hour is unsure by 10%.
function New-Year {
    $random = [random]::new(1)
    foreach ($i in 0..17471) {
        $shape = (1 - 0.8 * [math]::Cos(2 * [math]::PI * $i / 48)) * (1 + 0.15 * [math]::Sin(2 * [math]::PI * $i / 17472))
        New-Row ([datetime]::new(2026, 1, 5).AddMinutes(30 * $i)) 30 (105 * $shape * (0.9 + 0.2 * $random.NextDouble())) 300 0.1
    }
}

# A typical week like the bank's: five long days and two short ones, about 7,500 calls, each half-hour unsure by 25%.
function New-TypicalWeek {
    $openHours = @{ Sunday = 17; Monday = 17; Tuesday = 17; Wednesday = 17; Thursday = 17; Friday = 7; Saturday = 5 }
    foreach ($day in [enum]::GetNames([DayOfWeek])) {
        $intervals = 2 * $openHours[$day]
        foreach ($i in 0..($intervals - 1)) {
            $calls = 12 + 42.5 * [math]::Sin([math]::PI * ($i + 0.5) / $intervals)
            [pscustomobject]@{
                DayOfWeek              = $day
                TimeOfDay              = [timespan]::FromMinutes(420 + 30 * $i).ToString()
                IntervalSeconds        = 1800
                Calls                  = $calls
                CallsStandardDeviation = 0.25 * $calls
                HandleTimeSeconds      = 190
            }
        }
    }
}

# A year of half-hours, with a shape to each day and week.
function New-History {
    $random = [random]::new(1)
    foreach ($i in 0..17519) {
        $start = [datetime]::new(2026, 1, 5).AddMinutes(30 * $i)
        $shape = (1.1 - [math]::Cos(2 * [math]::PI * $i / 48)) * (1 + [int]$start.DayOfWeek / 10)
        [pscustomobject]@{
            Start             = $start
            IntervalSeconds   = 1800
            Calls             = [math]::Round(100 * $shape * (0.8 + 0.4 * $random.NextDouble()))
            HandleTimeSeconds = 200 + 40 * $random.NextDouble()
        }
    }
}

# 150,000 half-hours in 18 queues, one at a time.
function New-QueueRows {
    $random = [random]::new(1)
    foreach ($i in 0..149999) {
        $interval = [math]::Floor($i / 18)
        [pscustomobject]@{
            Start             = [datetime]::new(2026, 1, 5).AddMinutes(30 * $interval)
            Queue             = "Queue $($i % 18 + 1)"
            IntervalSeconds   = 1800
            Calls             = (5 + $i % 18) * (1.1 - [math]::Cos(2 * [math]::PI * $interval / 48)) * (1 + $random.NextDouble())
            HandleTimeSeconds = 240
        }
    }
}

# Files of quarter-hours with Start, Calls and AHT. Gives the path for each number of rows.
function Save-IntervalTables([string] $Folder, [int[]] $Sizes) {
    $random = [random]::new(1)
    $paths = @{}
    foreach ($size in $Sizes) {
        $lines = foreach ($i in 1..$size) {
            '{0:s},{1},{2}' -f [datetime]::new(2016, 1, 1).AddMinutes(15 * $i), $random.Next(20, 200), $random.Next(180, 300)
        }
        $paths[$size] = "$Folder/intervals-$size.csv"
        [IO.File]::WriteAllLines($paths[$size], [string[]](@('Start,Calls,AHT') + $lines))
    }
    $paths
}

# 28,000 calls in 25 queues, the largest 125 times the smallest. Five long days and a short one, each half-hour unsure by 10%.
function New-SharedWeek {
    $days = @(24, 1.2), @(24, 1.05), @(24, 1), @(24, 0.95), @(24, 0.9), @(16, 0.5)
    $rows = foreach ($queue in 1..25) {
        foreach ($day in 0..5) {
            $intervals, $level = $days[$day]
            foreach ($i in 0..($intervals - 1)) {
                # Queues peak at different times of day.
                $part = ($i + 0.5) / $intervals
                $shape = (0.3 + [math]::Sin([math]::PI * $part)) * (1 + 0.2 * ($queue % 3 - 1) * (2 * $part - 1))
                $start = [datetime]::new(2026, 1, 5 + $day, 8, 0, 0).AddMinutes(30 * $i)
                New-Row $start 30 ($level * $shape / [math]::Pow($queue, 1.5)) (200 + 20 * (7 * $queue % 9)) 0.1 |
                    Add-Member Queue "Queue $queue" -PassThru
            }
        }
    }
    $scale = 28000 / ($rows | Measure-Object Calls -Sum).Sum
    foreach ($row in $rows) {
        $row.Calls *= $scale
        $row.CallsStandardDeviation *= $scale
        $row
    }
}

# Six teams, of which two or three take each queue. A team's share is its part of the work, with each queue's split evenly.
function New-SharedTeams([object[]] $Week) {
    $queuesOf = [ordered]@{
        A = 1, 2, 5, 8, 11, 14, 17, 20, 23
        B = 1, 3, 6, 9, 12, 15, 18, 21, 24
        C = 1, 4, 7, 10, 13, 16, 19, 22, 25
        D = 2, 3, 7, 9, 10, 15, 16, 21, 22
        E = 2, 4, 5, 6, 11, 12, 17, 18, 23, 24
        F = 3, 4, 5, 8, 13, 14, 19, 20, 25
    }
    $work = @{}
    $Week | ForEach-Object { $work[$_.Queue] += $_.Calls * $_.HandleTimeSeconds }
    $allWork = ($work.Values | Measure-Object -Sum).Sum
    $skills = $queuesOf.Values | ForEach-Object { $_ }
    foreach ($team in $queuesOf.Keys) {
        $parts = $queuesOf[$team] | ForEach-Object { $work["Queue $_"] / @($skills -eq $_).Count }
        $share = ($parts | Measure-Object -Sum).Sum / $allWork
        $queuesOf[$team] | ForEach-Object { [pscustomobject]@{ Team = $team; Queue = "Queue $_"; Share = $share } }
    }
}
