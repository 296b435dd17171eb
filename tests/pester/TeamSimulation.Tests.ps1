BeforeAll {
    $teams = @{ Sellers = 'Sales'; Both = 'Sales', 'Support' }
    $table = @{ Team = 'Sellers'; Queue = 'Sales'; Agents = 3 }, @{ Team = 'Both'; Queue = 'S*'; Agents = 4 }
    $run = @{ Patience = '2m'; Seed = 1; Replications = 20 }
    $queues = foreach ($hour in 9, 10) {
        'Sales', 'Support' | ForEach-Object {
            [pscustomobject]@{ Start = "2026-03-23 ${hour}:00"; IntervalSeconds = 3600; Queue = $_; Calls = 60; HandleTime = 180 }
        }
    }
    $onDuty = foreach ($hour in 9, 10) {
        $table | ForEach-Object {
            [pscustomobject]@{ Start = "2026-03-23 ${hour}:00"; IntervalSeconds = 3600; Team = $_.Team; Agents = $_.Agents }
        }
    }
}

Describe 'A simulation of teams' {
    It 'matches an independent simulator from tables as they are stored' {
        $case = (Get-Content "$PSScriptRoot/../data/teams.json" -Raw | ConvertFrom-Json)[9]
        $found = $case.Queues | Invoke-MmnGSimulation -Team $case.Teams -Duration 10d -Seed 1
        $found.Queue | Should -Be 'A', 'B'
        0, 1 | Assert-Each { Assert-Near $found[$_].ServiceLevel $case.Expected[$_].ServiceLevel -Absolute (2 * $found[$_].ServiceLevelMargin) }
    }

    It 'takes the agents from Team rows before the table, and never from a queue' {
        $expected = $queues | Invoke-MmnGSimulation -Team $table @run
        $stale = $queues | Select-Object *, @{ n = 'Team'; e = { 'Both' } }, @{ n = 'Agents'; e = { 99 } }
        $other = @{ Team = 'Sellers'; Queue = 'Sales'; Agents = 50 }, @{ Team = 'Both'; Queue = 'S*'; Agents = 50 }

        $expected.Agents | Should -Be 5, 2, 5, 2
        ($onDuty + $stale | Invoke-MmnGSimulation -Team $other @run).ServiceLevel | Assert-Same $expected.ServiceLevel
        $found = $stale | Invoke-MmnGSimulation -Team $table @run -WarningVariable warnings -WarningAction SilentlyContinue
        $found.ServiceLevel | Assert-Same $expected.ServiceLevel
        "$warnings" | Should -BeLike '*agents of its own, which were not used*'
    }

    It 'replays a team plan, as objects and from a file' {
        $patience = New-MmnGPatience Gamma -Shape 2 -Mean 60
        $plan = $queues | New-MmnGTeamPlan -Team $teams -Patience $patience -ServiceLevel 80% -AgentFactor 0.9 -Seed 1 -Replications 200
        $planned = ($plan | Where-Object RowKind -EQ TeamQueue).ServiceLevel
        $plan | Export-Csv TestDrive:/plan.csv

        ($plan | Invoke-MmnGSimulation -Team $teams -Seed 1).ServiceLevel | Assert-Same $planned
        (Import-Csv TestDrive:/plan.csv | Invoke-MmnGSimulation -Team $teams -Patience $patience -Seed 1).ServiceLevel | Assert-Same $planned
    }

    It 'warns of times and teams without rows' {
        $found = $queues + $onDuty[1] | Invoke-MmnGSimulation -Team $teams @run -WarningVariable warnings -WarningAction SilentlyContinue
        $found.Agents | Should -Be 2, 2, 0, 0
        "$warnings" | Should -BeLike "*no team has a row for that time*none of 'Sellers'*"
    }

    It 'refuses <Name>' -ForEach @(
        @{ Name = '-Agents'; Id = 'ConflictingValues'; Act = { $queues | Invoke-MmnGSimulation -Team $table -Agents 5 } }
        @{ Name = '-AsCallLog'; Id = 'ConflictingValues'; Act = { $queues | Invoke-MmnGSimulation -Team $table -AsCallLog } }
        @{ Name = 'no rows'; Id = 'NoInput'; Act = { Invoke-MmnGSimulation -Team $table -CallsPerHour 60 -HandleTime 60 } }
        @{ Name = 'teams alone'; Id = 'NoInput'; Act = { $onDuty | Invoke-MmnGSimulation -Team $table } }
        @{ Name = 'teams without agents'; Id = 'MissingValue'; Act = { $queues | Invoke-MmnGSimulation -Team $teams -Patience 2m } }
        @{ Name = 'a day as steady'; Id = 'ConflictingValues'; Act = { $queues | Invoke-MmnGSimulation -Team $table -Patience 2m -Duration 1h } }
        @{ Name = 'an unknown team'; Id = 'InvalidValue'; Act = { $queues + $onDuty | Invoke-MmnGSimulation -Team @{ All = '*' } -Patience 2m } }
        @{ Name = 'teams of another time'; Id = 'InvalidSchedule'; Act = { $queues[0], $onDuty[3] | Invoke-MmnGSimulation -Team $teams -Patience 2m } }
        @{ Name = 'a Team row without -Team'; Id = 'InvalidValue'; Act = { @{ RowKind = 'Team'; Team = 'Both'; Agents = 3 } | Invoke-MmnGSimulation } }
    ) {
        $Act | Should -Throw -ErrorId "$Id,*"
    }
}
