# After a change that is meant, Update-Manual.ps1 writes the new output into the pages.
BeforeDiscovery {
    Import-Module "$PSScriptRoot/Manual.psm1"
}

BeforeAll {
    Import-Module "$PSScriptRoot/Manual.psm1"
    $log = "$ModuleFolder/examples/synthetic-calls.csv"

    function Get-Prose([string] $Page) {
        (Read-ManualPage "$ModuleFolder/$Page") -replace '\s+', ' '
    }

    function Measure-Hours([object[]] $Rows, [string] $Property) {
        ($Rows | Measure-Object { $_.$Property * $_.IntervalSeconds / 3600 } -Sum).Sum
    }
}

Describe 'The manual' {
    It 'shows in <Page> what the examples print' -ForEach $ManualPages {
        $examples = Invoke-ManualPage "$ModuleFolder/$Page" $env:MMNG_MANIFEST "$TestDrive/$(New-Guid)" -OnlyWithOutput:([bool]$_.OnlyWithOutput)
        $examples | Where-Object Shown | Should -Not -BeNullOrEmpty
        foreach ($example in $examples) {
            $example.Printed | Should -BeExactly $example.Shown -Because $example.Code
        }
    }

    It 'is read with Windows line ends too, and a stale figure is seen' {
        $lines = '```powershell', '$two = 2', '```', '', '```powershell', '$two', '$two + 1', '```', '', '```text', '2', '4', '```', ''
        [IO.File]::WriteAllText("$TestDrive/page.md", $lines -join "`r`n")
        $examples = Invoke-ManualPage "$TestDrive/page.md" $env:MMNG_MANIFEST "$TestDrive/windows"
        $examples.Shown | Should -Be '', "2`n4"
        $examples.Printed | Should -Be '', "2`n3"
    }

    It 'compares Erlang C at <_> calls an hour in the README' -ForEach 100, 1000, 6000 {
        $patience = Get-PatienceFromSurvival $log -ExcludeDate 2026-01-26
        $question = @{ CallsPerHour = $_; HandleTime = '5m'; ServiceLevel = '80%'; Within = '20s' }
        $erlangC = Find-MmnGStaffing @question -Patience Infinite
        $ours = Find-MmnGStaffing @question -Patience $patience
        $row = '| {0:N0} | {1} | {2} | {3:0.0%} |' -f $_, $erlangC.Agents, $ours.Agents, $ours.AbandonProbability
        Get-Prose README.md | Should -BeLike "*$row*"
    }

    It 'gives the hours of the days in docs/shifts.md' {
        $day = Measure-MmnGInterval $log -AverageBy TimeOfDay -ExcludeDate 2026-01-26
        $byInterval = $day | Find-MmnGStaffing -Patience 4m -ServiceLevel 80% -Shrinkage 30%
        $byDay = $day | Find-MmnGStaffing -Patience 4m -ServiceLevel 80% -ServiceLevelOver Day
        $shifts = $byInterval | New-MmnGShiftSchedule -ShiftLength 8h, 4h -StartEvery 1h
        $callsInTime = ($byInterval | Measure-Object { $_.Calls * $_.ServiceLevel } -Sum).Sum
        $serviceLevel = $callsInTime / ($byInterval | Measure-Object Calls -Sum).Sum

        $prose = Get-Prose docs/shifts.md
        $prose | Should -BeLike ('*takes {0} agent-hours for {1:0.0%}.*' -f (Measure-Hours $byDay Agents), $byDay[0].PeriodServiceLevel)
        $prose | Should -BeLike ('*it takes {0} for {1:0.0%}.*' -f (Measure-Hours $byInterval Agents), $serviceLevel)
        $prose | Should -BeLike "*take $(($shifts | Measure-Object Cost -Sum).Sum) paid hours*"
        $prose | Should -BeLike "*alone need $(Measure-Hours $byInterval ScheduledAgents).*"
    }
}
