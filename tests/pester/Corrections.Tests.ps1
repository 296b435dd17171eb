BeforeAll {
    Import-Module "$PSScriptRoot/Outputs.psm1"

    # Five weeks in which each hour from 09:00 to 12:00 has 100 calls of 3 minutes, in each of two queues.
    $history = foreach ($day in 0..34) {
        foreach ($queue in 'Sales', 'Support') {
            9..11 | ForEach-Object {
                [pscustomobject]@{ Start = ([datetime]'2026-02-16').AddDays($day).AddHours($_); Queue = $queue; Calls = 100; HandleTimeSeconds = 180 }
            }
        }
    }
    $week = $history | Get-MmnGForecast -Confidence 95%
    $goal = @{ Patience = '2m'; ServiceLevel = '80%' }

    function Get-Exported([object[]] $Rows) {
        $Rows | Export-MmnGReport "$TestDrive/week.html" -WarningAction Ignore
        $Rows | Export-MmnGWorkbook "$TestDrive/week.xlsx" -WarningAction Ignore
        @{ Report = Get-ReportText "$TestDrive/week.html"; Workbook = Get-WorkbookText "$TestDrive/week.xlsx" }
    }
}

Describe 'Edit-MmnGForecast' {
    It 'changes copies of <Kind> rows at their own confidence, and keeps other columns' -ForEach @(
        @{ Kind = 'live'; Store = { $args[0] } }
        @{ Kind = 'CSV'; Store = { $args[0] | ConvertTo-Csv | ConvertFrom-Csv } }
        @{ Kind = 'Clixml'; Store = { $args[0] | Export-Clixml TestDrive:/week.xml; Import-Clixml TestDrive:/week.xml } }
        @{ Kind = 'earlier releases'''; Store = { $args[0] | Select-Object * -ExcludeProperty BandConfidence, RowKind, Adjustment } }
    ) {
        $run = Use-Culture de-DE {
            $script:given = & $Store ($history | Get-MmnGForecast -Confidence 95% | Add-Member Site North -PassThru)
            Get-Streams { $given | Edit-MmnGForecast -From 2026-03-23 -To 2026-03-23 -Queue sa* -CallsFactor 2 }
        }

        $run.Warnings | Should -BeNullOrEmpty
        $run.Output.Start | Assert-Same $week.Start
        $run.Output[0, 1, 6].ForEach{ [math]::Round($_.Calls) } | Should -Be 200, 100, 100
        $run.Output[0].CallsLower, $run.Output[0].CallsUpper, $run.Output[0].Site | Should -Be 173, 228, North
        $given[0].CallsUpper | Should -Be 120
    }

    It 'keeps every column of a row that is not chosen' {
        $far = $history | Get-MmnGForecast -Start 2026-05-01 -Days 1 -TimeZone Europe/Amsterdam -Holiday 2026-05-01 -WarningAction Ignore
        $edited = $far | Edit-MmnGForecast -Queue Sales -CallsFactor 2
        $edited[1] | ConvertTo-Csv | Assert-Same ($far[1] | ConvertTo-Csv)
    }

    It 'closes a day by a factor of 0, and leaves the others fit for -Assurance' {
        $staffed = $week | Edit-MmnGForecast -To 2026-03-23 -CallsFactor 0 |
            Find-MmnGStaffing @goal -MinimumAgents 2 -ServiceLevelOver Day -Assurance 90%
        $staffed[0, 5, 6].ForEach{ $_.Agents -gt 0 } | Should -Be $false, $false, $true
    }

    It 'has each adjustment listed as text by both exporters, also from stored staffing rows' {
        $edited = $week | Edit-MmnGForecast -From 2026-03-24 -To 2026-03-25 -CallsFactor 1.2 -Reason '=1+1 <b>TV</b>' |
            Edit-MmnGForecast -Queue Sales -HandleTimeFactor 1.1
        $shown = Get-Exported ($edited | Find-MmnGStaffing @goal | ConvertTo-Csv | ConvertFrom-Csv)

        $shown.Report -like '* times 1.*' | Should -Be @(
            'Sales, 23 Mar 2026 to 29 Mar 2026. Handle time times 1.1'
            'Sales, Support, 24 Mar 2026 to 25 Mar 2026. Calls times 1.2: =1+1 <b>TV</b>'
        )
        $shown.Workbook -like 'Notes*Adjustment|*' -replace '^.*?\|' | Should -Be @(
            'Sales|23 Mar 2026 to 29 Mar 2026. Handle time times 1.1'
            'Sales, Support|24 Mar 2026 to 25 Mar 2026. Calls times 1.2: =1+1 <b>TV</b>'
        )
    }

    It 'refuses <Id>' -ForEach @(
        @{ Id = 'InvalidRow'; Code = { $week | Find-MmnGStaffing @goal | Edit-MmnGForecast -CallsFactor 2 } }
        @{ Id = 'MissingColumn'; Code = { $history | Edit-MmnGForecast -CallsFactor 2 } }
        @{ Id = 'NoInput'; Code = { @() | Edit-MmnGForecast -CallsFactor 2 } }
    ) {
        Get-FailureId $Code | Should -Be $Id
    }
}

Describe 'Update-MmnGForecast' {
    It 'takes <Kind> as -Actual, and feeds staffing' -ForEach @(
        @{ Kind = 'a hashtable'; Actual = @{ Start = '2026-03-23 09:00'; Calls = 140 } }
        @{ Kind = 'objects'; Actual = @([pscustomobject]@{ Start = [datetime]'2026-03-23 09:00'; Calls = 140 }) }
        @{ Kind = 'CSV rows'; Actual = 'Start,Offered', '2026-03-23 09:00,140', '2026-03-23 10:00,3' | ConvertFrom-Csv }
    ) {
        $uncertain = $week | Where-Object Queue -EQ Sales |
            Select-Object *, @{ n = 'CallsStandardDeviation'; e = { 10 } } -ExcludeProperty Queue, CallsStandardDeviation
        $staffed = $uncertain | Update-MmnGForecast -Actual $Actual -AsOf '2026-03-23 10:00' | Find-MmnGStaffing @goal

        $staffed.Count | Should -Be 20
        Assert-Near $staffed[0].EarlierCalls 100
        Assert-Near $staffed[0].Calls (100 + 40 * 0.9 * [math]::Exp(-1 / 4) * 100 / (100 + 100))
    }

    It 'refuses <Id>' -ForEach @(
        @{ Id = 'NoInput'; Code = { $week | Update-MmnGForecast -Actual $null } }
        @{ Id = 'MismatchedActual'; Code = { $week | Update-MmnGForecast -Actual $history } }
        @{ Id = 'InvalidValue'; Code = { $week | Update-MmnGForecast -Actual @{ Start = '2026-03-23 09:00'; Calls = 'many' } } }
        @{ Id = 'ParameterArgumentTransformationError'; Code = { $week | Update-MmnGForecast -Actual $history -AsOf '03/04/2026 10:00' } }
    ) {
        Get-FailureId $Code | Should -Be $Id
    }
}

Describe 'The warning about distance' {
    It 'reaches both exporters through a CSV, from the rows that it concerns' {
        $run = Get-Streams { $history | Get-MmnGForecast -Days 29 }
        $shown = Get-Exported ($run.Output | ConvertTo-Csv | ConvertFrom-Csv)

        $run.Warnings | Should -BeLike 'The forecast reaches 29 days ahead*'
        ($run.Output | Where-Object DistanceWarning).Start.Date | Get-Unique | Should -Be ([datetime]'2026-04-20')
        $shown.Report | Should -Contain $run.Warnings[0]
        $shown.Workbook | Should -Contain "Notes 2: Warning||$($run.Warnings[0])"
    }
}
