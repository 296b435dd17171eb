Describe 'A job that staffs teams' {
    It 'says what the number of agents did to the whole centre' {
        $logs = New-Item "$TestDrive/logs" -ItemType Directory
        Copy-Item "$ModuleFolder/examples/synthetic-calls.csv" $logs
        $settings = @{ Teams = 'FromLog'; Days = 1; Holiday = '2026-01-26'; Targets = @{ ServiceLevel = '80%'; Replications = 50; Seed = 1 } }

        foreach ($today in '2026-02-10', '2026-02-12') {
            $null = Invoke-MmnGStaffingJob $logs "$TestDrive/out" -Today $today -Settings $settings -ClosedOn Sunday -WarningAction Ignore
        }

        $centre = @(Import-Csv "$TestDrive/out/review.csv" | Where-Object { -not $_.Queue })
        $centre.Date | Should -Be '2026-02-11'
        $centre.AgentsEffect | Should -Not -BeNullOrEmpty
        $day = Measure-MmnGInterval "$logs/*.csv" -From 2026-02-11 -To 2026-02-11 -WarningAction Ignore
        [double]$centre.Calls | Should -Be ($day | Measure-Object Calls -Sum).Sum
    }
}
