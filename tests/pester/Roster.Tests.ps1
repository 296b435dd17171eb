BeforeAll {
    # Monday and Tuesday from 08:00 to 16:00, with the calls in the afternoon.
    function Get-Days([string] $Queue = 'Sales') {
        foreach ($day in 2, 3) {
            foreach ($hour in 8..15) {
                $calls = if ($hour -lt 12) { 1 } else { 20 }
                [pscustomobject]@{ Start = [datetime]::new(2026, 3, $day, $hour, 0, 0); Queue = $Queue; Calls = $calls; IntervalSeconds = 3600; HandleTime = 300 }
            }
        }
    }

    function Get-TeamPlan {
        foreach ($row in Get-Days) {
            foreach ($team in 'Early', 'Late') {
                $need = [int](($row.Start.Hour -lt 12) -eq ($team -eq 'Early'))
                [pscustomobject]@{ Start = $row.Start; IntervalSeconds = 3600; Team = $team; Queues = 'Sales'; Agents = $need; ScheduledAgents = $need; RowKind = 'Team' }
            }
        }
    }

    $three = @{ People = 3; Days = 7; Hours = 4 }
    $quiet = @{ Patience = '5m'; WarningAction = 'SilentlyContinue' }
}

Describe 'New-MmnGRoster' {
    It 'puts people where the calls are, within their own limits' {
        $staff = $three, [pscustomobject]@{ Name = '=Early'; Days = 6; Hours = [timespan]'04:00'; LatestEnd = 12; DaysOff = @([datetime]'2026-03-03', 'Sun') }
        $roster = Get-Days | New-MmnGRoster -Staff $staff @quiet
        ($roster | Where-Object Person -EQ '=Early').Start | Should -Be ([datetime]'2026-03-02 08:00')
        ($roster | Where-Object Person -NE '=Early' | Where-Object { $_.Start.Day -eq 2 }).Start.Hour | Should -Be 12, 12, 12
    }

    It 'gives the service of those present, and adds up the queues of a pool' {
        $cover = (Get-Days A) + (Get-Days B) | New-MmnGRoster -Staff @{ People = 4; Days = 7; Hours = 8; Break = 0 } -Shrinkage 25% -AsInterval @quiet
        $cover.Count | Should -Be 16
        $row = $cover[4]
        $row.Calls, $row.ScheduledAgents, $row.Agents, $row.RequiredAgents, $row.Queue, $row.RowKind | Should -Be 40, 4, 3, $null, $null, Cover

        # With a patience as long as a call, the number in the system is Poisson.
        $load = 40 / 12
        $queued = $load - 3 + [math]::Exp(-$load) * (3 + 2 * $load + $load * $load / 2)
        [math]::Abs($row.AbandonProbability - $queued / $load) | Should -BeLessThan 1e-9
    }

    It 'hands its cover to both exporters, with a need (<_>) or without' -ForEach $true, $false {
        $rows = if ($_) { Get-Days | Find-MmnGStaffing -Patience 5m -ServiceLevel 80% } else { Get-Days }
        $cover = $rows | New-MmnGRoster -Staff $three -AsInterval @quiet
        if ($_) { $cover.RequiredAgents | Should -Be $rows.ScheduledAgents }
        $cover | Export-MmnGWorkbook "$TestDrive/cover.xlsx" -WarningAction SilentlyContinue
        $cover | ConvertTo-Csv | ConvertFrom-Csv | Export-MmnGReport "$TestDrive/cover.html" -WarningAction SilentlyContinue
        Get-Content "$TestDrive/cover.html" -Raw | Should -BeLike '*Sales*'
    }

    It 'has each person work for their team' {
        $staff = @{ Name = 'L'; Days = 7; Hours = 4; Team = 'late' }, @{ Name = 'E'; Days = 7; Hours = 4; Team = 'Early' }
        Get-TeamPlan | New-MmnGRoster -Staff $staff -WarningAction SilentlyContinue | ForEach-Object { "$($_.Person) $($_.Team) $($_.Start.Hour)" } |
            Should -Be 'L Late 12', 'L Late 12', 'E Early 8', 'E Early 8'
        $cover = Get-TeamPlan | New-MmnGRoster -Staff $staff[0] -AsInterval -WarningVariable warnings -WarningAction SilentlyContinue
        "$warnings" | Should -BeLike "*Nobody*'Early'*"
        ($cover | Where-Object ScheduledAgents).Team | Should -Be (@('Late') * 8)
    }

    It "says how to get the service of a team's cover" {
        $staff = @{ People = 2; Days = 7; Hours = 4; EarliestStart = 12; Team = 'Late' }
        $cover = Get-TeamPlan | New-MmnGRoster -Staff $staff -AsInterval -WarningVariable warnings -WarningAction SilentlyContinue
        "$warnings" | Should -BeLike '*forecast and this cover together into Invoke-MmnGSimulation*'

        $simulation = $quiet + @{ Team = @{ Early = 'Sales'; Late = 'Sales' }; Replications = 400; Seed = 1 }
        $service = (Get-Days) + $cover | Invoke-MmnGSimulation @simulation
        $service[1].AbandonProbability | Should -Be 1

        # With a patience as long as a call, the number in the system is Poisson.
        $load = 20 / 12
        $queued = $load - 2 + [math]::Exp(-$load) * (2 + $load)
        [math]::Abs($service[6].AbandonProbability - $queued / $load) | Should -BeLessThan 0.025

        { (Get-Days) + (Get-TeamPlan) + $cover | Invoke-MmnGSimulation @simulation } | Should -Throw '*only one can give the agents*'
    }

    It "exports a team's roster and cover without a warning" {
        $plan = Get-TeamPlan | Add-Member DayOfWeek $null -PassThru
        $staff = 'Early', 'Late' | ForEach-Object { @{ People = 1; Days = 7; Hours = 4; Team = $_ } }
        $rows = $false, $true | ForEach-Object { $plan | New-MmnGRoster -Staff $staff -AsInterval:$_ -WarningAction SilentlyContinue }
        $rows | Export-MmnGWorkbook "$TestDrive/teams.xlsx" -WarningVariable warnings
        $warnings | Should -BeNullOrEmpty
        "$TestDrive/teams.xlsx" | Should -Exist
    }

    It 'refuses with <Words>' -ForEach @(
        @{ Words = "'Person 1' has no Team*'Early', 'Late'"; Code = { Get-TeamPlan | New-MmnGRoster -Staff $three } }
        @{ Words = "'Night', which is not in the plan"; Code = { Get-TeamPlan | New-MmnGRoster -Staff ($three + @{ Team = 'Night' }) } }
        @{ Words = 'The staff is missing'; Code = { Get-Days | New-MmnGRoster @quiet } }
        @{ Words = "row 2 ('B')*8:30 or 8:18"; Code = { Get-Days | New-MmnGRoster -Staff $three, @{ Name = 'B'; Days = 5; Hours = 8.30 } @quiet } }
        @{ Words = 'give -Staff its path'; Code = { Get-Days | New-MmnGRoster -Staff ('Name;Days;Hours', 'A;5;8' | ConvertFrom-Csv) @quiet } }
    ) {
        $Code | Should -Throw "*$Words*"
    }
}
