BeforeAll {
    $traffic = @{ HandleTime = 180; Patience = New-MmnGPatience Gamma -Shape 2 -Mean 60 -BalkProbability 3% }
    $day = 9, 10, 11 | ForEach-Object { [pscustomobject]@{ Start = "2026-03-02 ${_}:00"; Calls = 20 * $_; Agents = 10 } }
}

Describe 'A simulated log' {
    BeforeAll {
        Invoke-MmnGSimulation @traffic -CallsPerHour 400 -Agents 19 -Duration 5d -Seed 1 -AsCallLog | Export-Csv TestDrive:/simulated.csv
        $estimate = Get-PatienceFromSurvival TestDrive:/simulated.csv
    }

    It 'gives back the patience that went in' {
        $estimate | Get-MmnGPatienceCurve -At 0, 10, 30, 60 | Assert-Each {
            Assert-Near $_.Survival (0.97 * (1 + $_.Seconds / 30) * [math]::Exp(-$_.Seconds / 30)) -Absolute (3 * $_.StandardError)
        }
    }

    It 'gives back the traffic and the measures' {
        $truth = Get-MmnGPerformance @traffic -CallsPerHour 400 -Agents 19
        $found = Measure-MmnGInterval TestDrive:/simulated.csv -AverageBy TimeOfDay -Interval 1d | Get-MmnGPerformance -Patience $estimate -CallsStandardDeviation 0
        Assert-Near $found.OfferedLoad 20 0.02
        Assert-Near $found.Agents 19 0.01
        'AbandonProbability', 'ServiceLevel', 'AverageWaitSeconds' | ForEach-Object {
            Assert-Near $found.$_ $truth.$_ 0.05
            Assert-Near $found."Observed$_" $truth.$_ 0.05
        }
    }

    It 'is predicted better by the model than by a constant, with a factor near 1' {
        $hours = Measure-MmnGInterval TestDrive:/simulated.csv -Interval 1h
        $fit = $hours | Measure-MmnGModelFit -Patience $estimate -Calibrate
        $fit.Model | Should -Be 'MmnG', 'ErlangA', 'ErlangC', 'Constant'
        $fit[0].AbandonError | Should -BeGreaterThan 0
        $fit[0].AbandonError | Should -BeLessThan (0.6 * $fit[3].AbandonError)
        Assert-Near $fit[0].AgentFactor 1 0.02

        $rows = $hours | Measure-MmnGModelFit -Patience $estimate -AgentFactor $fit[0].AgentFactor -Detailed | Where-Object Model -EQ MmnG
        Assert-Near ($rows | Measure-Object { $_.Calls * $_.PredictedAbandonProbability } -Sum).Sum $estimate.Abandoned 1e-6
    }
}

Describe 'A day' {
    It 'is refused, naming the row, when <Fault>' -ForEach @(
        @{ Fault = 'intervals overlap'; Change = { $args[0].Start = '2026-03-02 09:30' }; Id = 'InvalidSchedule' }
        @{ Fault = 'one lacks a time'; Change = { $args[0].Start = '' }; Id = 'InvalidSchedule' }
        @{ Fault = 'one lacks agents'; Change = { $args[0].Agents = $null }; Id = 'MissingValue' }
    ) {
        $rows = $day | Select-Object *
        & $Change $rows[1]
        { $rows | Invoke-MmnGSimulation @traffic -Interval 1h } | Should -Throw '*Row 2*' -ErrorId "$Id,*"
    }

    It 'is planned, and the plan feeds the simulation through a CSV' {
        $plan = $day | New-MmnGStaffingPlan @traffic -Interval 1h -MaxAbandon 5% -Shrinkage 50% -Seed 1
        $plan.ScheduledAgents | Should -Be ($plan.Agents | ForEach-Object { 2 * $_ })
        $plan.SteadyStateAgents | Assert-Same ($day | Find-MmnGStaffing @traffic -Interval 1h -MaxAbandon 5%).Agents
        $plan.ActualAgents | Should -Be 10, 10, 10
        $plan | ConvertTo-Csv | ConvertFrom-Csv | Invoke-MmnGSimulation -Patience $traffic.Patience -Seed 2 -Replications 2000 | Assert-Each {
            $_.AbandonProbability - $_.AbandonProbabilityMargin | Should -BeLessThan 0.05
        }
    }
}

Describe 'Simulations and plans' {
    It 'warm up for long enough when a few calls are very long' {
        $busy = Invoke-MmnGSimulation -CallsPerHour 120 -HandleTime 5m -HandleTimeStandardDeviation 20m -Patience 2m -Agents 40 -Duration 30m -Replications 1500 -Seed 1
        Assert-Near $busy.Occupancy (10 / 40) -Absolute (1.5 * $busy.OccupancyMargin)
    }

    It 'pay for the work when the target is longer than an interval' {
        $rows = 0..15 | ForEach-Object { [pscustomobject]@{ Time = [timespan]::FromMinutes(480 + 15 * $_); Calls = 20; AHT = 1200 } }
        $plan = $rows | New-MmnGStaffingPlan -Interval 15m -Patience Infinite -ServiceLevel 80% -Within 1h -Seed 1 -Replications 400 -WarningAction Ignore
        $plan | Select-Object -Skip 6 | Assert-Each { Assert-Near $_.Agents $_.OfferedLoad 0.2 }
    }

    It 'carry the queue of a night shift over midnight' {
        $times = @{ Dated = '2026-03-02 22:00', '2026-03-02 23:00', '2026-03-03 00:00', '2026-03-03 01:00'; Daily = '22:00', '23:00', '0:00', '1:00' }
        $dated, $daily = 'Dated', 'Daily' | ForEach-Object { , @($times[$_] | ForEach-Object { @{ Start = $_; Calls = 200 } } | Invoke-MmnGSimulation @traffic -Interval 1h -Agents 10 -Seed 1) }
        $daily.ServiceLevel | Assert-Same $dated.ServiceLevel
    }

    It 'say when piped rows had other handle times' {
        (Get-Streams { $day | Invoke-MmnGSimulation @traffic -Interval 1h -ServiceDistribution Deterministic | Invoke-MmnGSimulation }).Warnings | Should -BeLike "*'Deterministic'*Exponential*"
    }

    It 'are no input to a back-test' {
        { Measure-MmnGInterval $Sample | Find-MmnGStaffing -Patience 2m -ServiceLevel 95% | Measure-MmnGModelFit -Patience 2m } | Should -Throw -ErrorId 'ConflictingValues,*'
    }
}
