BeforeAll {
    $patience = Get-PatienceFromSurvival $Sample -GroupBy Queue
    $intervals = Measure-MmnGInterval $Sample -GroupBy Queue
    $goal = @{ ServiceLevel = '80%'; MaxAbandon = '5%'; Shrinkage = '30%' }
    $staffing = $intervals | Find-MmnGStaffing -Patience $patience @goal
    $support = $staffing | Where-Object Queue -EQ Support

    function Get-Page { $input | Export-MmnGReport TestDrive:/page.html @args; Get-Content TestDrive:/page.html -Raw }
    function Get-Words($Page) { [Net.WebUtility]::HtmlDecode(($Page -replace '(?s)<(svg|style).*?</\1>' -replace '<[^>]*>', ' ' -replace '\s+', ' ')) }
    function Get-Hours($Rows, $Property = 'Agents') { ($Rows | Measure-Object { $_.$Property * $_.IntervalSeconds / 3600 } -Sum).Sum }
    function Get-Mean($Rows, $Property) { ($Rows | Measure-Object { $_.Calls * $_.$Property } -Sum).Sum / ($Rows | Measure-Object Calls -Sum).Sum }
}

Describe 'The report' {
    BeforeAll {
        $page = $staffing | Get-Page
        $words = Get-Words $page
    }

    It 'gives the answer first, in the figures of the rows' {
        $peak = ($support | Measure-Object Agents -Maximum).Maximum
        $answer = 'Support The targets, for every interval: 80% of calls answered within 20 s; at most 5% of callers hanging up. ' +
            ('Peak agents {0} Agent-hours {1:#,0.#} Service level {2:0.0%} Abandonment {3:0.0%}' -f $peak, (Get-Hours $support), (Get-Mean $support ServiceLevel), (Get-Mean $support AbandonProbability))
        $words.Remove($words.IndexOf('Calls through the day')) | Should -BeLike "*$answer*"
        $words | Should -BeLike ('*{0:#,0.#} agent-hours on the phones*' -f (Get-Hours $staffing))
        $words | Should -BeLike ('*{0:#,0.#} hours in all. The actual agents came to {1:#,0.#} hours*' -f (Get-Hours $support ScheduledAgents), (Get-Hours $support ActualAgents))
    }

    It 'gives the difference from Erlang C' {
        $hours = Get-Hours ($support | Find-MmnGStaffing -Patience Infinite @goal)
        $words | Should -BeLike ('*{0:#,0.#} agent-hours: {1:#,0.#} more*' -f $hours, ($hours - (Get-Hours $support)))
    }

    It 'gives what one agent fewer does at the peak' {
        $peak = $support | Sort-Object Agents, OfferedLoad | Select-Object -Last 1
        $fewer = $peak | Get-MmnGPerformance -Agents ($peak.Agents - 1)
        $words | Should -BeLike ('* {0} {1:0.0%} {2:0.0%} {3:0.0} s *' -f $fewer.Agents, $fewer.ServiceLevel, $fewer.AbandonProbability, $fewer.AverageWaitSeconds)
    }

    It 'shows each patience, and where its tail begins' {
        $patience | Assert-Each { $words | Should -BeLike "*within $($_.MedianSeconds) s*Assumed tail from $($_.TailStartSeconds) s*" }
    }

    It 'runs nothing and fetches nothing' {
        $page | Should -Not -MatchExactly '<script|<link|<img|href=|src=|url\(|@import|NaN|Infinity'
    }

    It 'is the same from a German CSV' {
        Use-Culture de-DE { $staffing | ConvertTo-Csv | ConvertFrom-Csv | Get-Page -Patience $patience } | Should -BeExactly $page
    }

    It 'does not draw on a patience other than that of the rows' {
        $run = Get-Streams { $support | ConvertTo-Csv | ConvertFrom-Csv | Get-Page -Patience 5s }
        $run.Warnings -notlike '*order of day and month*' | Should -BeLike '*was not given*'
        $run.Output[0] | Should -Not -Match 'Each agent at the peak'
    }

    It 'does not claim the targets that <Cmdlet> only carried along' -ForEach @(
        @{ Cmdlet = 'Get-MmnGPerformance'; Options = @{ Agents = 30 } }
        @{ Cmdlet = 'Find-MmnGCapacity'; Options = @{ ServiceLevel = '95%' } }
        @{ Cmdlet = 'Invoke-MmnGSimulation'; Options = @{ Agents = 30; Replications = 10; Seed = 1 } }
    ) {
        $rows = $support | Where-Object Calls -GT 0 | & $Cmdlet @Options
        foreach ($shown in ($rows | Get-Page), ($rows | ConvertTo-Csv | ConvertFrom-Csv | Get-Page -Patience $patience)) {
            Get-Words $shown | Should -BeLike '*The agents are as given, with no target*'
            Get-Words $shown | Should -Not -Match 'shrinkage|needed'
        }
    }

    It 'weighs a service level of answered calls by those' {
        $rows = $support | Get-MmnGPerformance -Agents 9 -ServiceLevelDefinition Answered -WarningAction Ignore
        $overall = (Get-Mean ($rows | Get-MmnGPerformance -ServiceLevelDefinition Offered -WarningAction Ignore) ServiceLevel) / (1 - (Get-Mean $rows AbandonProbability))
        Get-Words ($rows | Get-Page -WarningAction Ignore) | Should -BeLike ('*Service level {0:0.0%} *patience is assumed*' -f $overall)
    }

    It 'gives the errors of a back-test, from <Kind> rows' -ForEach @{ Kind = 'detailed' }, @{ Kind = 'summary' } {
        $rows = $intervals | Where-Object Queue -EQ Support
        $shown = Get-Words ($rows | Measure-MmnGModelFit -Patience $patience -Detailed:($Kind -eq 'detailed') | Get-Page)
        $rows | Measure-MmnGModelFit -Patience $patience | Assert-Each {
            $shown | Should -BeLike ('*{0} {1:0.0%} {2:#,0.0} s {3:0.0%}*' -f $_.Model.Replace('Erlang', 'Erlang '), $_.AbandonError, $_.WaitErrorSeconds, $_.ServiceLevelError)
        }
    }

    It 'takes a plan' {
        $plan = $support | Select-Object -First 48 | New-MmnGStaffingPlan -MaxAbandon 5% -Replications 100 -Seed 1
        Get-Words ($plan | Get-Page) | Should -BeLike ('*Agent-hours {0:#,0.#} *cannot staff for these targets*Simulated figures*' -f (Get-Hours $plan))
    }

    It 'takes a patience alone: <_>' -ForEach 'Infinite', 'Deterministic -Mean 1m', 'Weibull -Shape 0.3 -Mean 1m', 'Exponential -Mean 1m -BalkProbability 1' {
        Invoke-Expression "New-MmnGPatience $_" | Get-Page | Should -Match 'The patience is'
    }

    It 'does not add up what-ifs' {
        Get-MmnGPerformance -CallsPerHour 100 -HandleTime 3m -Agents 5, 6 -Patience 1m | Get-Page | Should -Match 'not added up'
        { $support | Get-MmnGPerformance -Agents 30, 31 | Get-Page } | Should -Throw '*overlaps*what-ifs*' -ErrorId 'InvalidSchedule,*'
    }

    It 'keeps names and titles as text' {
        $name = '<script>alert(1)</script>'
        $calls = Import-Csv $Sample | ForEach-Object { $_.Queue = $name; $_ }
        $own = $calls | Get-PatienceFromSurvival -GroupBy Queue
        $rows = $calls | Measure-MmnGInterval -GroupBy Queue
        $hostile = @($rows | Find-MmnGStaffing -Patience $own @goal) + @($rows | Measure-MmnGModelFit -Patience $own -Detailed) | Get-Page -Title "</title>$name"
        $hostile | Should -Not -Match '<script'
        Get-Words $hostile | Should -BeLike "*</title>$name*The answer $name*"
    }

    It 'stays under 2 MB for a year of half-hours' {
        $start = [datetime]'2025-01-01'
        $year = 0..17519 | ForEach-Object {
            [pscustomobject]@{ Start = $start.AddMinutes(30 * $_); Calls = 40 + $_ % 97; Agents = 8 + $_ % 13; IntervalSeconds = 1800; HandleTime = 200
                ObservedAbandonProbability = $_ % 31 / 100; ObservedAverageWaitSeconds = $_ % 59 }
        }
        $large = @($year | Find-MmnGStaffing -Patience $patience[1] @goal) + @($year | Measure-MmnGModelFit -Patience 2m -Detailed) | Get-Page
        $large | Should -Match 'mean of 365 open days'
        (Get-Item TestDrive:/page.html).Length | Should -BeLessThan 2e6
    }

    It 'is left alone by <Case>' -ForEach @(
        @{ Case = '-WhatIf'; Code = { $support | Export-MmnGReport TestDrive:/kept.html -WhatIf }; Id = $null }
        @{ Case = '-NoClobber'; Code = { $support | Export-MmnGReport TestDrive:/kept.html -NoClobber }; Id = 'FileExists' }
        @{ Case = 'no input'; Code = { Export-MmnGReport TestDrive:/kept.html }; Id = 'NoInput' }
        @{ Case = 'an empty pipeline'; Code = { @() | Export-MmnGReport TestDrive:/kept.html -Patience $patience }; Id = 'NoInput' }
        @{ Case = 'rows of another kind'; Code = { $intervals | Export-MmnGReport TestDrive:/kept.html }; Id = 'MissingColumn' }
    ) {
        Set-Content TestDrive:/kept.html 'before'
        Get-FailureId $Code | Should -Be $Id
        Get-Content TestDrive:/kept.html | Should -Be 'before'
    }
}
