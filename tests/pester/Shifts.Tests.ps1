BeforeAll {
    function New-Need([datetime] $From, [int[]] $People, $Queue) {
        0..($People.Count - 1) | ForEach-Object {
            [pscustomobject]@{ Start = $From.AddHours($_); IntervalSeconds = 3600; Queue = $Queue; Agents = $People[$_] }
        }
    }
    $day = New-Need '2026-03-16 08:00' (2, 2, 2, 2, 3, 3, 3, 3)
    $patience = Get-PatienceFromSurvival $Sample -WarningAction Ignore
    $week = Measure-MmnGInterval $Sample -WarningAction Ignore |
        Find-MmnGStaffing -Patience $patience -ServiceLevel 80% -Shrinkage 30% -AgentFactor 0.9 -WarningAction Ignore
}

Describe 'Shifts' {
    It 'follow the costs' {
        ($day | New-MmnGShiftSchedule -ShiftLength 8h, 4h -ShiftCost 70, 40 | ForEach-Object { "$($_.Start.Hour) $($_.Hours) $($_.People) $($_.Cost)" }) |
            Should -Be '8 8 2 140', '12 4 1 40'
        ($day | New-MmnGShiftSchedule -ShiftLength 8h, 4h -ShiftCost 70, 71).People | Should -Be 3
    }

    It 'keep queues apart, in any order of rows, and never span a gap' {
        $rows = (New-Need '2026-03-16 22:00' (1, 1, 1, 1) A) + (New-Need '2026-03-17 03:00' (1, 0, 0, 0) A) + (New-Need '2026-03-16 22:00' (0, 2, 0, 0) B)
        $shifts = $rows | Sort-Object Agents | New-MmnGShiftSchedule -ShiftLength 4h
        $shifts | ForEach-Object { '{0} {1:dd HH}-{2:dd HH} {3}' -f $_.Queue, $_.Start, $_.End, $_.People } | Sort-Object |
            Should -Be 'A 16 22-17 02 1', 'A 17 03-17 07 1', 'B 16 22-17 02 2'
    }

    It 'last their real hours when the clocks change: <End>' -ForEach @(
        @{ Times = '2026-03-29 00:00+01:00', '2026-03-29 01:00+01:00', '2026-03-29 03:00+02:00', '2026-03-29 04:00+02:00'; End = '05:00' }
        @{ Times = '2026-10-25 01:00+02:00', '2026-10-25 02:00+02:00', '2026-10-25 02:00+01:00', '2026-10-25 03:00+01:00'; End = '04:00' }
    ) {
        $shift = $Times | ForEach-Object { @{ Start = $_; Agents = 1 } } | New-MmnGShiftSchedule -ShiftLength 4h -Interval 1h
        '{0:HH:mm} {1} {2}' -f $shift.End, $shift.Hours, $shift.People | Should -Be "$End 4 1"
    }

    It 'run from Sunday into Monday in a typical week' {
        $rows = 'DayOfWeek,TimeOfDay,Agents', 'Monday,00:00,1', 'Sunday,23:00,1.2' | ConvertFrom-Csv
        $shift = $rows | New-MmnGShiftSchedule -ShiftLength 2h -Interval 1h
        "$($shift.DayOfWeek) $($shift.Start) $($shift.End) $($shift.People)" | Should -Be 'Sunday 23:00:00 01:00:00 2'
    }

    It 'start only at the times given' {
        ($day | New-MmnGShiftSchedule -ShiftLength 4h -StartTime 08:00, '12:00').People | Should -Be 2, 3
    }

    It 'name <Words>' -ForEach @(
        @{ Id = 'InvalidSchedule'; Words = 'no allowed shift reaches'; Code = { $day | New-MmnGShiftSchedule -ShiftLength 4h -StartTime 09:00 } }
        @{ Id = 'InvalidSchedule'; Words = 'longer than the opening of 8h'; Code = { $day | New-MmnGShiftSchedule -ShiftLength 9h } }
        @{ Id = 'InvalidValue'; Words = '7h30m is no multiple'; Code = { $day | New-MmnGShiftSchedule -ShiftLength 7.5h } }
        @{ Id = 'InvalidValue'; Words = '8s is no multiple'; Code = { $day | New-MmnGShiftSchedule -ShiftLength 8 } }
        @{ Id = 'InvalidValue'; Words = 'in the middle of Row 1'; Code = { $day | New-MmnGShiftSchedule -ShiftLength 4h -StartTime 08:15 } }
        @{ Id = 'InvalidSchedule'; Words = 'overlaps Row 1'; Code = { $day + $day | New-MmnGShiftSchedule -ShiftLength 4h } }
        @{ Id = 'InvalidSchedule'; Words = 'has no time'; Code = { @{ Agents = 1 } | New-MmnGShiftSchedule -ShiftLength 4h -Interval 1h } }
        @{ Id = 'MissingValue'; Words = 'number of people'; Code = { @{ Start = '08:00'; Calls = 1 } | New-MmnGShiftSchedule -ShiftLength 4h -Interval 1h } }
        @{ Id = 'ConflictingValues'; Words = 'one cost for each length'; Code = { $day | New-MmnGShiftSchedule -ShiftLength 4h, 8h -ShiftCost 1 } }
        @{ Id = 'NoInput'; Words = 'No interval'; Code = { @() | New-MmnGShiftSchedule -ShiftLength 4h } }
    ) {
        $Code | Should -Throw "*$Words*" -ErrorId "$Id,*"
    }

    It 'warn of a length that fits nowhere' {
        (Get-Streams { $day | New-MmnGShiftSchedule -ShiftLength 4h, 9h }).Warnings | Should -BeLike '-ShiftLength 9h was not used*'
    }
}

Describe 'The cover' {
    It 'has the hours of the shifts, and tells their service, also from a CSV: <Trip>' -ForEach @(@{ Trip = $false }, @{ Trip = $true }) {
        $rows = if ($Trip) { $week | ConvertTo-Csv | ConvertFrom-Csv } else { $week }
        $given = if ($Trip) { @{ Patience = $patience } } else { @{} }
        $shifts = $rows | New-MmnGShiftSchedule -ShiftLength 8h, 4h
        $cover = $rows | New-MmnGShiftSchedule -ShiftLength 8h, 4h -AsInterval

        $cover.RequiredAgents | Assert-Same $week.ScheduledAgents
        ($cover | Measure-Object ScheduledAgents -Sum).Sum / 2 | Should -Be ($shifts | Measure-Object Cost -Sum).Sum
        $cover[0].PSObject.Properties.Name | Should -Not -Contain ServiceLevel

        $service = $cover | Get-MmnGPerformance @given | Where-Object Calls
        ($service | Measure-Object ServiceLevel -Minimum).Minimum | Should -BeGreaterOrEqual 0.8
        $one = $service[20]
        $alone = Get-MmnGPerformance -Calls $one.Calls -Interval 30m -HandleTime $one.HandleTimeSeconds -Patience $patience -Agents (0.9 * 0.7 * $one.ScheduledAgents)
        Assert-Near $one.ServiceLevel $alone.ServiceLevel
    }

    It 'is scheduled again for its need, not for its spare people' {
        $cover = $day | New-MmnGShiftSchedule -ShiftLength 8h -AsInterval
        ($cover | New-MmnGShiftSchedule -ShiftLength 4h).People | Should -Be 2, 3
    }

    It 'keeps the length that -Interval gave' {
        (@{ Start = '08:00'; Agents = 1 } | New-MmnGShiftSchedule -ShiftLength 1h -Interval 1h -AsInterval).IntervalSeconds | Should -Be 3600
    }

    It 'takes the shrinkage of a plain table from its two columns' {
        $rows = 'Time,Agents,ScheduledAgents', '08:00,21,30', '09:00,0,0' | ConvertFrom-Csv
        ($rows | New-MmnGShiftSchedule -ShiftLength 2h -Interval 1h -AsInterval).Agents | Should -Be 21, 21
    }
}
