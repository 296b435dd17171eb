BeforeAll {
    Import-Module "$PSScriptRoot/Support.psm1"
    $cases = "$PSScriptRoot/../data/cases/logs"

    # From Monday 2 March, a call a day to each queue.
    $log = "$TestDrive/calls.csv"
    $queues = 'Sales EN', 'sales DE', '30175', 'Help [EN]'
    $lines = foreach ($day in 2..5) {
        0..3 | ForEach-Object { "2026-03-0$day 1${_}:00:00,$($queues[$_]),1$_,Served,200" }
    }
    'Arrival,Queue,Wait,Outcome,HandleTime', $lines | Set-Content $log

    function Get-Distinct([object[]] $Values) { ($Values | Select-Object -Unique) -join ',' }
}

Describe 'Selecting days and hours' {
    It 'counts both ends, in any culture' {
        $calls = Use-Culture th-TH { Import-MmnGCallLog $log -From 2026-03-03 -To 2026-03-05 -ExcludeDate 2026-03-04 }
        Get-Distinct $calls.Arrival.Day | Should -Be '3,5'
    }

    It 'takes the day of a typed date' {
        $days = [datetime]'2026-03-03 18:00', [datetimeoffset]'2026-03-03T23:30-08:00', [DateOnly]::new(2026, 3, 3)
        foreach ($day in $days) {
            (Import-MmnGCallLog $log -From $day -To $day -ExcludeDate @()).Arrival.Day | Should -Be 3, 3, 3, 3
        }
    }

    It 'refuses other dates, and a period that runs backwards' {
        { Import-MmnGCallLog $log -From 03/04/2026 } | Should -Throw '*yyyy-MM-dd*'
        { Import-MmnGCallLog $log -ExcludeDate 20260304 } | Should -Throw '*yyyy-MM-dd*'
        Get-FailureId { Import-MmnGCallLog $log -From 2026-03-04 -To 2026-03-03 } | Should -Be 'ConflictingValues'
    }

    It 'leaves out calls outside the opening hours' {
        Import-MmnGCallLog "$cases/after-hours.csv" -OpeningHours 'Mon 09:00-11:00' | Should -HaveCount 120
        Measure-MmnGInterval "$cases/after-hours.csv" -OpeningHours 'Mon 09:00-11:00' | Should -HaveCount 4
        Import-MmnGCallLog $log -OpeningHours 'Mon-Tue 10:00-12:00', 'Thu 13:00-24:00' | Should -HaveCount 5
    }
}

Describe 'Selecting and grouping queues' {
    It 'filters by wildcard in any case, and by a name with brackets' {
        $calls = Import-MmnGCallLog $log -IncludeQueue SALES*, 'help [en]' -ExcludeQueue *DE
        Get-Distinct $calls.Queue | Should -Be 'Sales EN,Help [EN]'
    }

    It 'groups queues, and filters by either name' {
        $groups = [ordered]@{ Shop = 'sales*', 30175 }
        Get-Distinct (Import-MmnGCallLog $log -QueueGroup $groups).Queue | Should -Be 'Shop,Help [EN]'
        Import-MmnGCallLog $log -QueueGroup $groups -IncludeQueue shop -ExcludeQueue 30175 | Should -HaveCount 8
    }

    It 'refuses a queue in two groups, and a group of nothing' {
        Get-FailureId { Import-MmnGCallLog $log -QueueGroup @{ A = 'sales*'; B = '*DE' } } | Should -Be 'ConflictingValues'
        Get-FailureId { Import-MmnGCallLog $log -QueueGroup @{ A = $null } } | Should -Be 'InvalidValue'
    }

    It 'warns of patterns that match nothing, with the queues that there are' {
        $run = Get-Streams { Import-MmnGCallLog $log -IncludeQueue slaes*, 30175, 'Old [' -QueueGroup @{ A = 'hlep' } }
        $run.Warnings -match "'slaes\*', 'Old \[' of -IncludeQueue.*'Sales EN'" | Should -HaveCount 1
        $run.Warnings -match "'hlep' of -QueueGroup" | Should -HaveCount 1
    }
}

Describe 'Options that judge rows' {
    It 'reads the columns named for id, caller and direction' {
        $rows = 'A,B,C,Arrival,Wait,Outcome', 'x1,555,Inbound,2026-03-02 09:00:00,5,Served', 'x2,556,Outbound,2026-03-02 09:01:00,5,Served' |
            ConvertFrom-Csv
        $calls = $rows | Import-MmnGCallLog -CallIdColumn A -CallerColumn B -DirectionColumn C -WarningAction Ignore
        "$($calls.CallId) $($calls.Caller)" | Should -Be 'x1 555'
    }

    It 'takes every row with -EveryRow' {
        Import-MmnGCallLog "$cases/legs.csv" -EveryRow -WarningAction Ignore | Should -HaveCount 78
    }

    It 'drops handle times above -MaxHandleTime' {
        $calls = Import-MmnGCallLog $log -MaxHandleTime 3m -WarningAction Ignore
        $calls | Where-Object { $null -eq $_.HandleTimeSeconds } | Should -HaveCount 16
        Get-FailureId { Import-MmnGCallLog $log -MaxHandleTime 0 } | Should -Be 'InvalidValue'
    }
}
