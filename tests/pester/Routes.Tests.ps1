BeforeAll {
    $cases = "$PSScriptRoot/../data/cases/tables"
    $goal = @{ ServiceLevel = 0.8; Patience = 120; Interval = '30m'; WarningAction = 'Ignore'; ErrorAction = 'Ignore' }

    function Get-Any([random] $Random, [object[]] $Choices) { $Choices[$Random.Next($Choices.Count)] }

    # The columns that tell when a half-hour starts, in one of the ways that tables do.
    function Get-TimeCell([int] $Form, [datetime] $Start) {
        $german = 'Sonntag', 'Montag', 'Dienstag', 'Mittwoch', 'Donnerstag', 'Freitag', 'Samstag'
        $clock = $Start.ToString('HH:mm', [cultureinfo]::InvariantCulture)
        switch ($Form) {
            0 { [ordered] @{ Start = $Start.ToString('s') } }
            1 { [ordered] @{ Date = $Start.ToString('dd.MM.yyyy', [cultureinfo]::InvariantCulture); Time = $clock } }
            2 { [ordered] @{ Wochentag = $german[[int] $Start.DayOfWeek]; Uhrzeit = $clock } }
            3 { [ordered] @{ Weekday = "$($Start.DayOfWeek)"; Time = $clock.Replace(':', 'h') } }
            4 { [ordered] @{ Date = $Start.ToString('s').Substring(0, 10); Time = "$clock-$($Start.AddMinutes(30).ToString('HH\:mm'))" } }
        }
    }

    # A table of two days, with the number of rows that can be staffed.
    function New-Table([random] $Random) {
        $form = $Random.Next(5)
        $calls = Get-Any $Random 'Calls', 'Offered', 'Calls Offered', 'Anrufe'
        $queue = Get-Any $Random 'Queue', 'Skill'
        $handle, $unit = Get-Any $Random ('AHT', 1), ('AHT (min)', 60), ('Avg Handle', 1)
        $total = Get-Any $Random 'no total', 'All', 'Subtotal', 'Total', ''
        $writesZero = $Random.Next(2)
        $unknown = 0
        $rows = foreach ($slot in 0, 1, 2, 48, 49, 50) {
            $counts = [ordered] @{ Help = $Random.Next(20, 200); Billing = $Random.Next(20, 200) }
            if ($slot -eq 1) { $counts.Billing = $null; $unknown += $writesZero }
            if ($slot -eq 49 -and $writesZero) { $counts.Help = 0 }
            if ($total -ne 'no total') { $counts.Insert($Random.Next(3), $total, $counts.Help + $counts.Billing) }
            foreach ($name in $counts.Keys) {
                $row = Get-TimeCell $form ([datetime] '2026-03-16 08:00').AddMinutes(30 * $slot)
                $row[$queue] = $name
                $row[$calls] = $counts[$name]
                $row[$handle] = if ($counts[$name]) { 60 * $Random.Next(2, 7) / $unit }
                [pscustomobject] $row
            }
        }
        @{ Rows = $rows; Staffed = 12 - $unknown }
    }

    # A target over the day makes each row's agents depend on its queue and its time.
    function Get-Answer([object[]] $Rows, [hashtable] $Period) {
        $Rows | Find-MmnGStaffing @goal @Period | ForEach-Object { "$($_.Calls) $($_.HandleTimeSeconds) $($_.Agents)" }
    }
}

Describe 'Any table' {
    It 'gives the same staffing piped, imported, and through CSV with its columns shuffled' {
        $random = [random]::new(20)
        foreach ($trial in 1..30) {
            $table = New-Table $random
            $names = $table.Rows[0].PSObject.Properties.Name | Sort-Object { $random.Next() }
            $table.Rows | Select-Object $names | Export-Csv TestDrive:/shuffled.csv -NoTypeInformation
            $period = if ($table.Staffed -eq 12) { @{ ServiceLevelOver = 'Day' } } else { @{} }
            $text = Get-Content TestDrive:/shuffled.csv -Raw

            $piped = Get-Answer $table.Rows $period
            $piped | Should -HaveCount $table.Staffed -Because $text
            Get-Answer ($table.Rows | Import-MmnGInterval -WarningAction Ignore) $period | Should -Be $piped -Because $text
            Get-Answer (Import-Csv TestDrive:/shuffled.csv) $period | Should -Be $piped -Because $text
            Get-Answer (Import-MmnGInterval TestDrive:/shuffled.csv -WarningAction Ignore) $period | Should -Be $piped -Because $text
        }
    }
}

Describe 'Piped rows' {
    It 'lose the queue that is the sum of the others, with a warning' {
        $run = Get-Streams { Import-Csv "$cases/piped-total-queue.csv" | Find-MmnGStaffing -ServiceLevel 0.8 -Patience 2m -Interval 30m }
        $run.Output.Agents | Should -Be 16, 10, 18, 12
        $run.Warnings | Should -BeLike "*'All' is the sum*"
    }

    It 'keep a queue named All that is no sum' {
        $rows = 'Queue,Calls,AHT', 'Help,100,240', 'All,60,240', 'Billing,30,240' | ConvertFrom-Csv
        ($rows | Find-MmnGStaffing @goal).Queue | Should -Be 'Help', 'All', 'Billing'
    }

    It 'have their weekdays in any language that a file may' {
        $period = @{ ServiceLevelOver = 'Day' }
        $piped = Get-Answer (Import-Csv "$cases/piped-weekdays.csv") $period
        $piped | Should -HaveCount 4
        $piped | Should -Be (Get-Answer (Import-MmnGInterval "$cases/piped-weekdays.csv") $period)
    }

    It 'are answered one by one, unless the rest of the table matters' {
        $steps = [Collections.Generic.List[string]]::new()
        'Queue,Calls,AHT', 'A,10,240', 'B,,', 'C,0,', 'D,30,240' | ConvertFrom-Csv |
            ForEach-Object { $steps.Add("in $($_.Queue)"); $_ } | Find-MmnGStaffing @goal | ForEach-Object { $steps.Add("out $($_.Queue)") }
        $steps | Should -Be 'in A', 'out A', 'in B', 'in C', 'out C', 'in D', 'out D'
    }

    It 'give a patience under the names <_>' -ForEach @(
        'callsperhour,abandonedcalls,observedaveragewaitseconds'
        'CALLSOFFERED,CALLSABANDONED,AVERAGESPEEDOFANSWER'
        'offeredcalls,abandoned,avgwaittime'
        'offered,abandoned,asaseconds'
    ) {
        $patience = $_, '100,10,20', '100,5,10' | ConvertFrom-Csv | Get-MmnGPatienceFromReport -WarningAction Ignore
        [math]::Round($patience.MeanSeconds, 6) | Should -Be (20 / 0.1)
    }
}

Describe 'A blank number of calls beside a handle time' {
    It 'is unknown, imported or piped' {
        $rows = 'Time,Calls,AHT', '08:00,,240', '08:30,50,240' | ConvertFrom-Csv
        ($rows | Import-MmnGInterval -WarningAction Ignore).Calls | Should -Be $null, 50
        ($rows | Find-MmnGStaffing @goal).Calls | Should -Be 50
    }
}

Describe 'A blank in a history that writes its zeros' {
    It 'is missing, and not learned as 0, through <_>' -ForEach 'Import-Csv', 'Import-MmnGInterval' {
        $rows = & $_ "$cases/blank-history.csv" -WarningAction Ignore
        $run = Get-Streams { $rows | Get-MmnGForecast }
        $atTen = @($run.Output | Where-Object { $_.Start.Hour -eq 10 })
        $atTen | Should -HaveCount 7
        foreach ($row in $atTen) { [math]::Abs($row.Calls / 12 - 1) | Should -BeLessThan 0.08 }
        @($run.Warnings -like '*count as missing*') | Should -HaveCount 1
    }
}
