BeforeAll {
    $zone = 'Europe/Amsterdam'
    $calls = foreach ($hour in 0..(14 * 24 - 1)) {
        [pscustomobject]@{ Arrival = ([datetime]'2026-03-15').AddHours($hour).ToString('s'); Wait = 5; Outcome = 'answered'; HandleTime = 200 }
    }
    $history = $calls | Measure-MmnGInterval -TimeZone $zone -WarningAction Ignore
    $history | Export-Csv "$TestDrive/history.csv"
}

Describe 'The zone of a row' {
    It 'gives the day on which the clocks go forward 46 half-hours, <Route>' -ForEach @(
        @{ Route = 'piped on'; Rows = { $history } }
        @{ Route = 'through Select-Object'; Rows = { $history | Select-Object * } }
        @{ Route = 'through Import-Csv'; Rows = { Import-Csv "$TestDrive/history.csv" } }
        @{ Route = 'through Import-MmnGInterval'; Rows = { Import-MmnGInterval "$TestDrive/history.csv" } }
        @{ Route = 'through Clixml'; Rows = { $history | ConvertTo-CliXml | ConvertFrom-CliXml } }
    ) {
        $day = & $Rows | Get-MmnGForecast -Start 2026-03-29 -Days 1 -WarningAction Ignore

        $day.Count | Should -Be 46
        $day.TimeZone | Select-Object -Unique | Should -Be $zone
    }

    It 'goes on to the staffing and the shifts' {
        $staffing = $history | Get-MmnGForecast -Days 1 -WarningAction Ignore | Find-MmnGStaffing -Patience 2m -ServiceLevel 80%

        $staffing[0].TimeZone | Should -Be $zone
        ($staffing | New-MmnGShiftSchedule -ShiftLength 1h)[0].TimeZone | Should -Be $zone
    }

    It 'stands on calls, which can be read again' {
        $imported = $calls | Import-MmnGCallLog -TimeZone $zone -WarningAction Ignore

        $imported[0].TimeZone | Should -Be $zone
        ($imported | Import-MmnGCallLog -WarningAction Ignore).Count | Should -Be $calls.Count
    }

    It 'is a warning if it is unknown' {
        $rows = $history | Select-Object Start, Calls, @{ n = 'TimeZone'; e = { 'Head office' } }

        $run = Get-Streams { $rows | Get-MmnGForecast -Days 1 }

        $run.Output.Count | Should -Be 48
        $run.Warnings -match "TimeZone, 'Head office', is not one zone" | Should -HaveCount 1
    }
}
