BeforeAll { $cases = "$PSScriptRoot/../data/cases/logs" }

Describe 'Test-MmnGCallLog' {
    It 'lists a finding as a row, and not as a warning too' {
        $run = Get-Streams { Test-MmnGCallLog "$cases/overlap-*.csv" }
        $repeats = $run.Output | Where-Object Id -EQ RepeatedCalls

        $run.Warnings | Should -BeNullOrEmpty
        $repeats.Severity | Should -Be Warning
        $repeats.Calls | Should -Be 120
        $repeats.Dates | Should -BeOfType datetime
        $repeats | Out-String | Should -Match 'Message\s+: The log has 120 repeats'
    }

    It 'is false with -Quiet only after an Error' {
        Test-MmnGCallLog "$cases/overlap-*.csv" -Quiet | Should -BeExactly $true
        Test-MmnGCallLog "$cases/waits-in-minutes.csv" -Quiet | Should -BeExactly $false
    }

    It 'has no finding for a day that is left out by its own dates' {
        $dates = (Test-MmnGCallLog "$cases/ends-early.csv" | Where-Object Id -EQ PartDay).Dates

        $dates | Should -Be ([datetime]'2026-03-23')
        (Test-MmnGCallLog "$cases/ends-early.csv" -ExcludeDate $dates).Id | Should -Not -Contain PartDay
    }

    It 'finds no Error, repeat or leg in the bank''s three months' -Skip:(-not $Bank) {
        $findings = Test-MmnGCallLog "$Bank/1999-0[123].txt"

        $findings.Id | Should -Contain MissingDay
        $findings.Severity | Should -Not -Contain Error
        $findings.Id -match 'RepeatedCalls|JoinedLegs' | Should -BeNullOrEmpty
    }
}

Describe 'A finding in <_>' -ForEach 'Import-MmnGCallLog', 'Get-PatienceFromSurvival', 'Measure-MmnGInterval' {
    It 'is one warning, from files and from piped rows' {
        $command = $_
        $files = Get-Item "$cases/overlap-*.csv"

        @((Get-Streams { & $command $files }).Warnings -match '^RepeatedCalls: .* 120 ').Count | Should -Be 1
        @((Get-Streams { Import-Csv $files | & $command }).Warnings -match '^RepeatedCalls: .* 120 ').Count | Should -Be 1
    }
}
