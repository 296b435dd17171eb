BeforeAll {
    function New-Day([datetime] $From, [double[]] $Calls, [string] $Queue) {
        0..($Calls.Count - 1) | ForEach-Object {
            [pscustomobject]@{ Start = $From.AddHours($_); IntervalSeconds = 3600; Queue = $Queue; Calls = $Calls[$_]; HandleTime = 180 }
        }
    }
    function Get-Level([object[]] $Rows) {
        ($Rows | ForEach-Object { $_.Calls * $_.ServiceLevel } | Measure-Object -Sum).Sum / ($Rows | Measure-Object Calls -Sum).Sum
    }
    function Get-Hours([object[]] $Rows) {
        ($Rows | ForEach-Object { $_.Agents * $_.IntervalSeconds / 3600 } | Measure-Object -Sum).Sum
    }
    $goal = @{ Patience = '2m'; ServiceLevel = '80%' }
    $calls = 12, 90, 0, 260, 140, 35
    $day = New-Day '2026-03-16 08:00' $calls A
}

Describe 'A target over a period' {
    It 'is met by the day, with the floor and the other targets in each interval' {
        $rows = $day | Find-MmnGStaffing @goal -ServiceLevelOver Day -MaxAbandon 15% -Shrinkage 30%

        Get-Level $rows | Should -BeGreaterOrEqual 0.8
        $rows | Assert-Each { Assert-Near $_.PeriodServiceLevel (Get-Level $rows) }
        $rows | Where-Object Calls | Assert-Each {
            $_.ServiceLevel | Should -BeGreaterOrEqual 0.6
            $_.AbandonProbability | Should -BeLessOrEqual 0.15
            $_.ScheduledAgents | Should -Be ([math]::Ceiling([decimal]$_.Agents / 0.7d))
        }
        $rows[2].Agents | Should -Be 0
        Get-Hours $rows | Should -BeLessThan (Get-Hours ($day | Find-MmnGStaffing @goal -MaxAbandon 15%))
        $rows[0].Targets | Should -Be 'ServiceLevel 80%; MaxAbandon 15%; ServiceLevelOver Day; MinimumServiceLevel 60%; Shrinkage 30%'
    }

    It 'staffs as by interval when the floor is the target' {
        ($day | Find-MmnGStaffing @goal -ServiceLevelOver Day -MinimumServiceLevel 80%).Agents |
            Assert-Same ($day | Find-MmnGStaffing @goal).Agents
    }

    It 'keeps queues, periods and the order of rows apart: <Over>' -ForEach @(
        @{ Over = 'Day'; Key = { "$($_.Queue) $($_.Start.Day)" } }
        @{ Over = 'Week'; Key = { "$($_.Queue) $($_.Start.Day -ge 16)" } }
    ) {
        $mixed = (New-Day '2026-03-14 21:00' $calls A) + (New-Day '2026-03-15 21:00' $calls A) + (New-Day '2026-03-15 20:00' $calls B) | Sort-Object Calls
        $rows = $mixed | Find-MmnGStaffing @goal -ServiceLevelOver $Over

        $rows.Start | Should -Be $mixed.Start
        $rows.Queue | Should -Be $mixed.Queue
        foreach ($period in $rows | Group-Object $Key) {
            $period.Group | Assert-Each { Assert-Near $_.PeriodServiceLevel (Get-Level $period.Group) }
            $period.Group.Agents | Should -Be ($period.Group | Find-MmnGStaffing @goal -ServiceLevelOver $Over).Agents
        }
    }

    It 'takes the hour that the clocks repeat as part of its day' {
        $times = '2026-10-25 00:00+02:00', '2026-10-25 02:00+02:00', '2026-10-25 02:00+01:00', '2026-10-25 23:00+01:00'
        $rows = 0..3 | ForEach-Object { @{ Start = $times[$_]; Calls = 40 + 50 * $_ } } |
            Find-MmnGStaffing @goal -Interval 1h -HandleTime 3m -ServiceLevelOver Day
        $rows | Assert-Each { Assert-Near $_.PeriodServiceLevel (Get-Level $rows) }
    }

    It 'has no level for a day without calls' {
        $rows = New-Day '2026-03-16' (0, 0) | Find-MmnGStaffing @goal -ServiceLevelOver Day -MinimumAgents 2
        $rows.Agents | Should -Be 2, 2
        $rows[0].PeriodServiceLevel | Should -BeNullOrEmpty
    }

    It 'goes on into shifts through a CSV, and leaves its level behind' {
        $rows = $day | Find-MmnGStaffing @goal -ServiceLevelOver Day -Shrinkage 50% | ConvertTo-Csv | ConvertFrom-Csv
        $cover = $rows | New-MmnGShiftSchedule -ShiftLength 6h -AsInterval

        $cover[0].Agents | Should -Be ($cover[0].ScheduledAgents / 2)
        $cover[0].PSObject.Properties.Name | Should -Not -Contain PeriodServiceLevel
        ($rows | Get-MmnGPerformance -Patience 1m)[0].PSObject.Properties.Name | Should -Not -Contain PeriodServiceLevel
    }

    It 'is told in the report, whose comparisons have the same target' {
        $rows = $day + (New-Day '2026-03-16 08:00' $calls B) | Find-MmnGStaffing @goal -ServiceLevelOver Day -MaxAbandon 30%
        $rows | Export-MmnGReport "$TestDrive/period.html" | Out-Null
        $page = Get-Content "$TestDrive/period.html" -Raw

        $page | Should -Match 'over each day as a whole, and at least 60% in every interval\. Also, for every interval: at most 30%'
        $erlang = Get-Hours ($day | Find-MmnGStaffing -Patience Infinite -ServiceLevel 80% -ServiceLevelOver Day -WarningAction Ignore)
        $page | Should -Match "at the peak and $erlang agent-hours"
        $pooled = Get-Hours (New-Day '2026-03-16 08:00' ($calls | ForEach-Object { 2 * $_ }) | Find-MmnGStaffing @goal -ServiceLevelOver Day -MaxAbandon 30%)
        $page | Should -Match "would need $pooled agent-hours"
    }

    It 'saves hours in the bank''s typical February week' -Skip:(-not $Bank) {
        $bankGoal = @{ Patience = Get-PatienceFromSurvival "$Bank/1999-02.txt"; ServiceLevel = '80%'; WarningAction = 'Ignore' }
        $week = Measure-MmnGInterval "$Bank/1999-02.txt" -AverageBy DayOfWeek | Where-Object Calls -GE 1

        Get-Hours ($week | Find-MmnGStaffing @bankGoal) | Should -Be 631
        Get-Hours ($week | Find-MmnGStaffing @bankGoal -ServiceLevelOver Day) | Should -Be 582.5
    }
}

Describe '-Assurance' {
    BeforeAll {
        $byDay = $goal + @{ ServiceLevelOver = 'Day' }
        function New-Forecast([double] $Factor = 1, [string] $Queue = 'A') {
            New-Day '2026-03-16 08:00' $calls.ForEach{ $Factor * $_ } $Queue |
                Select-Object *, @{ n = 'CallsStandardDeviation'; e = { $_.Calls / 10 } }, @{ n = 'DayDeviation'; e = { 0.125 } }
        }
        $busy = [math]::Exp(1.2815516 * 0.125)
    }

    It 'staffs for a busy day, and gives the calls and the measures of the forecast' {
        $rows = Use-Culture de-DE { New-Forecast | ConvertTo-Csv | ConvertFrom-Csv | Find-MmnGStaffing @byDay -Assurance 90% }

        $rows.Agents | Should -Be (New-Forecast $busy | Find-MmnGStaffing @byDay).Agents
        $rows.Calls | Should -Be $calls
        $rows.ServiceLevel | Should -Be ($rows | Get-MmnGPerformance).ServiceLevel
        Assert-Near $rows[0].PeriodServiceLevel (Get-Level $rows)
        $rows[0].Assurance | Should -Be 0.9
        ($rows | Get-MmnGPerformance -Agents 30)[0].PSObject.Properties.Name | Should -Not -Contain Assurance
    }

    It 'is told in the report, also after a CSV, and is not taken for an edit' {
        $rows = (New-Forecast) + (New-Forecast -Queue B) | Find-MmnGStaffing @byDay -Assurance 90% | ConvertTo-Csv | ConvertFrom-Csv
        $rows | Export-MmnGReport "$TestDrive/assured.html" -Patience 2m -WarningAction Stop | Out-Null
        $rows | Export-MmnGWorkbook "$TestDrive/assured.xlsx" -WarningAction Stop | Out-Null
        $page = Get-Content "$TestDrive/assured.html" -Raw

        $page | Should -Match 'over each day as a whole, on 90% of the days'
        $page | Should -Match "would need $(Get-Hours (New-Forecast (2 * $busy) | Find-MmnGStaffing @byDay)) agent-hours"
    }

    It 'is refused with <Id>' -ForEach @(
        @{ Id = 'ConflictingValues'; Code = { New-Forecast | Find-MmnGStaffing @goal -Assurance 90% } }
        @{ Id = 'ConflictingValues'; Code = { New-Forecast | Find-MmnGStaffing @goal -Assurance 90% -ServiceLevelOver Week } }
        @{ Id = 'InvalidValue'; Code = { New-Forecast | Find-MmnGStaffing @byDay -Assurance 100% } }
        @{ Id = 'InvalidValue'; Code = { New-Forecast | Find-MmnGStaffing @byDay -Assurance 10% } }
        @{ Id = 'MissingColumn'; Code = { $day | Find-MmnGStaffing @byDay -Assurance 90% } }
        @{ Id = 'MissingColumn'; Code = { $day | Select-Object *, @{ n = 'DayDeviation'; e = { 10 } } | Find-MmnGStaffing @byDay -Assurance 90% } }
    ) {
        Get-FailureId $Code | Should -Be $Id
    }
}

Describe 'A target over a period refuses' {
    It '<Name>' -ForEach @(
        @{ Name = 'AgentCostPerHour'; Value = 30 }
        @{ Name = 'Fractional'; Value = $true }
        @{ Name = 'Confidence'; Value = '95%' }
        @{ Name = 'Method'; Value = 'Exact', 'Qed' }
        @{ Name = 'MinimumServiceLevel'; Value = '81%' }
    ) {
        $option = @{ $Name = $Value }
        { $day | Find-MmnGStaffing @goal -ServiceLevelOver Day @option } | Should -Throw "*-$Name*" -ErrorId 'ConflictingValues,*'
    }

    It 'what lacks a period, a target or rows' {
        Get-FailureId { $day | Find-MmnGStaffing @goal -MinimumServiceLevel 50% } | Should -Be ConflictingValues
        Get-FailureId { $day | Find-MmnGStaffing -Patience 2m -MaxAbandon 5% -ServiceLevelOver Day } | Should -Be NoTarget
        Get-FailureId { Find-MmnGStaffing @goal -CallsPerHour 9 -HandleTime 3m -ServiceLevelOver Day } | Should -Be NoInput
    }

    It 'the whole table for one row with <Fault>' -ForEach @(
        @{ Fault = 'no time'; Change = @{ Start = $null }; Id = 'InvalidSchedule' }
        @{ Fault = 'an overlap'; Change = @{ Start = '2026-03-16 13:30' }; Id = 'InvalidSchedule' }
        @{ Fault = 'another kind of time'; Change = @{ Start = '15:00' }; Id = 'InvalidSchedule' }
        @{ Fault = 'no length'; Change = @{ IntervalSeconds = $null; Calls = $null; CallsPerHour = 9 }; Id = 'MissingValue' }
        @{ Fault = 'an unreadable volume'; Change = @{ Calls = 'many' }; Id = 'InvalidValue' }
        @{ Fault = 'too great a load'; Change = @{ Calls = 1e15 }; Id = 'LimitExceeded' }
        @{ Fault = 'an approximation'; Change = @{ Method = 'Qed' }; Id = 'ConflictingValues' }
    ) {
        $bad = @{ Start = '2026-03-16 15:00'; IntervalSeconds = 3600; Queue = 'A'; Calls = 9; HandleTime = 180 }
        $Change.GetEnumerator() | ForEach-Object { $bad[$_.Key] = $_.Value }
        $written = [Collections.Generic.List[object]]::new()

        { $day + $bad | Find-MmnGStaffing @goal -ServiceLevelOver Day | ForEach-Object { $written.Add($_) } } |
            Should -Throw '*Row 7*' -ErrorId "$Id,*"
        $written | Should -BeNullOrEmpty
    }
}
