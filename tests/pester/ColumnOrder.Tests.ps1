BeforeAll {
    $day = 0..3 | ForEach-Object {
        [pscustomobject]@{ Start = ([datetime]'2024-03-04 09:00').AddMinutes(30 * $_); Calls = 40 + 10 * $_ }
    }
    $traffic = @{ Interval = '30m'; HandleTime = '3m'; Patience = '240s'; ServiceLevel = '80%' }
    $runs = @{ Replications = 20; Seed = 1 }
    $staffing = $day | Find-MmnGStaffing @traffic
    $plan = $day | New-MmnGStaffingPlan @traffic @runs
    $results = @{
        'a staffing'                    = $staffing
        'a plan'                        = $plan
        'a plan of a staffing'          = $staffing | New-MmnGStaffingPlan -ServiceLevel 80% @runs
        'a staffing of a plan'          = $plan | Find-MmnGStaffing -ServiceLevel 80%
        'a simulation of a staffing'    = $staffing | Invoke-MmnGSimulation @runs
        'the performance of a plan'     = $plan | Get-MmnGPerformance
        'the performance of a staffing' = $staffing | Get-MmnGPerformance -HandleTime 4m
        'a simulation of a plan'        = $plan | Invoke-MmnGSimulation -HandleTime 4m @runs
    }

    function Get-Page([object[]] $Rows) {
        $Rows | Export-MmnGReport TestDrive:/page.html -WarningAction Ignore
        Get-Content TestDrive:/page.html -Raw
    }
}

Describe 'The report of stored rows' {
    It 'is the same for <Kind>, whatever the order of the columns' -ForEach @(
        @{ Kind = 'a staffing'; HasTargets = $true }
        @{ Kind = 'a plan'; HasTargets = $true }
        @{ Kind = 'a plan of a staffing'; HasTargets = $true }
        @{ Kind = 'a staffing of a plan'; HasTargets = $true }
        @{ Kind = 'a simulation of a staffing'; HasTargets = $false }
        @{ Kind = 'the performance of a plan'; HasTargets = $false }
    ) {
        $page = Get-Page $results[$Kind]
        $page.Contains('with no target') | Should -Be (-not $HasTargets)

        $results[$Kind] | Export-Clixml TestDrive:/rows.xml
        Get-Page (Import-Clixml TestDrive:/rows.xml) | Should -BeExactly $page

        $csv = $results[$Kind] | ConvertTo-Csv | ConvertFrom-Csv
        $names = $csv[0].PSObject.Properties.Name
        $orders = @($names, ($names | Sort-Object), ($names | Sort-Object -Descending))
        foreach ($seed in 1..5) {
            $orders += , ($names | Get-Random -Count $names.Count -SetSeed $seed)
        }
        foreach ($order in $orders) {
            Get-Page ($csv | Select-Object ([string[]]$order)) | Should -BeExactly $page
        }
    }

    It 'claims no target for <_>, as the cmdlet wrote it' -ForEach @(
        'the performance of a staffing'
        'a simulation of a plan'
    ) {
        Get-Page $results[$_] | Should -BeLike '*with no target*'
        Get-Page ($results[$_] | ConvertTo-Csv | ConvertFrom-Csv) | Should -BeLike '*with no target*'
    }
}
