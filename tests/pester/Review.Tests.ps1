Describe 'Compare-MmnGPlan' {
    BeforeAll {
        $nine = [datetime]::new(2026, 3, 16, 9, 0, 0)
        $expected = [pscustomobject]@{ Start = $nine; IntervalSeconds = 3600; Queue = 'Sales'; Calls = 20; HandleTime = 180 }
        $plan = $expected | Find-MmnGStaffing -Patience Infinite -ServiceLevel 60%
        $came = @{ Start = $nine; IntervalSeconds = 3600; Queue = 'Sales'; Calls = 30; ObservedServiceLevel = 0.3 }

        # Erlang C for two agents.
        function Get-Level([double] $Load) { 1 - $Load * $Load / (2 + $Load) * [math]::Exp(($Load - 2) / 9) }
        $lost = (Get-Level 1.5) - (Get-Level 1)
    }

    It 'takes a live or stored plan, and hashtables or CSV rows' {
        $plan | Export-Clixml TestDrive:/plan.xml
        $stored = [pscustomobject]$came | ConvertTo-Csv | ConvertFrom-Csv
        $reviews = @(
            $plan | Compare-MmnGPlan -Actual $came
            $plan | ConvertTo-Csv | ConvertFrom-Csv | Compare-MmnGPlan -Actual $stored
            Import-Clixml TestDrive:/plan.xml | Compare-MmnGPlan -Actual $stored -Detailed
        )
        $reviews | Should -HaveCount 3
        foreach ($review in $reviews) {
            Assert-Near $review.VolumeEffect $lost
            Assert-Near $review.Unexplained (0.3 - (Get-Level 1.5))
            $review.AgentsEffect | Should -BeNullOrEmpty
        }
        $reviews[2].Start | Should -Be $nine
    }

    It 'does not repeat the promise of a row whose agents were edited' {
        $edited = $expected | Get-MmnGPerformance -Patience Infinite -Agents 5 | ConvertTo-Csv | ConvertFrom-Csv
        $edited.Agents = '2'
        Assert-Near ($edited | Compare-MmnGPlan -Actual $came).PlannedServiceLevel (Get-Level 1)
    }

    It 'counts all calls, whichever the plan counts' {
        # With a patience as long as a call, one agent and a load of 1, a share of 1/e finds nobody ahead.
        $other = $expected | Get-MmnGPerformance -Patience 180s -Agents 1 -Within 0s -ServiceLevelDefinition Answered
        $review = $other | Compare-MmnGPlan -Actual $came -WarningVariable said 3>$null
        Assert-Near $review.PlannedServiceLevel ([math]::Exp(-1))
        "$said" | Should -BeLike '*another definition*'
    }

    It 'reviews a stored team plan with the people of its shifts' {
        $teams = $expected | New-MmnGTeamPlan -Team @{ All = 'Sales' } -Patience Infinite -ServiceLevel 60% -Seed 1 -Replications 100
        $cover = $teams | New-MmnGShiftSchedule -ShiftLength 1h -AsInterval
        $cover.Agents = 2
        $centre, $queue = @($teams | ConvertTo-Csv | ConvertFrom-Csv) + $cover | Compare-MmnGPlan -Actual $came
        Assert-Near $centre.VolumeEffect $lost
        $queue.Queue, $queue.IsPartOfCentre, $queue.Calls | Should -Be 'Sales', $true, 30
        { $cover | Compare-MmnGPlan -Actual $came } | Should -Throw '*whole team plan*'
    }

    It 'refuses rows that were mixed up, and another day' {
        { $plan | Compare-MmnGPlan -Actual $plan } | Should -Throw '-Actual*computed*'
        { $came | Compare-MmnGPlan -Actual $came } | Should -Throw '*no interval of a plan*'
        { $plan | Compare-MmnGPlan -Actual @() } | Should -Throw -ErrorId 'NoInput,*'
        $later = $came.Clone()
        $later.Start = $nine.AddDays(1)
        { $plan | Compare-MmnGPlan -Actual $later } | Should -Throw -ErrorId 'MismatchedActual,*'
    }

    It 'gives the same report after a trip through a CSV file in <_>' -ForEach 'en-US', 'de-DE', 'sv-SE' {
        $review = $plan | Compare-MmnGPlan -Actual $came
        $before = [cultureinfo]::CurrentCulture
        try {
            [cultureinfo]::CurrentCulture = $_
            $review | Export-MmnGReport TestDrive:/live.html
            $review | ConvertTo-Csv | ConvertFrom-Csv | Export-MmnGReport TestDrive:/stored.html
        }
        finally { [cultureinfo]::CurrentCulture = $before }
        Get-Content TestDrive:/stored.html -Raw | Should -BeExactly (Get-Content TestDrive:/live.html -Raw)
    }
}
