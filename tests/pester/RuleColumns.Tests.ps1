BeforeAll {
    [hashtable] $script:Traffic = @{ CallsPerHour = 600; HandleTime = '4m'; Patience = '180s' }
    [hashtable] $script:Rules = @{
        Lines = 30; RedialProbability = 0.4; BlockedRedialProbability = 0.6; Concurrency = 2; ConcurrencySlowdown = 0.25
    }
    [hashtable] $script:Goal = @{ Patience = '180s'; ServiceLevel = '80%' }
    [object[]] $script:Day = foreach ($hour in 8..15) {
        [pscustomobject] @{ TimeOfDay = "${hour}:00"; IntervalSeconds = 3600; Calls = 10 * $hour; HandleTime = 300 }
    }
    [object[]] $script:Staffed = $Day | Find-MmnGStaffing @Goal @Rules
    [object[]] $script:Limited = $Day | Find-MmnGStaffing @Goal -Lines 18 -RedialProbability 50%

    function Get-Report([object[]] $Rows) {
        [string] $path = Join-Path $TestDrive "$(New-Guid).html"
        $Rows | Export-MmnGReport $path -WarningAction Ignore | Out-Null
        Get-Content $path -Raw
    }
}

Describe 'The parameters for lines, redials and chats' {
    It 'give Erlang B when there are as many lines as agents, and show it' {
        # B(2, 1) = (1/2) / (1 + 1 + 1/2).
        $result = Get-MmnGPerformance -CallsPerHour 60 -HandleTime 1m -Patience 1m -Agents 2 -Lines 2
        Assert-Near $result.BlockedProbability 0.2 1e-6
        $result | Out-String -Width 80 | Should -Match '(?s)Blocked.*20.00'
    }

    It 'count redials in the length of the queue' {
        # With a patience of 180 s, 20 hang up in an hour for each caller who is waiting.
        $result = Get-MmnGPerformance @Traffic @Rules -Agents 12
        Assert-Near (20 * $result.AverageQueueLength) ($result.AttemptsPerHour * $result.AbandonProbability) 1e-6
    }

    It 'refuse <Options.Keys> with the cure' -ForEach @(
        @{ Options = @{ BlockedRedialProbability = '50%' }; Cure = '*Give -Lines too*' }
        @{ Options = @{ ConcurrencySlowdown = '30%' }; Cure = '*Give -Concurrency too*' }
        @{ Options = @{ Lines = 0 }; Cure = '*whole number from 1*' }
        @{ Options = @{ Concurrency = 2.5 }; Cure = '*not a whole number*' }
    ) {
        { Get-MmnGPerformance @Traffic -Agents 40 @Options -ErrorAction Stop } | Should -Throw $Cure
    }

    It 'warn of a slowdown that was not given, and of no other' {
        (Get-Streams { Get-MmnGPerformance @Traffic -Agents 20 -Concurrency 3 }).Warnings | Should -BeLike 'No -ConcurrencySlowdown*'
        (Get-Streams { Get-MmnGPerformance @Traffic -Agents 20 -Concurrency 3 -ConcurrencySlowdown 0 }).Warnings | Should -BeNullOrEmpty
    }
}

Describe 'Results with lines, redials and chats' {
    It 'pass them on through <Name>' -ForEach @(
        @{ Name = 'a pipe'; Trip = { $args[0] } }
        @{ Name = 'CSV'; Trip = { $args[0] | ConvertTo-Csv | ConvertFrom-Csv } }
        @{ Name = 'Clixml'; Trip = { $args[0] | ConvertTo-CliXml | ConvertFrom-CliXml } }
    ) {
        $run = Get-Streams { & $Trip $Staffed[-1] | Get-MmnGPerformance -Patience 180s }
        $run.Warnings | Should -HaveCount 1
        $run.Warnings | Should -BeLike '*Many callers try again*'
        foreach ($name in $Rules.Keys) { $run.Output[0].$name | Should -Be $Rules[$name] }
        Assert-Near $run.Output[0].AttemptsPerHour $Staffed[-1].AttemptsPerHour
        $run.Output[0].BindingTarget | Should -Be 'ServiceLevel'
    }

    It 'take a parameter before their own value, and drop what no longer holds' {
        $again = $Staffed[-1] | Get-MmnGPerformance -Patience 180s -Lines 25
        $again.Lines, $again.Concurrency | Should -Be 25, 2
        $again.PSObject.Properties.Name | Should -Not -Contain 'BindingTarget'
    }

    It "keep a user's column, and do not apply it" {
        $own = [pscustomobject] @{ Agents = 40; Lines = 41; Concurrency = 'three' }
        $saved = $own | Select-Object *, @{ Name = 'OfferedLoad'; Expression = { 40 } }, @{ Name = 'Regime'; Expression = { 'Qed' } }
        foreach ($row in $own, $saved) {
            $run = Get-Streams { $row | Get-MmnGPerformance @Traffic }
            $run.Warnings | Should -BeLike '*not applied*Lines*Concurrency*'
            $run.Output[0].BlockedProbability, $run.Output[0].Concurrency | Should -Be 0, 1
            $run.Output[0].InputLines, $run.Output[0].InputConcurrency | Should -Be 41, 'three'
        }
    }

    It 'are refused by what knows only the plain queue' {
        $team = [pscustomobject] @{ Team = 'All'; Queue = '*'; Agents = 9 }
        $rows = $Staffed | Select-Object *, @{ Name = 'Queue'; Expression = { 'Chat' } }
        { $rows | New-MmnGStaffingPlan @Goal } | Should -Throw '*30 lines*A plan cannot*'
        { $rows | New-MmnGTeamPlan @Goal -Team $team } | Should -Throw '*A team plan cannot*'
        { $rows | Invoke-MmnGSimulation -Patience 3m -Team $team } | Should -Throw '*Leave out -Team*'
        { $rows | Measure-MmnGModelFit -Patience 3m -ErrorAction Stop } | Should -Throw '*computed result*'
    }

    It 'keep them in the cover of shifts' {
        $cover = $Staffed | New-MmnGShiftSchedule -ShiftLength 4h -AsInterval
        $cover[0].PSObject.Properties.Name | Should -Not -Contain 'BlockedProbability'
        ($cover[0] | Get-MmnGPerformance).ServiceLevel |
            Assert-Same ($Day[0] | Get-MmnGPerformance -Patience 180s -Agents $cover[0].Agents @Rules).ServiceLevel
    }

    It 'give a roster their service' {
        $staff = 1..9 | ForEach-Object { [pscustomobject] @{ Name = "Agent $_"; Days = 1; Hours = 8; BreakMinutes = 0 } }
        $monday = $Staffed | Select-Object *, @{ Name = 'DayOfWeek'; Expression = { 'Monday' } }
        $cover = $monday | New-MmnGRoster -Staff $staff -Patience 180s -AsInterval -WarningAction Ignore
        $alone = $Day[-1] | Get-MmnGPerformance -Patience 180s -Agents $cover[-1].Agents @Rules
        Assert-Near $cover[-1].ServiceLevel $alone.ServiceLevel
    }

    It 'name the lines when no headcount is enough' {
        $staff = [pscustomobject] @{ People = 1; Days = 1; Hours = 8; BreakMinutes = 0 }
        $monday = $Day | Select-Object *, @{ Name = 'DayOfWeek'; Expression = { 'Monday' } } |
            Get-MmnGPerformance -Patience 180s -Agents 5 -Lines 6
        { $monday | Find-MmnGHeadcount -Staff $staff @Goal -ErrorAction Stop -WarningAction Ignore } |
            Should -Throw '*more -Lines*'
    }

    It 'are reported with what was assumed, and not taken for edited' {
        foreach ($rows in $Staffed, $Limited, ($Limited | ConvertTo-Csv | ConvertFrom-Csv)) {
            [string] $report = Get-Report $rows
            $report | Should -Match 'The figures allow for \d+ lines'
            $report | Should -Match 'get a busy tone'
            $report | Should -Match 'knows nothing of lines'
            $report | Should -Not -Match 'computed again'
        }
    }

    It 'are computed again for a report when their lines were edited' {
        $rows = $Limited | ConvertTo-Csv | ConvertFrom-Csv
        $rows[-1].Lines = $rows[-1].Agents
        Get-Report $rows | Should -Match 'In 1 interval.*computed again'
    }
}
