BeforeAll {
    [hashtable] $script:Traffic = @{ Calls = 300; Interval = '30m'; HandleTime = 180; Patience = '120s' }
    [object[]] $script:Day = foreach ($hour in 8..11) {
        [pscustomobject] @{ TimeOfDay = "${hour}:00"; IntervalSeconds = 3600; Calls = 30 * $hour; HandleTime = 180 }
    }
}

Describe '-AgentFactor' {
    It 'shows the model the agents times the factor' {
        $with = Get-MmnGPerformance @Traffic -Agents 33 -AgentFactor 0.9
        $with.Agents | Should -Be 33
        $with.ServiceLevel | Assert-Same (Get-MmnGPerformance @Traffic -Agents (33 * 0.9)).ServiceLevel
        (Get-MmnGWaitDistribution @Traffic -Agents 33 -AgentFactor 0.9 -Quantile 90%).Seconds |
            Assert-Same (Get-MmnGWaitDistribution @Traffic -Agents (33 * 0.9) -Quantile 90%).Seconds
        [hashtable] $goal = @{ HandleTime = 180; Patience = '120s'; ServiceLevel = '80%' }
        (Find-MmnGCapacity @goal -Agents 33 -AgentFactor 0.9).CallsPerHour |
            Assert-Same (Find-MmnGCapacity @goal -Agents (33 * 0.9)).CallsPerHour
    }

    It 'finds the fewest people by <Method>' -ForEach @(
        @{ Method = 'Exact'; Limit = 0.03 }
        @{ Method = 'Qed'; Limit = 0.03 }
        @{ Method = 'QualityDriven'; Limit = 0.001 }
        @{ Method = 'EfficiencyDriven'; Limit = 0.07 }
    ) {
        [hashtable] $goal = $Traffic + @{ Method = $Method; MaxAbandon = $Limit; WarningAction = 'Ignore' }
        [double] $needed = (Find-MmnGStaffing @goal -Fractional).Agents
        foreach ($factor in 0.01, 0.5, 0.943, 1.1) {
            (Find-MmnGStaffing @goal -AgentFactor $factor).Agents | Should -Be ([math]::Ceiling($needed / $factor - 1e-5))
            [double] $people = (Find-MmnGStaffing @goal -AgentFactor $factor -Fractional).Agents
            [math]::Abs($people * $factor - $needed) | Should -BeLessThan 1e-6
        }
    }

    It 'counts people in costs, minimums and shrinkage' {
        $cheapest = 25..60 | Sort-Object {
            20 * $_ + 5 * 600 * (Get-MmnGPerformance @Traffic -Agents (0.8 * $_)).AbandonProbability
        } | Select-Object -First 1
        (Find-MmnGStaffing @Traffic -AgentCostPerHour 20 -AbandonCost 5 -AgentFactor 0.8).Agents | Assert-Same $cheapest
        $least = Find-MmnGStaffing @Traffic -MinimumAgents 70 -ServiceLevel 80% -Shrinkage 30% -AgentFactor 0.8
        $least.Agents, $least.ScheduledAgents | Should -Be 70, 100
    }

    It 'passes a calibration on once, also through CSV' {
        $seen = Get-MmnGPerformance @Traffic -Agents (35 * 0.9)
        $fit = [pscustomobject] @{
            Calls = 300; IntervalSeconds = 1800; HandleTime = 180; Agents = 35
            ObservedAbandonProbability = $seen.AbandonProbability
        } | Measure-MmnGModelFit -Patience 120s -Calibrate | Where-Object Model -EQ MmnG
        [math]::Abs($fit.AgentFactor - 0.9) | Should -BeLessThan 1e-3
        $staffed = Find-MmnGStaffing @Traffic -ServiceLevel 80% -AgentFactor $fit.AgentFactor
        foreach ($row in $staffed, ($staffed | ConvertTo-Csv | ConvertFrom-Csv)) {
            $again = $row | Get-MmnGPerformance -Patience 120s | Get-MmnGPerformance -Patience 120s
            [math]::Abs($again.ServiceLevel - $staffed.ServiceLevel) | Should -BeLessThan 1e-9
            $plain = $row | Get-MmnGPerformance -Patience 120s -AgentFactor 1
            $plain.ServiceLevel | Assert-Same (Get-MmnGPerformance @Traffic -Agents $staffed.Agents).ServiceLevel
            $plain.PSObject.Properties.Name | Should -Not -Contain Targets
        }
    }

    It 'warns of a column that no result wrote, and does not apply it' {
        $own = [pscustomobject] @{ AgentFactor = 0.5; Agents = 33 }
        $saved = [pscustomobject] @{ AgentFactor = 0.5; Agents = 33; OfferedLoad = 30; Regime = 'QED' }
        foreach ($row in $own, $saved) {
            $run = Get-Streams { $row | Get-MmnGPerformance @Traffic }
            $run.Output[0].AgentFactor | Should -Be 1
            "$($run.Warnings)" | Should -Match 'not applied'
        }
    }

    It 'is stated by the report, whatever other columns the rows have' {
        $Day | Select-Object *, @{ Name = 'Model'; Expression = { 'Mine' } } |
            Find-MmnGStaffing -Patience 120s -ServiceLevel 80% -AgentFactor 0.9 | ConvertTo-Csv | ConvertFrom-Csv |
            Export-MmnGReport -Path "$TestDrive/factor.html"
        Get-Content "$TestDrive/factor.html" -Raw | Should -Match 'each as 0.9 of an agent'
    }

    It 'refuses <_>' -ForEach 0, -1, 101, 'NaN', '95%' {
        $factor = $_
        { Get-MmnGPerformance @Traffic -Agents 33 -AgentFactor $factor -ErrorAction Stop } | Should -Throw '*AgentFactor*'
    }

    It 'simulates the agents times the factor' {
        [hashtable] $run = @{ Patience = '120s'; Seed = 1; Replications = 20 }
        ($Day | Invoke-MmnGSimulation @run -Agents 15 -AgentFactor 0.9).ServiceLevel |
            Assert-Same ($Day | Invoke-MmnGSimulation @run -Agents 13.5).ServiceLevel
        $steady = Invoke-MmnGSimulation @Traffic -Agents 35 -AgentFactor 0.9 -Seed 1
        $exact = Get-MmnGPerformance @Traffic -Agents 31.5
        [math]::Abs($steady.ServiceLevel - $exact.ServiceLevel) | Should -BeLessThan (2 * $steady.ServiceLevelMargin)
    }

    It 'plans the fewest whole people' {
        [hashtable] $run = @{ Patience = '120s'; Seed = 1; Replications = 400 }
        $plan = $Day | New-MmnGStaffingPlan @run -ServiceLevel 80% -AgentFactor 0.7
        ($plan | Invoke-MmnGSimulation @run).ServiceLevel | Assert-Same $plan.ServiceLevel
        $plan | Assert-Each { $_.ServiceLevel + 2 * $_.ServiceLevelMargin | Should -BeGreaterThan 0.8 }
        $plan | ForEach-Object { $_.Agents -= 1 }
        $plan | Invoke-MmnGSimulation @run |
            Assert-Each { $_.ServiceLevel - 2 * $_.ServiceLevelMargin | Should -BeLessThan 0.8 }
    }
}
