BeforeAll {
    Import-Module "$PSScriptRoot/Outputs.psm1"
    $monday = [datetime]'2026-03-02'
    $dash = [char]0x2013

    function New-Day([string] $Person, [double] $From, [double] $Break, [string] $Team) {
        [pscustomobject]@{
            Person = $Person; Team = $Team; Start = $monday.AddHours($From); End = $monday.AddHours($From + 4)
            BreakStart = $monday.AddHours($Break); BreakEnd = $monday.AddHours($Break + 0.5); Hours = 4.0; RowKind = 'Roster'
        }
    }

    # From 09:00 to 13:00 they bring 3, 2.5, 2 and 3 people.
    function Get-Roster([string] $Team) { (New-Day '=1+1' 9 10 $Team), (New-Day '007' 9 11 $Team), (New-Day '<b>' 9 11.5 $Team) }

    function Get-Traffic([string] $Queue) {
        9..12 | ForEach-Object {
            [pscustomobject]@{ Start = $monday.AddHours($_); Queue = $Queue; IntervalSeconds = 3600; Calls = 20; HandleTimeSeconds = 180 }
        }
    }

    # Three people in each hour.
    function Get-Plan([string] $Queue) { Get-Traffic $Queue | Find-MmnGStaffing -Patience 3m -ServiceLevel 90% }

    function Get-Page([object[]] $Rows) {
        Get-ReportText ($Rows | Export-MmnGReport TestDrive:/roster.html -PassThru -WarningAction SilentlyContinue).FullName
    }

    function Get-Book([object[]] $Rows) {
        Get-WorkbookText ($Rows | Export-MmnGWorkbook TestDrive:/roster.xlsx -PassThru -WarningAction SilentlyContinue).FullName
    }

    function Get-Weeks([int] $Count) {
        0..($Count - 1) | ForEach-Object {
            [pscustomobject]@{
                Week = $monday.AddDays(7 * $_); Days = 7; Calls = 1000.5; People = 10 + $_; PaidHours = 400
                Shortfall = $_ - 2; ServiceLevel = 0.8; AbandonProbability = 0.05; RowKind = 'Headcount'
            }
        }
    }
}

Describe 'A roster in the report' {
    It 'takes the breaks off, and lists the shortest interval first' {
        $page = Get-Page ((Get-Plan Sales) + (Get-Roster Early))
        $page | Should -Contain 'Sales | 12 | 12 | 0 | 3'
        $page -like 'Mon 2 Mar 2026, *' | Should -Be 'Mon 2 Mar 2026, 11:00 | 3 | 2', 'Mon 2 Mar 2026, 10:00 | 3 | 2.5'
    }

    It 'covers several queues as one pool' {
        $page = Get-Page ((Get-Plan Sales) + (Get-Plan Help) + (Get-Roster))
        $page | Should -Contain 'Mon 2 Mar 2026, 11:00 | 6 | 2'
        "$page" | Should -Match 'one pool'
    }

    It 'covers each team of a team plan' {
        $plan = foreach ($hour in 9..12) {
            $when = @{ RowKind = 'Team'; Start = $monday.AddHours($hour); IntervalSeconds = 3600; Queues = 'Sales' }
            [pscustomobject]($when + @{ Team = 'Front'; Agents = 4; ScheduledAgents = 4 })
            [pscustomobject]($when + @{ Team = 'Back'; Agents = 1; ScheduledAgents = 1 })
        }
        $page = Get-Page ($plan + (Get-Roster Front) + (New-Day 'Person 4' 9 12 Back))
        $page | Should -Contain 'Mon 2 Mar 2026, 11:00 | 4 | 2'
        $page | Should -Contain 'Mon 2 Mar 2026, 12:00 | 1 | 0.5'
    }

    It 'leaves out shifts that come beside it, and says so' {
        $plan = Get-Plan Sales
        $page = Get-Page ($plan + ($plan | New-MmnGShiftSchedule -ShiftLength 4h) + (Get-Roster))
        $page | Should -Contain 'Sales | 12 | 12 | 0 | 3'
        "$page" | Should -Match 'were left out, since the roster'
    }

    It 'refuses <Fault>' -ForEach @(
        @{ Fault = 'a person on two shifts at once'; Second = '007', 12, 13; Message = "*'007' works two shifts*" }
        @{ Fault = 'a break outside its shift'; Second = '008', 12, 10; Message = "*break of '008'*" }
    ) {
        { Get-Page (Get-Roster)[1], (New-Day @Second) } | Should -Throw $Message
    }
}

Describe 'The service of an edited roster' {
    BeforeAll {
        $staff = [pscustomobject]@{ People = 3; Days = 1; Hours = 4; BreakMinutes = 0 }
        $roster = Get-Traffic | New-MmnGRoster -Staff $staff -Patience 3m
        $cover = Get-Traffic | New-MmnGRoster -Staff $staff -Patience 3m -AsInterval
    }

    # With a patience equal to the handle time, the callers present are Poisson. At a load of 1, two agents lose 3/e - 1.
    It 'is that of the people who are left' {
        "$(Get-Page ($cover + $roster[0, 1]))" | Should -Match ' 10.4% of callers hang up'
    }

    It 'is so too where the cover was evaluated again' {
        "$(Get-Page (($cover | Get-MmnGPerformance) + $roster[0, 1]))" | Should -Match ' 10.4% of callers hang up'
    }

    It 'sees no edit where nobody is on shift' {
        $hours = 0..23 | ForEach-Object {
            [pscustomobject]@{ Start = $monday.AddHours($_); IntervalSeconds = 3600; Calls = 20.1 + $_ / 7; HandleTimeSeconds = 180 }
        }
        $thin = $hours | New-MmnGRoster -Staff $staff -Patience 3m -AsInterval -WarningAction SilentlyContinue
        $thin.ScheduledAgents | Should -Contain 0
        $page = "$(Get-Page $thin)"
        $page | Should -Match 'They give a service level'
        $page | Should -Not -Match 'are not those that'
    }

    It 'counts the calls that find nobody on shift, where the cover of <_> was evaluated again' -ForEach 'calls', 'a staffing' {
        $rows = if ($_ -eq 'calls') { Get-Traffic } else { Get-Plan }
        $half = $rows | New-MmnGRoster -Staff @{ People = 1; Days = 1; Hours = 2 } -Patience 3m -AsInterval -WarningAction SilentlyContinue
        $again = $half | Get-MmnGPerformance -ErrorAction Stop

        # One agent loses 1/e of the callers for two hours, and all are lost in the other two.
        "$(Get-Page $again)" | Should -Match ' 68.4% of callers hang up'
        $stored = $again | ConvertTo-Csv | ConvertFrom-Csv | Get-MmnGPerformance -Patience 3m -ErrorAction Stop
        $stored.AbandonProbability -eq 1 | Should -HaveCount 2
        Get-Book $again | Should -Not -BeNullOrEmpty
    }

    It 'is the first one without an edit' {
        "$(Get-Page ($cover + $roster))" | Should -Match ' 2.3% of callers hang up'
    }
}

Describe 'A roster in the workbook' {
    It 'keeps a person whose name reads like a sum' {
        (Get-Book (New-Day 'Total' 9 10)) -like 'Roster 4: Total|*' | Should -HaveCount 1
    }

    It 'has people down and days across, in a block for each week and team' {
        $book = Get-Book ((Get-Roster Front) + (New-Day 'Person 4' 22 24.5 Back) + (New-Day '007' 201 203 Front))
        $book -match '^Roster \d+: Week' -replace '^.*?: ' | Should -Be @(
            'Week of 2 Mar 2026: Front', 'Week of 2 Mar 2026: Back', 'Week of 9 Mar 2026: Front', 'Week of 9 Mar 2026: Back'
        )
        $book | Should -Contain "Roster 4: =1+1|09:00${dash}13:00`nbreak 10:00${dash}10:30|||||||4"
        $book | Should -Contain "Roster 10: Person 4|22:00${dash}02:00`nbreak 00:30${dash}01:00|||||||4"
        $book | Should -Contain "Roster 15: 007||09:00${dash}13:00`nbreak 11:00${dash}11:30||||||4"
    }

    It 'counts a break in real time when the clocks go forward, with the zone <_>' -ForEach 'Europe/Amsterdam', '' {
        $night = [pscustomobject]@{
            Person = '1'; Start = '2026-03-29 00:00'; End = '2026-03-29 05:00'; BreakStart = '2026-03-29 01:30'
            BreakEnd = '2026-03-29 03:30'; Hours = 4; UtcOffset = 'UTC+01:00'; TimeZone = $_; RowKind = 'Roster'
        }
        "$(Get-Page $night)" | Should -Match 'Breaks take 1 hour '
    }
}

Describe 'A headcount' {
    It 'is drawn against the staff, with the fullest week of each month' {
        $page = Get-Page (Get-Weeks 20)
        "$page" | Should -Match 'takes 29 people ?, and the staff has 12. The staff is too small in 17 weeks, first in that of 23 Mar'
        $page | Should -Contain 'People needed against the staff, from 2 Mar 2026'
        $page -match '^\d+ \w+ 2026 \|' -replace ' 2026.*' | Should -Be '30 Mar', '27 Apr', '25 May', '29 Jun', '13 Jul'
    }

    It 'is listed in the workbook' {
        Get-Book (Get-Weeks 2) | Should -Contain "Headcount 2: $($monday.ToOADate())|7|1000.5|10|12|-2|400|0.8|0.05"
    }

    It 'refuses a week that comes twice' {
        { Get-Page ((Get-Weeks 2) + (Get-Weeks 2)) } | Should -Throw '*one headcount at a time*'
    }
}

Describe 'A stored roster and headcount' {
    It 'give the same workbook from CSV and Clixml in <_>' -ForEach 'en-US', 'de-DE', 'sv-SE', 'fi-FI' {
        $live = Get-Book ((Get-Roster Front) + (Get-Weeks 2))
        $before = [cultureinfo]::CurrentCulture
        try {
            [cultureinfo]::CurrentCulture = $_
            $roster = Get-Roster Front | Select-Object *, @{ Name = 'DayOfWeek'; Expression = { 'Monday' } }
            $csv = ($roster | ConvertTo-Csv | ConvertFrom-Csv) + (Get-Weeks 2 | ConvertTo-Csv | ConvertFrom-Csv)
            Assert-Record $live (Get-Book $csv)
            $roster + (Get-Weeks 2) | Export-Clixml TestDrive:/rows.clixml
            Assert-Record $live (Get-Book (Import-Clixml TestDrive:/rows.clixml))
        } finally {
            [cultureinfo]::CurrentCulture = $before
        }
    }
}
