BeforeAll {
    Import-Module "$PSScriptRoot/Outputs.psm1"
    $day = 0..3 | ForEach-Object {
        [pscustomobject]@{ Start = ([datetime]'2024-03-04 09:00').AddMinutes(30 * $_); Calls = 140.37 + 31 * $_ }
    }
    $patience = New-MmnGPatience -Distribution Uniform -Maximum 8m
    $traffic = @{ Interval = '30m'; HandleTime = '187.3s'; Patience = $patience }
    $goal = @{ ServiceLevel = '80%'; Shrinkage = '30%' }
    $staffing = $day | Find-MmnGStaffing @traffic @goal
    $shifts = @($staffing | New-MmnGShiftSchedule -ShiftLength 2h)
    $cover = $staffing | New-MmnGShiftSchedule -ShiftLength 2h -AsInterval

    # Through a CSV file, as a spreadsheet with so many decimals would save it.
    function Copy-Row([object[]] $Rows, [int] $Decimals = -1) {
        foreach ($copy in $Rows | ConvertTo-Csv | ConvertFrom-Csv) {
            $numbers = $copy.PSObject.Properties | Where-Object { $Decimals -ge 0 -and $_.Value -match '^-?\d+\.\d+(E-\d+)?$' }
            $numbers | ForEach-Object { $_.Value = ([double]$_.Value).ToString("F$Decimals") }
            $copy
        }
    }

    function Export-Both([object[]] $Rows, [hashtable] $Options = @{}) {
        $page = Get-Streams { $Rows | Export-MmnGReport "$TestDrive/page.html" @Options }
        $book = Get-Streams { $Rows | Export-MmnGWorkbook "$TestDrive/book.xlsx" @Options }
        @{
            Warnings = @($page.Warnings + $book.Warnings) -like '*figures were computed for*'
            Page     = (Get-ReportText "$TestDrive/page.html") -join ' '
            Book     = (Get-WorkbookText "$TestDrive/book.xlsx") -join ' '
        }
    }

    function Get-Level([object[]] $Rows) {
        $inTime = $Rows | ForEach-Object { $_.Calls * $_.ServiceLevel } | Measure-Object -Sum
        '{0:0.0}%' -f (100 * $inTime.Sum / ($Rows | Measure-Object Calls -Sum).Sum)
    }
}

Describe 'A row' {
    It 'says its own kind, whatever it was made of' {
        $plan = $staffing | New-MmnGStaffingPlan @goal -Replications 20 -Seed 1
        $rows = $staffing[0], $plan[0], $shifts[0], $cover[0], ($cover | Get-MmnGPerformance)[0]
        $rows.RowKind | Should -Be 'Staffing', 'Staffing', 'Shift', 'Cover', 'Performance'
        $staffing[0], $plan[0], $cover[0] | ForEach-Object Shrinkage | Should -Be 0.3, 0.3, 0.3
    }

    It 'is no staffing for carrying targets, in any order of its columns' {
        $whatIf = Copy-Row ($staffing | Get-MmnGPerformance -HandleTime 4m)
        $names = [string[]]($whatIf[0].PSObject.Properties.Name | Sort-Object)
        (Export-Both ($whatIf | Select-Object $names)).Page | Should -BeLike '*with no target*'
    }

    It 'is not warned of its own shrinkage' {
        foreach ($rows in $staffing, (Copy-Row $staffing), (Copy-Row $cover), ($cover | Get-MmnGPerformance)) {
            $again = Get-Streams { $rows | Find-MmnGStaffing -Patience 4m -ServiceLevel 80% }
            $again.Warnings | Should -BeNullOrEmpty
            $again.Output[0].PSObject.Properties.Name | Should -Not -Contain InputShrinkage
        }
    }

    It 'keeps a shrinkage of the user, and warns that it is not applied' {
        $edited = Copy-Row $staffing[0]
        $edited.Shrinkage = '25%'
        foreach ($row in @{ Calls = 100; Shrinkage = '25%' }, $edited) {
            $result = Get-Streams { $row | Find-MmnGStaffing @traffic -ServiceLevel 80% }
            $result.Warnings | Should -BeLike '*not applied*Shrinkage*'
            $result.Output[0].Shrinkage, $result.Output[0].InputShrinkage | Should -Be 0, '25%'
        }
    }

    It 'keeps its cost only while that holds' {
        $cheapest = Find-MmnGStaffing -CallsPerHour 600 -HandleTime 4m -Patience 3m -AgentCostPerHour 30 -AbandonCost 5
        foreach ($row in $cheapest, (Copy-Row $cheapest)) {
            ($row | Get-MmnGPerformance -Within 30s).CostPerHour | Should -Be $row.CostPerHour
            foreach ($change in @{ CallsPerHour = 1200 }, @{ HandleTime = '5m' }, @{ Patience = '1m' }, @{ Agents = 50 }) {
                ($row | Get-MmnGPerformance @change).PSObject.Properties.Name | Should -Not -Contain CostPerHour
            }
        }
        $own = @{ CallsPerHour = 600; CostPerHour = 7 } | Get-MmnGPerformance -HandleTime 4m -Patience 3m -Agents 44
        ($own | Get-MmnGPerformance -CallsPerHour 700).CostPerHour | Should -Be 7
    }
}

Describe 'The exporters' {
    It 'see an edit of <Column> in <Form> rows' -ForEach @(
        foreach ($form in 'live', 'stored', 'rounded') {
            'Agents', 'Calls', 'HandleTimeSeconds' | ForEach-Object { @{ Form = $form; Column = $_ } }
        }
    ) {
        $rows = $day | Find-MmnGStaffing @traffic @goal
        if ($Form -ne 'live') { $rows = Copy-Row $rows ($Form -eq 'rounded' ? 2 : -1) }
        $rows | ForEach-Object { $_.$Column = [double]$_.$Column * ($Column -eq 'Agents' ? 0.5 : 1.2) }
        $expected = $rows | Select-Object Calls, IntervalSeconds, HandleTimeSeconds, Agents | Get-MmnGPerformance -Patience $patience

        $known = Export-Both $rows @{ Patience = $patience }
        $known.Warnings -like 'In 4 intervals*computed again*' | Should -HaveCount 2
        $known.Page | Should -BeLike "*$(Get-Level $expected)*computed again*"
        $known.Book | Should -BeLike "*$("$($expected[0].ServiceLevel)".Substring(0, 7))*computed again*"
        if ($Form -eq 'live') { return }

        $unknown = Export-Both $rows
        $unknown.Warnings -like '*left out*-Patience*' | Should -HaveCount 2
        $unknown.Page, $unknown.Book | Should -BeLike '*left out, because the patience*'
        $unknown.Page | Should -Not -BeLike "*$(Get-Level $staffing)*"
    }

    It 'give the service of edited shifts beside <_>' -ForEach 'the staffing', 'the old service', 'both and the cover' {
        $fewer = Copy-Row $shifts
        $fewer.People = 20
        $covered = $cover | Get-MmnGPerformance
        $others = @{ 'the staffing' = $staffing; 'the old service' = $covered; 'both and the cover' = $staffing + $covered + $cover }
        $page = (Export-Both ($others[$_] + $fewer)).Page
        $page | Should -BeLike "*They give a service level of $(Get-Level ($day | Get-MmnGPerformance @traffic -Agents 14))*"
        $page | Should -Not -BeLike "*$(Get-Level $covered)*"
    }

    It 'give the service of the people that were typed into a cover' {
        $rows = Copy-Row $cover
        $rows | ForEach-Object { $_.ScheduledAgents = 20 }
        $page = (Export-Both ($rows | Get-MmnGPerformance -Patience $patience)).Page
        $page | Should -BeLike "*$(Get-Level ($day | Get-MmnGPerformance @traffic -Agents 14))*"
    }

    It 'leave out the service of an edited queue that grows without end' {
        $rows = $day | Find-MmnGStaffing -Interval 30m -HandleTime 3m -Patience Infinite @goal
        $rows[3].Agents = 2
        (Export-Both $rows).Warnings -like '*no answer for so few agents*' | Should -HaveCount 2
    }

    It 'take no patience that has the label of the rows but not their figures' {
        $other = New-MmnGPatience -Distribution Uniform -Maximum 2m
        $rows = Copy-Row $staffing
        $rows | ForEach-Object { $_.Patience = "$other"; $_.Agents -= 1 }
        (Export-Both $rows @{ Patience = $other }).Warnings -like '*left out*' | Should -HaveCount 2
    }

    It 'see no edit in unedited rows of any method, however they were rounded' {
        $quiet = 0, 0.04, 0.6, 3.3, 57.77, 2400.5 | ForEach-Object { @{ Calls = $_ } }
        $options = @{ Interval = '30m'; HandleTime = '187.34s'; Patience = '4m'; WarningAction = 'Ignore' }
        $rows = @(
            $quiet | Find-MmnGStaffing @options @goal -Method Exact, Qed -AgentFactor 0.87
            $quiet | Find-MmnGStaffing @options @goal -Fractional -CallsStandardDeviation 0.3
            $quiet[3, 4] | Get-MmnGPerformance @options -Agents 9.5 -Method QualityDriven
            $quiet[4] | Get-MmnGPerformance @options -Agents 3 -Method EfficiencyDriven
            $quiet[4] | Invoke-MmnGSimulation @options -Agents 7 -Duration 5h -Replications 2 -Seed 1
        )
        $kept = 'Calls', 'IntervalSeconds', 'HandleTimeSeconds', 'Agents', 'ServiceLevel', 'AbandonProbability', 'Method', 'Occupancy'
        $forms = @($rows; $rows | Select-Object $kept; -1, 1, 2, 4 | ForEach-Object { Copy-Row $rows $_ })
        (Export-Both $forms).Warnings | Should -BeNullOrEmpty
        (Export-Both (@(Copy-Row ($cover | Get-MmnGPerformance) 1) + $shifts)).Warnings | Should -BeNullOrEmpty
    }
}
