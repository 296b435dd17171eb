Describe 'Import-MmnGInterval' {
    BeforeAll {
        $cases = "$PSScriptRoot/../data/cases/tables"
        $report = "$PSScriptRoot/../../examples/acd-report.csv"
    }

    It 'staffs <File> with <Agents> agents' -ForEach @(
        @{ File = 'genesys-queue-intervals.csv'; Row = 1; Patience = '2m'; Agents = 3 }
        @{ File = 'aht-day-fraction.csv'; Row = 0; Patience = 'Infinite'; Agents = 14 }
        @{ File = 'forecast-15m.csv'; Row = 0; Patience = '2m'; Agents = 18 }
    ) {
        $staffing = Import-MmnGInterval "$cases/$File" | Find-MmnGStaffing -Patience $Patience -ServiceLevel 80%
        $staffing[$Row].Agents | Should -Be $Agents
    }

    It 'gives the patience of <File>' -ForEach @(
        @{ File = 'genesys-queue-intervals.csv'; Mean = 154.702; Digits = 3 }
        @{ File = 'daily-report.csv'; Mean = 881.99; Digits = 2 }
        @{ File = 'hourly-blank-zero.csv'; Mean = 881.99; Digits = 2 }
    ) {
        $patience = Import-MmnGInterval "$cases/$File" | Get-MmnGPatienceFromReport -WarningAction Ignore
        [Math]::Round($patience.MeanSeconds, $Digits) | Should -Be $Mean
    }

    It 'reads a workbook' {
        $first = @(Import-MmnGInterval "$cases/forecast.xlsx")[0]
        $first.Calls, $first.HandleTimeSeconds | Should -Be 120, 240
        "$($first.TimeOfDay) $($first.Start)" | Should -Match '08:00'
    }

    It 'feeds the other cmdlets from the example report' {
        $rows = Import-MmnGInterval $report | Select-Object -First 3
        $rows[0].TimeOfDay, $rows[0].IntervalSeconds, $rows[0].Calls, $rows[0].Agents | Should -Be '08:00:00', 1800, 332, 59.3

        $common = @{ Patience = '5m'; ErrorAction = 'Stop'; WarningAction = 'Ignore' }
        $rows | Get-MmnGPerformance @common | Should -HaveCount 3
        $rows | Find-MmnGCapacity @common -ServiceLevel 80% | Should -HaveCount 3
        $rows | Measure-MmnGModelFit @common | Should -Not -BeNullOrEmpty
        $rows | Invoke-MmnGSimulation @common -Seed 1 -Replications 5 | Should -Not -BeNullOrEmpty
        $rows | New-MmnGStaffingPlan @common -ServiceLevel 80% -Seed 1 -Replications 20 | Export-MmnGReport "$TestDrive/plan.html"
        "$TestDrive/plan.html" | Should -Exist
    }

    It 'reads back what Measure-MmnGInterval wrote under <Culture>, with -UseCulture <Use>' -ForEach @(
        @{ Culture = 'en-US'; Use = $false }
        @{ Culture = 'en-GB'; Use = $false }
        @{ Culture = 'de-DE'; Use = $false }
        @{ Culture = 'de-DE'; Use = $true }
    ) {
        $variants = @{}, @{ TimeZone = 'Europe/Berlin' }, @{ AverageBy = 'DayOfWeek' }, @{ AverageBy = 'TimeOfDay'; GroupBy = 'Queue' }
        $export = if ($Use) { @{ UseCulture = $true } } else { @{} }
        foreach ($variant in $variants) {
            $written = Measure-MmnGInterval $Sample @variant -WarningAction Ignore
            Use-Culture $Culture { $written | Export-Csv "$TestDrive/own.csv" @export }
            $read = Import-MmnGInterval "$TestDrive/own.csv" -WarningAction Stop

            $brief = { '{0:s} {1} {2} {3} {4} {5} {6:F3} {7:F3}' -f $_.Start, $_.UtcOffset, $_.DayOfWeek, $_.TimeOfDay, $_.Queue, $_.IntervalSeconds, $_.Calls, $_.Agents }
            ($read | ForEach-Object $brief) -join "`n" | Assert-Same (($written | ForEach-Object $brief) -join "`n")
        }
    }
}
