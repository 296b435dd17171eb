Describe 'Find-MmnGLineCount' {
    It 'needs neither agents nor a patience' {
        $traffic = @{ CallsPerHour = 66; HandleTime = '5m'; MaxBlocked = '3%' }
        (Find-MmnGLineCount @traffic).Lines | Should -Be 10
        (Find-MmnGLineCount @traffic -BlockedRedialProbability 50%).Lines | Should -Be 11
    }

    It 'takes the agents and patience of piped rows, and its own rows can be piped on' {
        $rows = 0, 100 | ForEach-Object { [pscustomobject]@{ Calls = $_; Site = 'North' } }
        $staffing = $rows | Find-MmnGStaffing -Interval 30m -HandleTime 5m -Patience 2m -ServiceLevel 80%
        $counts = $staffing | Find-MmnGLineCount -MaxBlocked 1%
        $counts.Agents | Should -Be $staffing.Agents
        $counts.Site | Should -Be 'North', 'North'
        $counts[0].Lines | Should -Be 1
        ($counts | Get-MmnGPerformance -ErrorAction Stop)[1].BlockedProbability | Should -BeLessOrEqual 0.01
        ($counts[1] | Get-MmnGPerformance -Lines ($counts[1].Lines - 1)).BlockedProbability | Should -BeGreaterThan 0.01
    }

    It 'refuses <Options.Keys> without what it needs' -ForEach @(
        @{ Options = @{ Agents = 7; MaxBlocked = 0.03 }; Id = 'NoPatience' }
        @{ Options = @{ Concurrency = 2; ConcurrencySlowdown = 0; MaxBlocked = 0.03 }; Id = 'MissingValue' }
        @{ Options = @{ Patience = 120 }; Id = 'NoTarget' }
    ) {
        { Find-MmnGLineCount -CallsPerHour 66 -HandleTime 5m @Options -ErrorAction Stop } | Should -Throw -ErrorId "$Id*"
    }
}
