BeforeAll {
    Import-Module "$PSScriptRoot/Outputs.psm1"
    $PSDefaultParameterValues = @{ '*-MmnG*:WarningAction' = 'Ignore'; 'Get-Patience*:WarningAction' = 'Ignore' }
    $monday = [datetime]'2026-03-16'
    $goal = @{ ServiceLevel = '80%'; Shrinkage = '30%' }

    function Get-Page([object[]] $Rows) {
        Get-ReportText ($Rows | Export-MmnGReport TestDrive:/manager.html -PassThru -WarningAction Ignore).FullName
    }

    function Measure-Word([string[]] $Lines) { @($Lines -split '\s+' -ne '|').Count }

    function New-Review([int] $DaysAgo, [string] $Queue, [double] $Calls, [double] $Observed, [switch] $IsPart) {
        [pscustomobject]@{
            RowKind = 'Review'; Date = $monday.AddDays(-$DaysAgo); Queue = $Queue; IsPartOfCentre = [bool]$IsPart
            PlannedCalls = $Calls; Calls = $Calls; PlannedServiceLevel = 0.8; ObservedServiceLevel = $Observed
            VolumeEffect = $Observed - 0.8; HandleTimeEffect = 0.01; AgentsEffect = $null; Unexplained = -0.01
        }
    }

    # A week whose Sunday is closed. Each queue has 30% fewer calls than the one before, so the last five have under one a day.
    $names = 1..25 | ForEach-Object { 'Help desk {0:00}' -f $_ }
    $forecast = foreach ($place in 0..24) {
        foreach ($day in 0..6) {
            foreach ($hour in 8..15) {
                $calls = 100 * [math]::Pow(0.7, $place) * ($hour -eq 10 ? 2 : 1) * ($day -lt 6)
                [pscustomobject]@{
                    Queue = $names[$place]; Start = $monday.AddDays($day).AddHours($hour); IntervalSeconds = 3600; HandleTime = 200
                    Calls = $calls; CallsStandardDeviation = 0; CallsLower = 0.8 * $calls; CallsUpper = 1.2 * $calls
                }
            }
        }
    }

    $renamed = Import-Csv $Sample | Select-Object -First 6000 | ForEach-Object -Begin { $i = 0 } { $_.Queue = $names[$i++ % 25]; $_ }
    $patience = $renamed | Get-PatienceFromSurvival -GroupBy Queue
    $staffing = $forecast | Find-MmnGStaffing -Patience $patience @goal
    $findings = @(Test-MmnGCallLog $Sample) + @($renamed | Test-MmnGCallLog)
    $reviews = foreach ($ago in 1..14) { $names | ForEach-Object { New-Review $ago $_ 100 0.7 } }
}

Describe 'The report of 25 uneven queues' {
    BeforeAll {
        $shifts = $staffing | New-MmnGShiftSchedule -ShiftLength 8h, 4h
        $page = Get-Page ($staffing + $forecast + $findings + $shifts + $reviews)
    }

    It 'has under 2,500 words' {
        Measure-Word $page | Should -BeLessThan 2500
    }

    It 'has under 2,500 words as a team plan with a roster' {
        $teams = @{ One = $names[0..7]; Two = $names[4..15]; Three = $names[12..24]; Four = $names[0..1]; Five = '*' }
        $plan = $forecast | New-MmnGTeamPlan -Team $teams -Patience $patience @goal -Replications 20 -Seed 1
        $roster = foreach ($team in $teams.Keys) {
            foreach ($start in 0..5 | ForEach-Object { $monday.AddDays($_).AddHours(8) }) {
                1..3 | ForEach-Object {
                    [pscustomobject]@{ RowKind = 'Roster'; Person = "$team $_"; Team = $team; Start = $start; End = $start.AddHours(8); Hours = 8 }
                }
            }
        }
        $ofTeams = Get-Page ($plan + $forecast + $findings + $roster + $reviews)
        $ofTeams -like 'The roster is short of people in *' | Should -HaveCount 1
        $ofTeams -like '5 queues with under a call a day | *' | Should -HaveCount 1
        Measure-Word $ofTeams | Should -BeLessThan 2500
    }

    It 'opens with the people at the peak and on each open day' {
        $peak = ($staffing | Where-Object Start -EQ $monday.AddHours(10) | Measure-Object ScheduledAgents -Sum).Sum
        $hours = ($staffing | Where-Object { $_.Start.Date -eq $monday } | Measure-Object ScheduledAgents -Sum).Sum
        $page[2] | Should -BeLike "The plan has $peak people at the peak (Mon 16 Mar 2026, 10:00)*"
        $page[5] | Should -Be "Mon 16 Mar | $peak | 10:00 | $hours"
        $page[11] | Should -Be 'How Sun 15 Mar 2026 went'
    }

    It 'gives the quiet queues one line in each table' {
        $calls = ($forecast | Where-Object Queue -In $names[20..24] | Measure-Object Calls -Sum).Sum
        $lines = $page -like '5 queues with under a call a day | *'
        $lines | Should -HaveCount 2
        $lines[0] | Should -BeLike "*day | $([math]::Round($calls)) | *"
        $page -like 'Help desk 21 | *' | Should -BeNullOrEmpty
    }

    It 'leaves the closed day out of the mean day' {
        $page | Should -Contain 'Calls through the day, mean of 6 open days'
    }

    It 'warns once of what many queues share, and names them all' {
        $page -like '*(and likewise *Help desk 2*rests on only*Use a longer period*' | Should -HaveCount 1
    }

    It 'has no name from the code' {
        $page -replace '\w+-MmnG\w+|-[A-Z]\w+|MmnG|Test-\w+|Get-\w+' -cmatch '[a-z][A-Z]|Kaplan' | Should -BeNullOrEmpty
    }

    It 'marks what is missing and what was edited, even in a quiet queue' {
        $rows = $staffing | Where-Object { $_.Queue -ne $names[24] -or $_.Start -ne $monday.AddHours(11) } | Select-Object *
        ($rows | Where-Object Queue -EQ $names[23])[0].Agents = 9
        $marked = Get-Page ($rows + $forecast)
        $marked[3] | Should -BeLike 'These figures are incomplete*Some rows were changed*'
        $marked[6] | Should -BeLike 'Mon 16 Mar (in part) | *'
        $marked -match '^(Help desk 25 \(in part\)|Help desk 24|3 queues with .*|Total of what was staffed) \|' | Should -HaveCount 4
    }
}

Describe 'A review in the report' {
    It 'weighs the queues by their calls, and says why the day missed' {
        $page = Get-Page ((New-Review 1 Sales 300 0.6), (New-Review 1 Support 100 0.9), (New-Review 2 Sales 50 0.85))
        $page[1..7] | Should -Be @(
            'How Sun 15 Mar 2026 went'
            'The service level was 67.5% , against 80.0% planned. 400 calls came, against 400 planned.'
            'The volume of calls cost 12.5 points.'
            'The handle time added 1.0 points.'
            'The number of agents could not be judged, and counts in the rest.'
            'Chance and the rest cost 1.0 points.'
            'The shortfall touched the most callers in Sales: 60.0%, against 80.0% planned.'
        )
        $page | Should -Contain "Sat 14 Mar | 50 | 50 | 80.0% | 85.0% | +5.0 | +1.0 | $([char]0x2013) | -1.0"
    }

    It 'counts the calls of a team plan once' {
        $page = Get-Page ((New-Review 1 '' 400 0.7), (New-Review 1 Sales 300 0.6 -IsPart), (New-Review 1 Support 100 1 -IsPart))
        $page[2] | Should -BeLike '*70.0%*400 calls came*'
    }
}
