Describe 'A table of daily totals' {
    BeforeAll { $table = "$PSScriptRoot/../data/cases/tables/daily-totals.csv" }

    It 'is staffed with one warning of the peaks, over each <_>' -ForEach 'Interval', 'Week' {
        $over = $_
        $run = Get-Streams {
            Import-MmnGInterval $table -Interval 1d | Find-MmnGStaffing -Patience 2m -ServiceLevel 80% -ServiceLevelOver $over
        }

        $run.Warnings -match "day's total misses its peaks" | Should -HaveCount 1
    }

    It 'is forecast in rows of <Hours> hours' -ForEach @(@{ Hours = 10 }, @{ Hours = 13 }, @{ Hours = 8 }) {
        $week = Import-MmnGInterval $table -Interval "${Hours}h" | Get-MmnGForecast -Days 7 -TimeZone Europe/Berlin

        $week.IntervalSeconds | Should -Be (@(3600 * $Hours) * 7)
        $week.Start | Should -Be (16..22).ForEach{ [datetime]::new(2026, 3, $_) }
        [math]::Abs(($week.Calls | Measure-Object -Sum).Sum / 2735 - 1) | Should -BeLessThan 0.03
    }
}
