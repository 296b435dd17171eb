BeforeAll {
    # Agent a takes the queue 0800, and agent b takes it in turn with Support.
    $log = foreach ($call in 0..39) {
        $arrival = ([datetime]'2026-03-02 08:00').AddMinutes(5 * $call)
        [pscustomobject]@{ Arrival = $arrival; Queue = '0800'; Wait = 0; Outcome = 'Served'; HandleTime = 300; Agent = 'a' }
        [pscustomobject]@{ Arrival = $arrival; Queue = ('0800', 'Support')[$call % 2]; Wait = 0; Outcome = 'Served'; HandleTime = 300; Agent = 'b' }
    }
}

Describe 'Get-MmnGTeam' {
    It 'gives a table that replays the log alike after a spreadsheet has respelled it' {
        $teams = $log | Get-MmnGTeam
        $edited = ($teams | ConvertTo-Csv) -replace '"0800"', '800' -replace '"0.5"', '50%' | ConvertFrom-Csv
        $traffic = $log | Measure-MmnGInterval -GroupBy Queue -WarningAction SilentlyContinue |
            Select-Object Start, IntervalSeconds, Queue, Calls, HandleTimeSeconds
        $past = $traffic + ($log | Get-MmnGTeam -AsInterval)

        $levels = foreach ($table in $teams, $edited) {
            $rows = $past | Invoke-MmnGSimulation -Team $table -Patience 3m -Replications 20 -Seed 1
            ($rows | Where-Object Calls).ServiceLevel -join ' '
        }

        $teams.Team | Should -Be 'Team 0800', 'Team 0800 + Support', 'Team 0800 + Support'
        $levels[0] | Should -Match '^0[.,]\d'
        $levels[1] | Should -Be $levels[0]
    }
}
