# Dots in times, other calendars, Arabic decimals, a word before the clock, and both orders of day and month.
Describe 'Our own CSV under <_>' -ForEach 'da-DK', 'fi-FI', 'th-TH', 'ar-SA', 'ko-KR', 'en-GB', 'en-US' {
    BeforeAll {
        $culture = $_
        $WarningPreference = 'SilentlyContinue'
        $goal = @{ Patience = '2m'; ServiceLevel = 0.8 }

        # Every date reads both ways.
        $calls = foreach ($hour in 0..(7 * 24 - 1)) {
            [pscustomobject]@{ Arrival = ([datetime]'2026-03-01').AddHours($hour); Wait = 5; Outcome = 'answered'; HandleTime = 200.125 }
        }
        $history = $calls | Measure-MmnGInterval -Interval 12h
        $forecast = $history | Get-MmnGForecast -Days 2
        $staffing = $forecast | Find-MmnGStaffing @goal
        $before = [cultureinfo]::CurrentCulture

        # Export-Csv writes 15 digits.
        function Get-Figures([object[]] $Rows) {
            $Rows.ForEach{ $_.Start.Ticks, [math]::Round($_.Calls, 10), [math]::Round($_.HandleTimeSeconds, 10) }
        }
    }

    BeforeEach { [cultureinfo]::CurrentCulture = $culture }
    AfterEach { [cultureinfo]::CurrentCulture = $before }

    It 'is imported with the same starts and figures' {
        foreach ($rows in $history, $forecast, $staffing) {
            $rows | Export-Csv "$TestDrive/rows.csv"
            Get-Figures (Import-MmnGInterval "$TestDrive/rows.csv") | Should -Be (Get-Figures $rows)
            Get-Figures (Import-Csv "$TestDrive/rows.csv" | Import-MmnGInterval) | Should -Be (Get-Figures $rows)
        }
    }

    It 'is piped on with the same results' {
        $again = $history | ConvertTo-Csv | ConvertFrom-Csv | Get-MmnGForecast -Days 2
        Get-Figures $again | Should -Be (Get-Figures $forecast)

        $shifts = $staffing | ConvertTo-Csv | ConvertFrom-Csv | New-MmnGShiftSchedule -ShiftLength 12h
        $shifts.Start | Should -Be $staffing.Start
    }
}
