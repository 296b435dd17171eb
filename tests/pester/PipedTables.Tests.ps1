BeforeAll {
    $cases = "$PSScriptRoot/../data/cases/tables"
    $goal = @{ ServiceLevel = 0.8; Patience = 120 }
    function Read-Case([string] $Name) { Import-Csv "$cases/$Name.csv" }
}

Describe 'Rows under other names' {
    It 'give the traffic of <Csv>' -ForEach @(
        @{ Csv = 'Time,Calls Offered,AHT (min)', '08:00-08:30,100,4' }
        @{ Csv = 'Time,Calls Offered,AHT (min)', '1:00 to 1:30 PM,100,4' }
        @{ Csv = 'Start,End,Calls,AHT', '1:00,1:30 PM,100,240' }
        @{ Csv = 'Interval,Volume,Avg Talk,Avg Hold,Avg ACW', '23:30-00:00,100,200,10,30' }
        @{ Csv = 'Start Time,End Time,contacts,aht_seconds', '08:00,08:29:59,100,240' }
        @{ Csv = 'Interval (min),Volume,Calls,Avg Handle,AHT', '30,7,100,9,240' }
    ) {
        $run = Get-Streams { $Csv | ConvertFrom-Csv | Find-MmnGStaffing @goal }
        $row = $run.Output[0]
        $row.Calls, $row.HandleTimeSeconds, $row.IntervalSeconds | Should -Be 100, 240, 1800
        $run.Warnings | Should -HaveCount 0
    }

    It 'read a Genesys report, with its milliseconds and its blank rows' {
        $rows = (Get-Streams { Read-Case genesys-queue-intervals | Find-MmnGStaffing @goal }).Output
        $rows[0].Calls, $rows[1].HandleTimeSeconds, $rows[1].Agents | Should -Be 0, 90, 3
    }

    It 'find the patience of their queue' {
        $estimates = Get-PatienceFromSurvival $Sample -GroupBy Queue -WarningAction Ignore
        $row = @{ Skill = $estimates[1].Queue; Volume = 50; AHT = 200 } | Get-MmnGPerformance -Interval 30m -Agents 8 -Patience $estimates
        "$($row.Patience)" | Should -Be "$($estimates[1])"
    }

    It 'take a DateTime on day zero for a duration, and no other' {
        $queue = @{ CallsPerHour = 50; Agents = 8; Patience = 120 }
        (@{ AHT = [datetime] '1899-12-30 00:04:00' } | Get-MmnGPerformance @queue).HandleTimeSeconds | Should -Be 240
        (Get-Streams { @{ AHT = [datetime] '2026-01-05 00:04:00' } | Get-MmnGPerformance @queue } -AllowErrors).ErrorIds | Should -Be 'InvalidValue'
    }

    It 'serve a back-test' {
        $run = Get-Streams { 'Period,Offer,Abandon,Avg Handle,Staff', '08:00-08:30,100,5,240,14' | ConvertFrom-Csv | Measure-MmnGModelFit 2m -Detailed }
        $run.Output[0].ObservedAbandonProbability | Should -Be 0.05
    }
}

Describe 'The patience of a report' {
    It 'is <Mean> s from <Name>' -ForEach @(
        @{ Name = 'daily-report'; Mean = 881.99; Rows = 12 }
        @{ Name = 'hourly-blank-zero'; Mean = 881.99; Rows = 12 }
        @{ Name = 'genesys-queue-intervals'; Mean = 154.70; Rows = 10 }
    ) {
        $patience = (Get-Streams { Read-Case $Name | Get-MmnGPatienceFromReport }).Output[0]
        [math]::Round($patience.MeanSeconds, 2), $patience.Intervals | Should -Be $Mean, $Rows
    }

    It 'takes a blank for 0 only in a column that never writes 0' {
        $csv = 'Calls,Abandoned,AvgWait', '100,,10', '100,10,20'
        ($csv | ConvertFrom-Csv | Get-MmnGPatienceFromReport).Intervals | Should -Be 2
        (Get-Streams { $csv + '100,0,5' | ConvertFrom-Csv | Get-MmnGPatienceFromReport } -AllowErrors).ErrorIds | Should -Be 'MissingValue'
    }
}

Describe 'A doubtful table' {
    It '<Name> draws one warning' -ForEach @(
        @{ Name = 'aht-day-fraction'; Interval = '30m'; Text = '*Import-MmnGInterval -DurationUnit Days*' }
        @{ Name = 'forecast-aht-minutes'; Interval = '30m'; Text = '*-DurationUnit Minutes*' }
        @{ Name = 'forecast-15m'; Interval = '30m'; Text = '*overlaps*-Interval 900s*' }
        @{ Name = 'row-shrinkage'; Interval = '10h'; Text = "*not applied: 'shrinkage'.*" }
    ) {
        $run = Get-Streams { Read-Case $Name | Find-MmnGStaffing @goal -Interval $Interval }
        $run.Warnings | Should -HaveCount 1
        $run.Warnings[0] | Should -BeLike $Text
    }

    It 'is not one of our own results, nor what-ifs of one start' {
        $run = Get-Streams {
            Read-Case forecast-15m | Find-MmnGStaffing @goal -Interval 15m | Get-MmnGPerformance -Agents 18, 19 |
                ConvertTo-Csv | ConvertFrom-Csv | Find-MmnGStaffing -ServiceLevel 0.9
        }
        $run.Output | Should -HaveCount 6
        $run.Warnings | Should -HaveCount 0
    }

    It 'without rows is named' {
        (Get-Streams { @() | Find-MmnGStaffing @goal }).Warnings | Should -BeLike 'No row came in*'
    }
}

Describe 'A missing column' {
    It 'is one error for the whole table' {
        $run = Get-Streams { 'A,B', '1,2', '3,4' | ConvertFrom-Csv | Get-MmnGPerformance -Patience 2m } -AllowErrors
        $run.ErrorIds | Should -Be 'MissingValue'
        "$($run.Errors[0])" | Should -BeLike "*volume*interval*handle time*agents*'A', 'B'."
    }

    It 'is an error of each row where others have it' {
        $rows = @{ Calls = 5 }, @{ Calls = 6 }, @{ Calls = 7; AHT = 200 }, @{ Calls = 8 }
        $run = Get-Streams { $rows | Find-MmnGStaffing @goal -Interval 30m } -AllowErrors
        $run.Errors.TargetObject.Calls | Should -Be 5, 6, 8
        $run.Output.Calls | Should -Be 7
    }

    It 'points to Import-MmnGInterval for <_>' -ForEach 'forecast-semicolon', 'forecast-title' {
        $name = $_
        $run = Get-Streams { Read-Case $name | Find-MmnGStaffing @goal -Interval 30m } -AllowErrors
        $run.Errors | Should -HaveCount 1
        "$($run.Errors[0])" | Should -BeLike '*single column*Import-MmnGInterval*'
    }
}

Describe 'Day and month' {
    It 'are settled by all the rows' {
        $rows = Read-Case forecast-dayfirst | Find-MmnGStaffing @goal -Interval 30m
        $rows | Export-MmnGReport TestDrive:/days.html
        Get-Content TestDrive:/days.html -Raw | Should -Match '11 Mar'
    }

    It 'of <Dates> are read as <Day> under <Culture>, with one warning' -ForEach @(
        @{ Culture = 'en-US'; Dates = '11/03/2026', '12/03/2026'; Day = '11 Mar'; Reading = 'day first*together' }
        @{ Culture = 'en-US'; Dates = '03/11/2026', '03/12/2026'; Day = '11 Mar'; Reading = 'month first*culture' }
        @{ Culture = 'en-GB'; Dates = , '11/03/2026'; Day = '11 Mar'; Reading = 'day first*culture' }
        @{ Culture = 'en-GB'; Dates = '01/03/2026', '01/04/2026'; Day = '1 Apr'; Reading = 'day first*culture' }
        @{ Culture = 'ja-JP'; Dates = , '11/03/2026'; Day = '11 Mar'; Reading = 'day first' }
    ) {
        $rows = $Dates | ForEach-Object { @{ Start = "$_ 08:00"; Calls = 5; AHT = 200 } } | Find-MmnGStaffing @goal -Interval 30m
        Use-Culture $Culture {
            $report = Get-Streams { $rows | Export-MmnGReport TestDrive:/open.html }
            $simulation = Get-Streams { $rows | Invoke-MmnGSimulation -Patience 120 -Replications 2 -Seed 1 }
            foreach ($run in $report, $simulation) {
                @($run.Warnings -like "*$($Dates[0])*$Reading*-Culture*") | Should -HaveCount 1
            }
        }
        Get-Content TestDrive:/open.html -Raw | Should -Match $Day
    }

    It 'are settled by a weekday' {
        $row = @{ Start = '11/03/2026 08:00'; DayOfWeek = 'Tuesday'; Calls = 50; AHT = 200 }
        $row | Find-MmnGStaffing @goal -Interval 30m | Export-MmnGReport TestDrive:/weekday.html
        Get-Content TestDrive:/weekday.html -Raw | Should -Match '3 Nov'
    }

    It 'follow the culture in our own CSV, with a warning' {
        Use-Culture en-GB {
            $csv = @{ Start = [datetime] '2026-03-11 08:00'; Calls = 50; AHT = 200 } | Find-MmnGStaffing @goal -Interval 30m | ConvertTo-Csv
            (Get-Streams { $csv | ConvertFrom-Csv | Export-MmnGReport TestDrive:/own.html }).Warnings | Should -BeLike '*day first*'
        }
        Get-Content TestDrive:/own.html -Raw | Should -Match '11 Mar'
    }
}

Describe 'An imported table with shrinkage' {
    It 'is staffed by the command line, with a warning of the column' {
        $run = Get-Streams { Import-MmnGInterval "$cases/row-shrinkage.csv" | Find-MmnGStaffing @goal }
        $plain = Find-MmnGStaffing @goal -Calls 900 -HandleTime 360 -Interval 1d
        $run.Output[0].OfferedLoad | Should -Be 3.75
        $run.Output[0].Agents | Assert-Same $plain.Agents
        @($run.Warnings -like "*not applied: 'shrinkage'*") | Should -HaveCount 1
    }
}

Describe 'Sums in piped rows' {
    It 'are not left out of the handle time without a word' {
        $rows = 'Time,Calls,Avg Talk,Total ACW', '08:00-08:30,100,200,3000' | ConvertFrom-Csv
        { $rows | Find-MmnGStaffing @goal -ErrorAction Stop } | Should -Throw '*Import-MmnGInterval*'
    }

    It 'are passed over under the Dutch label' {
        $rows = 'Queue,CallsPerHour,AHT', 'Sales,100,200', 'Totaal,100,200' | ConvertFrom-Csv
        ($rows | Find-MmnGStaffing @goal -WarningAction SilentlyContinue).Queue | Should -Be 'Sales'
    }
}

Describe 'A layout that only Import-MmnGInterval follows' {
    It 'is not staffed in silence: <_>' -ForEach @(
        'avaya-split-interval', 'connect-metrics', 'queue-once', 'interval-ending', 'hour-ending'
        'date-parts', 'month-and-day'
    ) {
        $name = $_
        $handleTime = if ($name -in 'date-parts', 'month-and-day') { @{ HandleTime = 240 } } else { @{} }
        $said = try {
            Read-Case $name | Find-MmnGStaffing @goal @handleTime -Interval 30m -ErrorAction Stop 3>&1
        }
        catch { $_ }
        "$said" | Should -Match 'Import-MmnGInterval'
    }

    It 'is not staffed in silence when a date is written once' {
        $rows = 'Date,Time,Calls,AHT', '2026-03-16,08:00,60,240', ',08:30,72,240' | ConvertFrom-Csv
        $run = Get-Streams { $rows | Find-MmnGStaffing @goal -Interval 30m }
        "$($run.Warnings)" | Should -Match 'first row of its block.*Import-MmnGInterval'
    }
}
