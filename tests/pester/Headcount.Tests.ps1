Describe 'Find-MmnGHeadcount' {
    BeforeAll {
        $rows = foreach ($day in 5..9) {
            foreach ($hour in 9..12) {
                foreach ($queue in 'Sales', 'Support') {
                    [pscustomobject]@{ Start = [datetime]::new(2026, 1, $day, $hour, 0, 0); Queue = $queue; Calls = 60; HandleTime = 300; IntervalSeconds = 3600 }
                }
            }
        }
        $mornings = @{ People = 10; Days = 5; Hours = 4 }
        $sales = $rows | Where-Object Queue -EQ Sales
    }

    It 'pools queues, and says so' {
        $week = $rows | Find-MmnGHeadcount -Staff $mornings -Patience 5m -MaxAbandon 6% -WarningVariable said 3>$null

        # A Poisson count with a mean of 10 exceeds 11 by 0.834 on average, and 12 by 0.531.
        $week.People, $week.Shortfall, $week.Calls | Should -Be 12, 2, 2400
        [math]::Round($week.AbandonProbability, 4) | Should -Be 0.0531
        "$said" | Should -BeLike '*one pool*'
    }

    It 'takes the shrinkage and the patience of a staffing, also from a file' {
        $staffing = $sales | Find-MmnGStaffing -Patience 5m -MaxAbandon 6% -Shrinkage 50%
        $staffing | Export-Clixml TestDrive:/staffing.xml
        $people = foreach ($given in $staffing, ($staffing | ConvertTo-Csv | ConvertFrom-Csv), (Import-Clixml TestDrive:/staffing.xml)) {
            ($given | Find-MmnGHeadcount -Staff $mornings -MaxAbandon 5.2%).People
        }

        # A mean of 5 exceeds 7 by 0.255, which is 5.1% of it.
        $people | Should -Be 14, 14, 14
        ($staffing | Find-MmnGHeadcount -Staff $mornings -MaxAbandon 5.2% -Shrinkage 0).People | Should -Be 7
    }

    It 'gives each team the people who cover its plan' {
        $plan = $rows | New-MmnGTeamPlan -Team @{ Sales = 'Sales'; Both = '*' } -Patience 5m -ServiceLevel 80% -Shrinkage 20% -Replications 100 -Seed 1 3>$null
        $staff = ($mornings + @{ Team = 'Sales' }), ($mornings + @{ Team = 'both' })
        $peaks = foreach ($team in $plan | Where-Object Team | Group-Object Team) { ($team.Group.ScheduledAgents | Measure-Object -Maximum).Maximum }

        $weeks = $plan | ConvertTo-Csv | ConvertFrom-Csv | Find-MmnGHeadcount -Staff $staff | Sort-Object Team

        $weeks.Team | Should -Be 'Both', 'Sales'
        $weeks.People | Should -Be $peaks
        $weeks | Export-MmnGReport TestDrive:/teams.html
        Get-Content TestDrive:/teams.html -Raw | Should -Match ">$($peaks[0] + $peaks[1])<"
    }

    It 'needs a target' {
        { $sales | Find-MmnGHeadcount -Staff $mornings -Patience 5m } | Should -Throw -ErrorId 'NoTarget,*'
    }
}
