BeforeAll {
    # Five weeks in which each hour from 09:00 to 12:00 of a weekday has 100 calls of 3 minutes.
    $days = 0..34 | ForEach-Object { ([datetime]'2026-02-16').AddDays($_) }
    $history = foreach ($day in $days) {
        $calls = if ($day.DayOfWeek -in 'Saturday', 'Sunday') { 0 } else { 100 }
        9..11 | ForEach-Object { [pscustomobject]@{ Start = $day.AddHours($_); Calls = $calls; HandleTimeSeconds = 180 } }
    }
}

Describe 'Get-MmnGForecast' {
    It 'gives the week after the history, with the band of random arrivals' {
        $week = (Get-Streams { $history | Get-MmnGForecast }).Output

        $week.Count | Should -Be 21
        $week[0].Start | Should -Be ([datetime]'2026-03-23 09:00')
        $week[0].IntervalSeconds | Should -Be 3600
        Assert-Near $week[0].Calls 100
        Assert-Near $week[0].HandleTimeSeconds 180
        $week[0].CallsLower, $week[0].CallsUpper | Should -Be 87, 113
        ($history | Get-MmnGForecast -Confidence 95%)[0].CallsUpper | Should -Be 120
    }

    It 'takes its days, its start, holidays and closed days' {
        $days = $history | Get-MmnGForecast -Start 2026-03-24 -Days 4 -Holiday 2026-03-27 -ClosedOn Wed, '2026-03-26' -WarningAction Ignore |
            Where-Object { $_.Start.Hour -eq 9 }

        $days.Start.Day | Should -Be 24, 25, 26, 27
        $days.ForEach{ $_.Calls -gt 0 } | Should -Be $true, $false, $false, $true
        $days.Holiday | Should -Be $false, $false, $false, $true
    }

    It 'follows a change that is declared, and names the option when it is not' {
        $doubled = $history | Select-Object Start, HandleTimeSeconds, @{ n = 'Calls'; e = { if ($_.Start -ge '2026-03-17') { 2 * $_.Calls } else { $_.Calls } } }

        ($doubled | Get-MmnGForecast -ChangeOn 2026-03-17)[0].Calls | Should -BeGreaterThan 195
        $null = $doubled | Get-MmnGForecast -WarningVariable warned -WarningAction SilentlyContinue
        "$warned" | Should -BeLike '*rose by about 100%*-ChangeOn 2026-03-17*'
    }

    It 'feeds staffing, a plan and a simulation, also through a CSV under de-DE' {
        $expected = (Find-MmnGStaffing -CallsPerHour 100 -HandleTime 3m -Patience 2m -ServiceLevel 80%).Agents
        $week = Use-Culture de-DE { $history | ConvertTo-Csv | ConvertFrom-Csv | Get-MmnGForecast }
        $staffed = $week | Find-MmnGStaffing -Patience 2m -ServiceLevel 80%

        $staffed[0].Agents, $staffed[-1].Agents | Should -Be $expected, 0
        $staffed[0].CallsUpper | Should -Be 113
        ($week | New-MmnGStaffingPlan -Patience 2m -ServiceLevel 80% -Replications 50 -WarningAction Ignore).Count | Should -Be 21
        ($staffed | Invoke-MmnGSimulation -Patience 2m -Replications 20).Count | Should -Be 21
    }

    It 'has closed days, which get no agents whatever the minimum, also through a CSV' {
        $quietNoon = $history | Select-Object Start, HandleTimeSeconds, @{ n = 'Calls'; e = { $_.Start.Hour -eq 11 ? 0 : $_.Calls } }
        $week = $quietNoon | Get-MmnGForecast -ClosedOn 2026-03-24
        $goal = @{ Patience = '2m'; ServiceLevel = '80%'; MinimumAgents = 20; WarningAction = 'Ignore' }
        $expected = 20, 0, 20, 20, 20, 0, 0 | ForEach-Object { $_, $_, $_ }

        foreach ($rows in $week, ($week | ConvertTo-Csv | ConvertFrom-Csv)) {
            ($rows | Find-MmnGStaffing @goal).Agents | Should -Be $expected
            ($rows | Find-MmnGStaffing @goal -ServiceLevelOver Week).Agents | Should -Be $expected
            ($rows | Find-MmnGStaffing @goal | New-MmnGStaffingPlan @goal -Replications 20).Agents | Should -Be $expected
        }
        ($week | Where-Object Closed | New-MmnGStaffingPlan @goal -Replications 20).Agents | Should -Be (@(0) * 9)
    }

    It 'follows the clock changes of the zone in which the log was read' {
        $calls = 0..(14 * 96 - 1) | ForEach-Object {
            [pscustomobject]@{ Arrival = ([datetime]'2026-03-15').AddMinutes(15 * $_); Wait = 0; Outcome = 'Served'; HandleTime = 60 }
        }
        $day = $calls | Measure-MmnGInterval -TimeZone Europe/Amsterdam | Get-MmnGForecast -Days 1 -WarningAction Ignore

        $day.Count | Should -Be 46
        $day[0, -1].UtcOffset | Should -Be 'UTC+01:00', 'UTC+02:00'
    }

    It 'refuses <Id>' -ForEach @(
        @{ Id = 'UndatedHistory'; Code = { Measure-MmnGInterval $Sample -AverageBy DayOfWeek -WarningAction Ignore | Get-MmnGForecast } }
        @{ Id = 'UndatedHistory'; Code = { $history | Select-Object Calls | Get-MmnGForecast } }
        @{ Id = 'MissingColumn'; Code = { $history | Select-Object Start | Get-MmnGForecast } }
        @{ Id = 'OverlappingIntervals'; Code = { $history + $history | Get-MmnGForecast } }
        @{ Id = 'ShortHistory'; Code = { $history[0..8] | Get-MmnGForecast } }
        @{ Id = 'ShortHistory'; Code = { $history | Get-MmnGForecast -YearOnYear } }
        @{ Id = 'ShortHistory'; Code = { $history | Measure-MmnGForecast -YearOnYear } }
        @{ Id = 'NoInput'; Code = { @() | Get-MmnGForecast } }
        @{ Id = 'InvalidValue'; Code = { $history | Get-MmnGForecast -ClosedOn '03/04/2026' } }
    ) {
        Get-FailureId $Code | Should -Be $Id
    }
}

Describe 'Measure-MmnGForecast' {
    It 'scores three models, leaving out a holiday' {
        $spoiled = $history | Select-Object Start, HandleTimeSeconds, @{ n = 'Calls'; e = { if ($_.Start.Date -eq '2026-03-20') { 50 } else { $_.Calls } } }

        $scores = $spoiled | Measure-MmnGForecast
        $scores.Model | Should -Be MmnG, TypicalWeek, LastWeek
        $scores | Assert-Each { Assert-Near $_.IntervalError (150 / 1350) }
        $spoiled | Measure-MmnGForecast -Holiday 2026-03-20 | Assert-Each { Assert-Near $_.IntervalError 0 -Absolute 1e-9 }
        ($spoiled | Measure-MmnGForecast -Detailed).Count | Should -Be (5 * 3 * 3)
    }
}
