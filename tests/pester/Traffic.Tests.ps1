Describe 'Get-MmnGPerformance' {
    It 'gives the example of Section 1.1' {
        $result = Get-MmnGPerformance -CallsPerHour 6000 -HandleTime 4m -Agents 400 -Patience 4m
        Assert-Near $result.DelayProbability 0.5066491298
        Assert-Near $result.AbandonProbability 0.01994295881
        Assert-Near $result.AverageWaitSeconds 4.786310113
        Assert-Near $result.Occupancy 0.9800570412
    }

    It 'gives a row for each number of agents and each method' {
        Get-MmnGPerformance -CallsPerHour 6000 -HandleTime 4m -Agents 400, 410 -Patience 4m -Method Exact, Qed |
            ForEach-Object { "$($_.Agents) $($_.Method)" } | Should -Be '400 Exact', '400 Qed', '410 Exact', '410 Qed'
    }

    It 'carries other columns ahead of its own, which win a clash' {
        $result = [pscustomobject]@{ Site = 'Leeds'; Offered = 50; AHT = '3:00'; Occupancy = 'stale'; Agents = 7 } | Get-MmnGPerformance -Interval 30m -Patience Infinite
        $result.PSObject.Properties.Name[0] | Should -Be 'Site'
        $result.Site | Should -Be 'Leeds'
        Assert-Near $result.Occupancy (5 / 7)
    }

    It 'does not take the start times in a column named Interval for lengths' {
        $rows = 'Interval,Calls,AHT', '08:00:00,300,300', '08:30:00,300,300' | ConvertFrom-Csv
        $run = Get-Streams -AllowErrors { $rows | Get-MmnGPerformance -Patience 2m -Agents 50 }
        $run.Warnings | Should -BeLike '*read as a length of 28800 s*-Interval*'
        $run.Errors | Should -BeLike "*'08:30:00'*times of day*-Interval*"

        $run = Get-Streams { $rows | Get-MmnGPerformance -Patience 2m -Agents 50 -Interval 30m | ConvertTo-Csv | ConvertFrom-Csv | Invoke-MmnGSimulation -Replications 2 }
        $run.Output.Interval | Should -Be '08:00:00', '08:30:00'
        $run.Output.OfferedLoad | Assert-Each { Assert-Near $_ 50 }
        $run.Warnings | Should -BeNullOrEmpty
    }

    It 'warns when a column named Interval numbers the rows' {
        (Get-Streams { 1, 2 | ForEach-Object { @{ Interval = $_; Calls = 1; AHT = '3s'; Agents = 5; Patience = 60 } } | Get-MmnGPerformance }).Warnings | Should -BeLike '*read as a length of 2 s*'
    }

    It 'warns when an edited <Column> is outranked' -ForEach @{ Column = 'AHT' }, @{ Column = 'Offered' }, @{ Column = 'Interval' } {
        $row = [pscustomobject]@{ Offered = 50; AHT = 180; Interval = 1800 } | Get-MmnGPerformance -Patience 2m -Agents 7 | ConvertTo-Csv | ConvertFrom-Csv
        (Get-Streams { $row | Get-MmnGPerformance }).Warnings | Should -BeNullOrEmpty
        $row.$Column = '400'
        (Get-Streams { $row | Get-MmnGPerformance }).Warnings | Should -BeLike "*has $Column *400*"
    }

    It 'evaluates a capacity, not the volume that was carried into it' {
        $capacity = [pscustomobject]@{ Offered = 100; AHT = 300 } | Find-MmnGCapacity -Agents 50 -Patience 2m -ServiceLevel 80%
        Assert-Near ($capacity | Get-MmnGPerformance -Interval 30m).ServiceLevel 0.8
    }

    It 'leaves behind what no longer holds' {
        $staffing = Find-MmnGStaffing -CallsPerHour 600 -HandleTime 5m -Patience 2m -ServiceLevel 80% -Shrinkage 30%
        ($staffing | Get-MmnGPerformance).ScheduledAgents | Assert-Same $staffing.ScheduledAgents
        $staffing | Get-MmnGPerformance -Agents 30 | Assert-Each { $_.PSObject.Properties.Name | Should -Not -Contain 'ScheduledAgents' }
        $staffing | Invoke-MmnGSimulation -Duration 1h | Get-MmnGPerformance |
            Assert-Each { $_.PSObject.Properties.Name -match 'Margin|Seed' | Should -BeNullOrEmpty }
    }

    It 'reads <Header> of <Values> in a report' -ForEach @(
        @{ Header = 'Abandoned%'; Values = '0.5', '2' }, @{ Header = 'Abandoned%'; Values = '0.5%', '2%' }, @{ Header = 'Abandon rate'; Values = '0.005', '0.02' }
    ) {
        Assert-Near ("Calls,$Header,AverageWait", "100,$($Values[0]),5", "100,$($Values[1]),20" | ConvertFrom-Csv | Get-MmnGPatienceFromReport).G0 0.001
    }

    It 'asks whether small numbers under Abandoned% are per cent' {
        { 'Calls,Abandoned%,AverageWait', '100,0.5,5', '100,0.9,9' | ConvertFrom-Csv | Get-MmnGPatienceFromReport } | Should -Throw -ErrorId 'AmbiguousNumber,*'
    }

    It 'says when it pools the queues of a report' {
        (Get-Streams { 'Queue,Calls,Abandoned,AverageWait', 'A,100,1,5', 'B,100,9,9' | ConvertFrom-Csv | Get-MmnGPatienceFromReport }).Warnings | Should -BeLike '*several queues*'
    }

    It 'reports a bad row with the row as its target, and goes on' {
        $rows = 12, 9, 'many', 13 | ForEach-Object { [pscustomobject]@{ Agents = $_ } }
        $run = Get-Streams -AllowErrors {
            $rows | Get-MmnGPerformance -CallsPerHour 120 -HandleTime 5m -Patience Infinite
        }
        $run.Output.Agents | Should -Be 12, 13
        $run.ErrorIds | Should -Be 'NoSteadyState', 'InvalidValue'
        $run.Errors.TargetObject.Agents | Should -Be 9, 'many'
    }

    It 'takes a row without calls, and writes null for what is undefined' {
        $json = @{ Calls = 0; HandleTime = ''; Agents = '' } | Get-MmnGPerformance -Interval 30m -Patience 2m | ConvertTo-Json
        $json | Should -Not -Match 'NaN|Infinity'
        $json | Should -Match '"ServiceLevel": null'
    }

    It 'ends with <Id> instead of a prompt or a default: <Code>' -ForEach @(
        @{ Code = '-Calls 50 -HandleTime 3m -Agents 7 -Patience 2m'; Id = 'MissingValue' }
        @{ Code = '-CallsPerHour 50 -HandleTime 3m -Agents 7'; Id = 'NoPatience' }
        @{ Code = '-Calls 50 -CallsPerHour 50 -Patience 2m'; Id = 'ConflictingValues' }
    ) {
        { Invoke-Expression "Get-MmnGPerformance $Code" } | Should -Throw -ErrorId "$Id,*"
    }

    It 'names a failed assumption, and still gives the other methods' {
        $run = Get-Streams -AllowErrors {
            Get-MmnGPerformance -CallsPerHour 6000 -HandleTime 4m -Agents 390 -Patience 4m -Method QualityDriven, Exact
        }
        $run.ErrorIds | Should -Be 'AssumptionFails'
        $run.Output.Method | Should -Be 'Exact'
    }

    It 'warns once when an approximation is out of its range' {
        (Get-Streams { Get-MmnGPerformance -CallsPerHour 6000 -HandleTime 4m -Agents 300, 310 -Patience 4m -Method Qed }).Warnings | Should -HaveCount 1
    }
}

Describe 'Find-MmnGStaffing' {
    It 'meets several targets at once, and names the one that binds' {
        $rows = 120, 12000 | ForEach-Object { @{ CallsPerHour = $_; Agents = 5; ServiceLevel = 0.99 } } |
            Find-MmnGStaffing -HandleTime 300 -Patience 120 -ServiceLevel 80% -MaxAbandon 5% -Shrinkage 30%
        $rows.Agents | Should -Be 13, 953
        $rows.ScheduledAgents | Should -Be 19, 1362
        $rows.BindingTarget | Should -Be 'MaxAbandon', 'MaxAbandon'
        $rows.ActualAgents | Should -Be 5, 5
    }

    It 'gives fractional Erlang C' {
        $result = Find-MmnGStaffing -Calls 100 -Interval 30m -HandleTime 3m -Patience Infinite -ServiceLevel 80% -Within 19.8s -Shrinkage 30% -Fractional
        Assert-Near $result.Agents 13.043 -Absolute 5e-4
        Assert-Near $result.ScheduledAgents 18.63 -Absolute 5e-3
    }

    It 'refuses a row whose queue has no estimate' {
        $patience = Get-PatienceFromSurvival $Sample -GroupBy Queue
        $run = Get-Streams -AllowErrors {
            'sales', 'Billing' | ForEach-Object { @{ Queue = $_ } } |
                Find-MmnGStaffing -CallsPerHour 60 -HandleTime 3m -Patience $patience -MaxAbandon 5%
        }
        $run.Output.Queue | Should -Be 'sales'
        $run.ErrorIds | Should -Be 'NoPatienceForQueue'
    }

    It 'is inverted by Find-MmnGCapacity' {
        $traffic = @{ HandleTime = 300; Patience = 120; ServiceLevel = 0.8 }
        Assert-Near (Find-MmnGCapacity -Agents 50 @traffic | Find-MmnGStaffing @traffic -Fractional).Agents 50 1e-8
    }
}

Describe 'Get-MmnGWaitDistribution' {
    It 'gives the exponential tail of Erlang C' {
        $point = Get-MmnGWaitDistribution -CallsPerHour 30 -HandleTime 1m -Agents 1 -Patience Infinite -Quantile 90%
        Assert-Near $point.Seconds (120 * [math]::Log(5))
        Assert-Near $point.WaitGivenWaitSeconds ($point.Seconds + 120)
    }
}

Describe 'The ACD report of Table 1' {
    It 'gives a patience, loads and regimes as it stands' {
        $report = Import-Csv "$ModuleFolder/examples/acd-report.csv"
        $fit = Get-Streams { $report | Get-MmnGPatienceFromReport }
        $fit.Output.Intervals | Should -Be 21
        $fit.Warnings -match 'ASA' | Should -HaveCount 1
        $fit.Warnings -match 'is a total' | Should -HaveCount 1

        $run = Get-Streams { $report | Get-MmnGPerformance -Interval 30m -Patience $fit.Output[0] }
        $run.Errors | Should -BeNullOrEmpty
        $run.Output | Should -HaveCount 21
        $run.Output | Where-Object Time -In '13:30', '14:30', '17:00' | ForEach-Object { '{0:F2} {1}' -f $_.OfferedLoad, $_.Regime } |
            Should -Be '180.37 EfficiencyDriven', '204.69 Qed', '112.07 QualityDriven'
    }
}
