BeforeAll {
    Import-Module "$PSScriptRoot/Support.psm1"

    # Of each 6 callers one hangs up, at waits spread over 50 seconds.
    function New-Log([int] $HangUps, [string] $Queue) {
        foreach ($call in 1..(6 * $HangUps)) {
            [string] $outcome = if ($call % 6) { 'Answered' } else { 'Abandoned' }
            [pscustomobject] @{ Queue = $Queue; WaitSeconds = 0.01 + ($call * 6.18034) % 50; Outcome = $outcome }
        }
    }

    [object[]] $script:ThinLog = New-Log 40 Thin
    $script:Thin = $ThinLog | Get-PatienceFromSurvival
    [object[]] $script:Pool = $ThinLog + (New-Log 1500 Rich) + (New-Log 3 Tiny) | Get-PatienceFromSurvival -Pool
    [hashtable] $script:Busy = @{ CallsPerHour = 6000; HandleTime = 240; ServiceLevel = '80%' }
    [object[]] $script:Day = foreach ($calls in 0, 3000, 200) {
        [pscustomobject] @{ Start = [datetime]::new(2026, 3, 16).AddHours($calls / 100); IntervalSeconds = 1800; Calls = $calls; HandleTime = 240 }
    }
}

Describe 'Find-MmnGStaffing -Confidence' {
    It 'puts a range around the same answer with <Name>' -ForEach @(
        @{ Name = 'a target'; More = @{} }
        @{ Name = 'fractions'; More = @{ Fractional = $true } }
        @{ Name = 'a factor'; More = @{ AgentFactor = 0.8 } }
        @{ Name = 'an uncertain volume'; More = @{ CallsStandardDeviation = 200 } }
        @{ Name = 'costs'; More = @{ AgentCostPerHour = 30; AbandonCost = 8 } }
        @{ Name = 'an approximation'; More = @{ Method = 'Qed' } }
    ) {
        [hashtable] $given = $Busy + $More + @{ Patience = $Thin; WarningAction = 'Ignore' }
        $wide = Find-MmnGStaffing @given -Confidence 99%
        $narrow = Find-MmnGStaffing @given -Confidence 50%
        $wide.Agents | Assert-Same (Find-MmnGStaffing @given).Agents
        $wide.AgentsLower | Should -BeGreaterThan 0
        $wide.AgentsLower | Should -BeLessThan $narrow.AgentsLower
        $narrow.AgentsLower | Should -BeLessOrEqual $wide.Agents
        $narrow.AgentsUpper | Should -BeGreaterOrEqual $wide.Agents
        $wide.AgentsUpper | Should -BeGreaterThan $narrow.AgentsUpper
    }

    It 'gives the same range from a stored or merged estimate' {
        $Thin | Export-MmnGPatience "$TestDrive/thin.json"
        $halves = $ThinLog[0..119], $ThinLog[120..239] | ForEach-Object { $_ | Get-PatienceFromSurvival -WarningAction Ignore }
        $expected = Find-MmnGStaffing @Busy -Patience $Thin -Confidence 95% -Fractional
        foreach ($patience in (Import-MmnGPatience "$TestDrive/thin.json"), ($halves | Merge-MmnGPatience)) {
            $row = Find-MmnGStaffing @Busy -Patience $patience -Confidence 95% -Fractional
            $row.AgentsLower, $row.AgentsUpper | Assert-Same $expected.AgentsLower, $expected.AgentsUpper
        }
    }

    It 'judges each queue by its own estimate' {
        $rows = 'Rich', 'Thin', 'Tiny' | ForEach-Object { [pscustomobject] @{ Queue = $_ } }
        $widths = $rows | Find-MmnGStaffing @Busy -Patience $Pool -Confidence 95% | ForEach-Object { $_.AgentsUpper - $_.AgentsLower }
        $widths[1] | Should -BeGreaterThan (3 * $widths[0])
        $widths[1] | Should -BeGreaterThan (3 * $widths[2])
        (Get-Streams { $rows | Find-MmnGStaffing @Busy -Patience $Pool }).Warnings | Should -BeLike "*40 hang-ups*queue 'Thin'*"
    }

    It 'says once that a stated law has no range' {
        $run = Get-Streams { $Day | Find-MmnGStaffing -Patience 4m -ServiceLevel 80% -Confidence 95% }
        @($run.Warnings).Count | Should -Be 1
        $run.Warnings | Should -BeLike '*stated rather than estimated*'
        $run.Output[1].AgentsUpper | Should -BeNullOrEmpty
    }

    It 'refuses a level of <_>' -ForEach '0%', '100%' {
        Get-FailureId { Find-MmnGStaffing @Busy -Patience $Thin -Confidence $_ } | Should -Be InvalidValue
    }

    It 'shows the range only when asked' {
        Find-MmnGStaffing @Busy -Patience $Thin -Confidence 95% | Out-String -Width 120 | Should -Match 'Agents +Lower +Upper'
        Find-MmnGStaffing @Busy -Patience 4m | Out-String -Width 120 | Should -Match 'Agents +Scheduled'
    }

    It 'leaves rows fit to be piped on and read back' {
        $rows = $Day | Find-MmnGStaffing -Patience $Thin -ServiceLevel 80% -Confidence 95%
        $rows[0].AgentsUpper | Should -Be 0
        $rows | Export-Csv "$TestDrive/rows.csv"
        foreach ($source in $rows, (Import-Csv "$TestDrive/rows.csv"), (Import-MmnGInterval "$TestDrive/rows.csv")) {
            ($source | Get-MmnGPerformance -Patience $Thin).Agents | Assert-Same $rows.Agents
            ($source | Find-MmnGStaffing -Patience 4m -ServiceLevel 90%)[1].AgentsUpper | Should -BeNullOrEmpty
        }
    }
}

Describe 'Find-MmnGStaffing without -Confidence' {
    It 'warns once, with the range of the busiest row' {
        $busiest = $Day[1] | Find-MmnGStaffing -Patience $Thin -ServiceLevel 80% -Confidence 95%
        $run = Get-Streams { $Day | Find-MmnGStaffing -Patience $Thin -ServiceLevel 80% }
        @($run.Warnings).Count | Should -Be 1
        $run.Warnings | Should -BeLike "Row 2*from $($busiest.AgentsLower) to $($busiest.AgentsUpper) *"
    }

    It 'is quiet when the range moves the answer by one agent, or by under 2%' {
        (Get-Streams { $Day[2] | Find-MmnGStaffing -Patience $Thin -ServiceLevel 80% }).Warnings | Should -BeNullOrEmpty
        (Get-Streams { Find-MmnGStaffing @Busy -Patience $Pool[-1] }).Warnings | Should -BeNullOrEmpty
    }
}
