BeforeAll {
    $tiny = "$PSScriptRoot/../data/cases/logs/tiny-queue.csv"
    $goal = @{ ServiceLevel = '80%'; Shrinkage = '30%' }
    function Get-Words {
        $input | Export-MmnGReport TestDrive:/page.html -WarningAction Ignore
        (Get-Content TestDrive:/page.html -Raw) -replace '(?s)<(svg|style).*?</\1>' -replace '<[^>]*>', ' ' -replace '\s+', ' '
    }
    function Get-Tiny([switch] $Pool) {
        $patience = Get-PatienceFromSurvival $tiny -GroupBy Queue -Pool:$Pool -ErrorAction Ignore -WarningAction Ignore
        Measure-MmnGInterval $tiny -GroupBy Queue -WarningAction Ignore | Find-MmnGStaffing -Patience $patience @goal -ErrorAction Ignore -WarningAction Ignore
    }
    function Get-Hours($Rows, $Property = 'Agents') { ($Rows | Measure-Object $Property -Sum).Sum / 2 }

    # Two days of eight half-hours. The fourth of Alpha's first day has no calls.
    $traffic = foreach ($i in 0..15) {
        $start = ([datetime]'2026-03-16 09:00').AddDays([math]::Floor($i / 8)).AddMinutes(30 * ($i % 8))
        [pscustomobject]@{ Queue = 'Alpha'; Start = $start; IntervalSeconds = 1800; Calls = (5 + $i) * ($i -ne 3); HandleTime = 400; CallsStandardDeviation = 1 * ($i -ne 3) }
        [pscustomobject]@{ Queue = 'Beta'; Start = $start; IntervalSeconds = 1800; Calls = 90 - 3 * $i; HandleTime = 150; CallsStandardDeviation = 9 }
    }
    $rows = $traffic | Find-MmnGStaffing -Patience 2m @goal
}

Describe 'A report of several queues' {
    It 'says that a queue without a patience was not staffed' {
        $words = Get-Tiny | Get-Words
        $words | Should -Match 'Rare Not staffed: no row came for 1 interval .*-Pool'
        $words | Should -Not -Match '\b0 calls'
    }

    It 'says that a thin queue used the patience of all calls' {
        $words = Get-Tiny -Pool | Get-Words
        $words | Should -Match 'That is for 1 call [^:]*:00\.[^:]*uses the patience of all calls'
        $words | Should -Not -Match 'Not staffed'
    }

    It 'names a missing interval of <_>' -ForEach 'Alpha', 'Beta' {
        $queue = $_
        $words = $rows | Where-Object { $_.Queue -ne $queue -or $_.Start -ne [datetime]'2026-03-17 10:00' } | Get-Words
        $words | Should -BeLike "*$queue (in part)*Total of what was staffed*1 interval (Tue 17 Mar 2026, 10:00)*"
    }

    It 'takes no filter for a failure: <_>' -ForEach { $_.Calls }, { $_.Start.Hour -ne 11 }, { $_.Queue -eq 'Beta' -or $_.Start.Hour -gt 9 } {
        $words = $rows | Where-Object $_ | Get-Words
        $words | Should -Match 'Peak agents'
        $words | Should -Not -Match 'Not staffed'
    }

    It 'opens with all queues, busiest first, and their total' {
        $peak = ($rows | Group-Object Start | ForEach-Object { ($_.Group | Measure-Object Agents -Sum).Sum } | Measure-Object -Maximum).Maximum
        $total = 'Total {0:#,0} {1} * {2:0.#} {3:0.#} ' -f ($rows | Measure-Object Calls -Sum).Sum, $peak, (Get-Hours $rows), (Get-Hours $rows ScheduledAgents)
        $rows | Get-Words | Should -BeLike "*Abandonment Beta 1,080 * Alpha 192 * $total*Beta Staffing*Alpha Staffing*"
    }

    It 'gives what staffing the summed rows gives' {
        $summed = $traffic | Group-Object Start | ForEach-Object {
            $a, $b = $_.Group
            $calls = $a.Calls + $b.Calls
            [pscustomobject]@{ IntervalSeconds = 1800; Calls = $calls; HandleTime = (400 * $a.Calls + 150 * $b.Calls) / $calls
                CallsStandardDeviation = $a.CallsStandardDeviation + $b.CallsStandardDeviation }
        }
        $hours = Get-Hours ($summed | Find-MmnGStaffing -Patience 2m @goal)
        $rows | Get-Words | Should -BeLike ('*would need {0:0.#} agent-hours for the same targets: {1:0.#} fewer*' -f $hours, ((Get-Hours $rows) - $hours))
    }

    It 'pools with the merged patience of queues that each have their own' {
        $options = @{ GroupBy = 'Queue'; WarningAction = 'Ignore' }
        $patience = Get-PatienceFromSurvival "$PSScriptRoot/../../examples/synthetic-calls.csv" -Pool @options
        $queues = @($patience.Queue | Where-Object { $_ })
        $renamed = $traffic | Select-Object Start, IntervalSeconds, Calls, HandleTime, @{ n = 'Queue'; e = { $queues[[int]($_.Queue -eq 'Beta')] } }
        $renamed | Find-MmnGStaffing -Patience $patience @goal | Get-Words | Should -Match 'one patience estimated from the calls of all'
    }

    It 'does not pool queues with different targets' {
        $strict = $traffic | Where-Object Queue -EQ Alpha | Find-MmnGStaffing -Patience 2m -ServiceLevel 95%
        @($strict) + @($rows | Where-Object Queue -EQ Beta) | Get-Words | Should -Match 'not shown, because their targets'
    }
}

Describe 'A report with an agent factor' {
    It 'pools people, not agents of the model' {
        $calm = $traffic | Select-Object Queue, Start, IntervalSeconds, Calls
        $options = @{ Patience = '2m'; HandleTime = '3m'; AgentFactor = 0.7 } + $goal
        $summed = $calm | Group-Object Start | ForEach-Object { [pscustomobject]@{ IntervalSeconds = 1800; Calls = ($_.Group | Measure-Object Calls -Sum).Sum } }
        $hours = Get-Hours ($summed | Find-MmnGStaffing @options)
        $calm | Find-MmnGStaffing @options | Get-Words | Should -BeLike ('*would need {0:0.#} agent-hours for the same*' -f $hours)
    }

    It 'does not pool queues with different factors' {
        $slow = $traffic | Where-Object Queue -EQ Alpha | Find-MmnGStaffing -Patience 2m -AgentFactor 0.7 @goal
        @($slow) + @($rows | Where-Object Queue -EQ Beta) | Get-Words | Should -Match 'not shown, because their agent factors'
    }
}

Describe 'A report of a forecast' {
    BeforeAll {
        $forecast = $traffic | Select-Object *, @{ n = 'CallsLower'; e = { [math]::Max(0, $_.Calls - 4) } }, @{ n = 'CallsUpper'; e = { $_.Calls + 6 } }
        $week = $forecast | Find-MmnGStaffing -Patience 2m @goal
        $beta = '*Expect 1,080 calls from 16 Mar 2026 to 17 Mar 2026.*Mon 16 Mar 636 09:00 90 86 to 96 Tue 17 Mar 444 *Expect 192 calls*'
    }

    It 'shows it alone, busiest queue first, without the assumptions of a queue' {
        $words = $forecast | Get-Words
        $words | Should -BeLike "*Band Beta 1,080 Mon 16 Mar, 09:00 90 86 to 96 Alpha 192 $beta"
        $words | Should -Not -Match 'answered in order'
    }

    It 'shows it once, whether staffed rows carry it, also from a file, or it comes beside them' {
        $week | Get-Words | Should -BeLike $beta
        $week | ConvertTo-Csv | ConvertFrom-Csv | Get-Words | Should -BeLike $beta
        $week + $forecast | Get-Words | Should -BeLike $beta
    }

    It 'names a queue of which no staffed row came' {
        @($week | Where-Object Queue -EQ Beta) + $forecast | Get-Words | Should -Match 'Alpha Not staffed: no row came for 15 intervals'
    }

    It 'does not forecast 0 calls for a queue of which only empty intervals were staffed' {
        $words = $week | Where-Object { $_.Queue -eq 'Beta' -or $_.Calls -eq 0 } | Get-Words
        $words | Should -Match 'Alpha Not staffed'
        $words | Should -Not -Match '\b0 calls'
    }

    It 'refuses two forecasts of one interval' {
        $other = $forecast[0] | Select-Object *
        $other.Calls = 7
        { $forecast + $other | Get-Words } | Should -Throw '*forecasts other calls*'
    }

    It 'shows the errors on past weeks' {
        $score = [pscustomobject]@{ Model = 'MmnG'; Weeks = 9; IntervalError = 0.21; NoiseFloor = 0.12; DayError = 0.11; Bias = -0.01; Coverage80 = 0.8 }
        $score | Get-Words | Should -BeLike '*MmnG 9 21.0% 12.0% 11.0% -1.0% 80.0% *'
        $score | ConvertTo-Csv | ConvertFrom-Csv | Get-Words | Should -BeLike '*MmnG 9 21.0% 12.0% 11.0% -1.0% 80.0% *'
    }
}

Describe 'A report of findings' {
    It 'shows those of Test-MmnGCallLog' {
        $found = @(Test-MmnGCallLog "$PSScriptRoot/../data/cases/logs/stuck.csv")
        $found | Get-Words | Should -BeLike "*Findings in the call log*Warning: Very long calls*"
    }

    It 'announces an error ahead of the figures, lists it first, and keeps its text as text' {
        $note = [pscustomobject]@{ Id = 'Mild'; Severity = 'Information'; Calls = 1; Message = 'Fine.' }
        $fault = [pscustomobject]@{ Id = 'Grave'; Severity = 'Error'; Calls = 12; Message = '<script>' }
        $rows + $note + $fault | Get-Words | Should -BeLike '*has 1 error*The answer*Error: Grave, 12 calls. &lt;script&gt; Information: Mild, 1 call.*'
        $rows + $note | Get-Words | Should -Not -Match 'The call log has'
    }
}
