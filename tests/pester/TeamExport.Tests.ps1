BeforeAll {
    # Two days of four hours. Front and =1+1 share Sales, and Back alone takes Mail.
    $header = 'RowKind,Start,IntervalSeconds,Team,Queues,Agents,ScheduledAgents,Shrinkage,Occupancy,SimulatedAgents,' +
        'Queue,Calls,HandleTimeSeconds,OfferedLoad,ServiceLevel,AbandonProbability,Targets'
    $lines = foreach ($day in 16, 17) {
        foreach ($hour in 10..13) {
            $when = "2026-03-$day ${hour}:00,3600"
            "Team,$when,Front,`"Sales, `"`"Help, <b>`"`"`",8,10,0.2,0.8,8"
            "Team,$when,=1+1,Sales,4,5,0.2,0.7,4"
            "Team,$when,Back,Mail,2,3,0.2,0.5,2"
            "TeamQueue,$when,,,,,,,,Sales,120,180,6,0.9,0.02,ServiceLevel 80%"
            "TeamQueue,$when,,,,,,,,`"Help, <b>`",60,180,3,0.8,0.05,ServiceLevel 80%"
            "TeamQueue,$when,,,,,,,,Mail,20,180,1,0.85,0.1,ServiceLevel 80%"
        }
    }

    function Get-Plan { @($header) + $lines | ConvertFrom-Csv }

    # The rows of the page's tables, with | between their cells.
    function Get-TableRow([object[]] $Rows) {
        $file = $Rows | Export-MmnGReport TestDrive:/teams.html -PassThru -WarningAction SilentlyContinue
        [regex]::Matches((Get-Content $file.FullName -Raw), '<tr.*?</tr>') | ForEach-Object {
            [Net.WebUtility]::HtmlDecode(($_.Value -replace '</t[hd]><t[hd]>', '|' -replace '<.*?>'))
        }
    }

    $none = [char]0x2013
}

Describe 'Shifts of a team plan' {
    It 'schedules each team apart' {
        $shifts = Get-Plan | New-MmnGShiftSchedule -ShiftLength 4h
        $shifts | ForEach-Object { "$($_.Team) $($_.People)$($_.Queue)" } |
            Should -Be ('Front 10', '=1+1 5', 'Back 3' * 2)
    }

    It 'gives a cover without the figures of the plan, which can be scheduled again' {
        $cover = Get-Plan | New-MmnGShiftSchedule -ShiftLength 4h -AsInterval
        $cover.Count | Should -Be 24
        $cover[2].Team, $cover[2].RequiredAgents, $cover[2].Agents | Should -Be 'Back', 3, 2.4
        $cover[2].PSObject.Properties.Name | Should -Not -Contain Occupancy
        ($cover | New-MmnGShiftSchedule -ShiftLength 4h)[0].Team | Should -Be Front
    }

    It 'follows edited agents' {
        $plan = Get-Plan
        $plan[0].Agents = 12
        ($plan | New-MmnGShiftSchedule -ShiftLength 4h)[0].People | Should -Be 15
    }
}

Describe 'The report of a team plan' {
    It 'counts people by team and calls by queue, each once' {
        $plan = Get-Plan
        $shifts = $plan | New-MmnGShiftSchedule -ShiftLength 4h
        $cover = $plan | New-MmnGShiftSchedule -ShiftLength 4h -AsInterval
        $rows = Get-TableRow ($plan + $shifts + $cover)
        $rows | Should -Contain 'All teams|14|18|112|144'
        $rows | Should -Contain 'All queues|1,600|86.5%|86.5%|3.7%'
        $rows | Should -Contain 'Help, <b>|480|80.0%|80.0%|5.0%'
        $rows | Should -Contain 'Total|144|144|0|36'
        Get-Content TestDrive:/teams.html -Raw | Should -Match 'Front takes Sales, &quot;Help, &lt;b&gt;&quot;\.'
    }

    It 'leaves out the service that a change of <Column> outdates, and no other' -ForEach @(
        @{ Row = 1; Column = 'Agents'; Value = 3 }
        @{ Row = 1; Column = 'ScheduledAgents'; Value = 4 }
        @{ Row = 3; Column = 'Calls'; Value = 150 }
    ) {
        $plan = Get-Plan
        $plan[$Row].$Column = $Value
        $rows = Get-TableRow $plan
        $rows | Should -Contain "Help, <b>|480|$none|$none|$none"
        $rows | Should -Contain 'Mail|160|85.0%|85.0%|10.0%'
    }

    It 'is the same for a real plan live, from one CSV and from Clixml' {
        $plan = Measure-MmnGInterval $Sample -GroupBy Queue -Interval 1h -AverageBy DayOfWeek |
            Where-Object DayOfWeek -EQ Monday |
            New-MmnGTeamPlan -Team @{ Sales = 'Sales'; Both = '*' } -Patience 3m -ServiceLevel 80% -Replications 20 -Seed 1
        $plan | Export-Clixml TestDrive:/plan.xml
        $live = Get-TableRow $plan
        $hours = ($plan | Measure-Object Agents -Sum).Sum
        $live -like "All teams|*|$hours|$hours" | Should -HaveCount 1
        Get-TableRow ($plan | ConvertTo-Csv | ConvertFrom-Csv) | Should -Be $live
        Get-TableRow (Import-Clixml TestDrive:/plan.xml) | Should -Be $live
    }

    It 'marks a team that lacks a row' {
        $rows = Get-TableRow (Get-Plan | Select-Object -Skip 1)
        $rows | Should -Contain 'Front (in part)|8|10|56|70'
        $rows | Should -Contain "Sales|960|$none|$none|$none"
    }

    It 'refuses a plan that came twice, or that lost its columns to shifts in one file' {
        $plan = Get-Plan
        Get-FailureId { Get-TableRow ($plan + $plan) } | Should -BeLike '*InvalidSchedule*'
        $damaged = @($plan | New-MmnGShiftSchedule -ShiftLength 4h) + $plan | ConvertTo-Csv | ConvertFrom-Csv
        { Get-TableRow $damaged } | Should -Throw '*a file of its own*'
    }
}

Describe 'The workbook of a team plan' {
    It 'has a sheet for each team, and lists of people and of service' {
        $plan = Get-Plan
        $file = $plan + ($plan | New-MmnGShiftSchedule -ShiftLength 4h) |
            Export-MmnGWorkbook TestDrive:/teams.xlsx -PassThru
        Get-SheetName $file.FullName | Should -Be @(
            'Summary', 'Whole centre', 'Front', '=1+1', 'Back', 'Shifts', 'Cover'
            'Teams', 'People by team', 'Service by queue', 'Notes'
        )
    }
}

Describe 'A team plan in a cmdlet for single queues' {
    It 'is refused where a team would pass for a quiet interval' {
        $teams = Get-Plan | Where-Object Team
        { $teams | Get-MmnGPerformance -Patience 3m -ErrorAction Stop } | Should -Throw '*people of the team*'
        { $teams | Get-MmnGForecast -ErrorAction Stop } | Should -Throw '*people of the team*'
        Get-FailureId { Get-Plan | Where-Object Queue | Measure-MmnGModelFit -Patience 3m } |
            Should -BeLike '*ConflictingValues*'
    }

    It 'gives its calls to a staffing, and none of its figures' {
        $staffing = (Get-Plan)[3] | Find-MmnGStaffing -Patience 3m -ServiceLevel 80%
        $staffing.OfferedLoad | Should -Be 6
        $staffing.PSObject.Properties.Name | Should -Not -Contain SimulatedAgents
    }
}
