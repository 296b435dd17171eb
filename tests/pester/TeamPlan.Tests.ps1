Describe 'New-MmnGTeamPlan' {
    BeforeAll {
        $rows = foreach ($queue in 'Sales', 'Support') {
            foreach ($hour in 9, 10) {
                [pscustomobject]@{
                    Start      = [datetime]::new(2026, 1, 5, $hour, 0, 0)
                    UtcOffset  = '+01:00'
                    TimeZone   = 'Europe/Amsterdam'
                    Queue      = $queue
                    Calls      = 60
                    CallsUpper = 75
                    Adjustment = 'A campaign'
                }
            }
        }
        $traffic = @{ Interval = '1h'; HandleTime = '4m'; Patience = '4m'; ServiceLevel = '80%' }
        $planning = @{ Team = @{ Sales = 'Sales'; Both = '*' }; Replications = 100; Seed = 1 }
        $plan = $rows | New-MmnGTeamPlan @traffic @planning
    }

    It 'keeps the columns of the queues in a CSV, though the teams come first' {
        $stored = $plan | ConvertTo-Csv | ConvertFrom-Csv

        $stored.RowKind | Should -Be (@('Team') * 4 + @('TeamQueue') * 4)
        $stored.TimeZone | Should -Be (@('Europe/Amsterdam') * 8)
        $stored[4..7].CallsUpper | Should -Be (@('75') * 4)
        $stored[4..7].Adjustment | Should -Be (@('A campaign') * 4)
    }

    It 'plans a plan again as it did the first time' {
        ($plan | New-MmnGTeamPlan @traffic @planning).Agents | Should -Be $plan.Agents
    }

    It 'warns of a queue that only the table has, as does a simulation' {
        $misspelt = @{ Team = @{ Sales = 'Sales', 'Suport'; Both = '*' }; Replications = 20; WarningAction = 'SilentlyContinue' }
        $null = $rows | New-MmnGTeamPlan @traffic @misspelt -WarningVariable planned
        $null = $plan | Invoke-MmnGSimulation @misspelt -WarningVariable simulated

        "$planned", "$simulated" | Should -BeLike "*has 'Suport', which no piped queue matches*"
    }

    It 'drops the figures of an earlier staffing' {
        $again = $rows | Find-MmnGStaffing @traffic | New-MmnGTeamPlan @traffic @planning

        $again[-1].Agents | Should -BeNullOrEmpty
        $again[-1].PSObject.Properties.Name | Should -Not -Contain 'BindingTarget'
        $again[-1].PSObject.Properties.Name | Should -Not -Contain 'QueueProbability'
    }

    It 'needs about twice the people if each is worth half an agent' {
        $halves = $rows | New-MmnGTeamPlan @traffic @planning -AgentFactor 0.5

        $ratio = ($halves | Measure-Object Agents -Sum).Sum / ($plan | Measure-Object Agents -Sum).Sum
        $ratio | Should -BeGreaterThan 1.8
        $ratio | Should -BeLessThan 2.2
    }
}
