BeforeAll {
    # With hardly a call, a staffing is its floor. So each row's need is known without the model, and each has its own targets.
    function New-Staffing([string[]] $Rows, [string] $Queue = 'A') {
        foreach ($row in $Rows) {
            $day, $time, $people = $row -split '\|'
            $cells = [ordered]@{ Queue = $Queue; Start = $time; Calls = 0.001; IntervalSeconds = 3600 }
            if ($day) { $cells.DayOfWeek = $day }
            [pscustomobject]$cells | Find-MmnGStaffing -HandleTime 60s -Patience 240s -ServiceLevel 80% -MinimumAgents $people
        }
    }

    # Each row as its values with a bar between them.
    function Get-Sheet([object[]] $Rows, [string] $Name) {
        $file = $Rows | Export-MmnGWorkbook TestDrive:/shifts.xlsx -PassThru -WarningAction Ignore
        $zip = [IO.Compression.ZipFile]::OpenRead($file.FullName)
        try {
            $read = { [xml][IO.StreamReader]::new($zip.GetEntry("xl/$args.xml").Open()).ReadToEnd() }
            $number = (& $read workbook).workbook.sheets.sheet.name.IndexOf($Name) + 1
            (& $read worksheets/sheet$number).worksheet.sheetData.row | ForEach-Object { ($_.ChildNodes.InnerText -join '|').TrimEnd('|') }
        }
        finally { $zip.Dispose() }
    }

    function Get-Page([object[]] $Rows) {
        $Rows | Export-MmnGReport TestDrive:/shifts.html -WarningAction Ignore
        (Get-Content TestDrive:/shifts.html -Raw) -replace '<[^>]*>', ' ' -replace '\s+', ' '
    }

    $week = New-Staffing '|2026-03-16 22:00|1', '|2026-03-16 23:00|2', '|2026-03-17 00:00|3', '|2026-03-17 01:00|1'
    $kinds = @{ w = $week; s = @($week | New-MmnGShiftSchedule -ShiftLength 4h); c = $week | New-MmnGShiftSchedule -ShiftLength 4h -AsInterval }
    $kinds.p = $kinds.c | Get-MmnGPerformance
}

Describe 'Exported shifts' {
    It 'count each hour once, live and stored: <_>' -ForEach 'ws', 's', 'c', 'p', 'wc', 'sc', 'wp', 'sp', 'cp', 'wscp' {
        $parts = $_.ToCharArray() | ForEach-Object { , $kinds["$_"] }
        $live = $parts | ForEach-Object { $_ }
        $csv = $_.ToCharArray() | ForEach-Object { $kinds["$_"] | ConvertTo-Csv | ConvertFrom-Csv }
        $xml = [Management.Automation.PSSerializer]::Deserialize([Management.Automation.PSSerializer]::Serialize(@($live), 2))
        $toFill = if ($_ -match 's') { 3 }
        $hours = if ($_ -eq 's') { '12' } else { '12|7|5*' }
        foreach ($rows in $live, $csv, $xml) {
            (Get-Sheet $rows Summary) -like "A|2 days|$toFill|$hours" | Should -HaveCount 1
            $page = Get-Page $rows
            $page | Should -BeLike '*The shifts take 12 paid hours*'
            $page.Contains('The agents are as given') | Should -Be ($_ -match '^[^w]*p')
            $page.Contains('Need against cover') | Should -Be ($_ -ne 's')
            $page.Contains('They give a service level') | Should -Be ($_ -match 'p')
        }
    }

    It 'run from Sunday into Monday, and round a typical day: <Rows>' -ForEach @(
        @{ Rows = 'Monday|00:00|1', 'Sunday|23:00|2' }
        @{ Rows = '|00:00|1', '|23:00|2' }
    ) {
        $need = New-Staffing $Rows
        $shifts = $need | New-MmnGShiftSchedule -ShiftLength 2h
        (Get-Sheet ($need + $shifts) Cover)[1, 2] -replace '.*\|60\|' | Should -Be '1|2|1', '2|2|0'
        (Get-Sheet $shifts Shifts)[1] | Should -BeLike '*|2|2|4|4|It runs past midnight.'
        Get-Page $shifts | Should -BeLike '*People on shift*23:00 01:00 2 2*'
    }

    It 'keep their real hours when the clocks go <Way>' -ForEach @(
        @{ Way = 'forward'; End = '05:00'; Times = '03-29 00:00+01:00', '03-29 01:00+01:00', '03-29 03:00+02:00', '03-29 04:00+02:00' }
        @{ Way = 'back'; End = '04:00'; Times = '10-25 01:00+02:00', '10-25 02:00+02:00', '10-25 02:00+01:00', '10-25 03:00+01:00' }
    ) {
        $need = New-Staffing $Times.ForEach{ "|2026-$_|2" }
        $shifts = $need | New-MmnGShiftSchedule -ShiftLength 4h | ConvertTo-Csv | ConvertFrom-Csv
        (Get-Sheet ($need + $shifts) Cover)[1..4] -replace '.*\|60\|' | Should -Be (@('2|2|0') * 4)
        (Get-Sheet $shifts Shifts)[1] | Should -BeLike "*|4|2|8|8|The clocks go $Way."
        Get-Page $shifts | Should -BeLike "*8 paid hours*$End 4 2*"
    }

    It 'add up queues, and name one without shifts' {
        $other = New-Staffing '|2026-03-16 22:00|5' B
        $both = $week + $other + $kinds.s
        Get-Sheet ($both + ($other | New-MmnGShiftSchedule -ShiftLength 1h)) Summary | Should -Contain 'All shifts||8|17|12|5'
        Get-Page $both | Should -BeLike '*B: no shifts came*'
    }

    It 'warn where they do not fit the other rows' {
        $fewer = $kinds.s | ConvertTo-Csv | ConvertFrom-Csv
        $fewer.People = 2
        Get-Page ($week + $fewer) | Should -BeLike '*too few people in 1 interval, first at Tue 17 Mar 2026, 00:00*'
        Get-Page ($kinds.c + $fewer) | Should -BeLike '*8 paid hours*other people than the shifts*'
        Get-Page ($week[0, 1] + $kinds.s) | Should -BeLike '*6 paid hours at times for which no row*'
    }

    It 'refuse what would count twice or contradicts itself' {
        { Get-Page ($kinds.s + $kinds.s) } | Should -Throw '*same shift as Row 1*'
        { Get-Page ($kinds.c + ($week | New-MmnGShiftSchedule -ShiftLength 1h -AsInterval)) } | Should -Throw '*overlaps*'
        { Get-Page @{ Start = '08:00'; End = '17:00'; Hours = 8; People = 1 } } | Should -Throw '*does not fit its End*'
    }
}
