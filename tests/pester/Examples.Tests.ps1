Describe 'The demo' {
    It 'says that the sample is synthetic, and where it wrote' {
        $printed = & "$ModuleFolder/examples/Show-Demo.ps1" -OutputFolder "$TestDrive/demo" | Out-String
        $printed | Should -BeLike '*synthetic*differed from their plan*Both*paid hours*roster*staffing.csv*next-week.xlsx*report.html*'
        Import-Csv "$TestDrive/demo/staffing.csv" | Should -HaveCount (2 * 7 * 48)
        "$TestDrive/demo/next-week.xlsx" | Should -Exist
        "$TestDrive/demo/report.html" | Should -FileContentMatch 'Support'
        "$TestDrive/demo/report.html" | Should -FileContentMatch 'Need against cover'
        "$TestDrive/demo/report.html" | Should -FileContentMatch 'Roster by team'
        "$TestDrive/demo/report.html" | Should -FileContentMatch 'The days before'
    }
}

Describe 'The paper' {
    BeforeAll {
        & "$ModuleFolder/examples/Export-PaperResults.ps1" -OutputFolder $TestDrive
        function Get-Point($Figure, $Law, $Load, $Method = 'Exact') {
            Import-Csv "$TestDrive/figure-$Figure.csv" | Where-Object { $_.Law -eq $Law -and $_.Method -eq $Method -and [math]::Abs($_.OfferedLoad - $Load) -lt 1e-6 }
        }
    }

    It 'has Section 1.1 and Table 1' {
        Assert-Near (Import-Csv "$TestDrive/section-1.1.csv").AverageWaitSeconds 4.786310113
        (Import-Csv "$TestDrive/table-1.csv" | Where-Object Time -EQ '13:30').Regime | Should -Be 'EfficiencyDriven'
    }

    It 'has the fluid limits in Figure 3' {
        'Exponential', 'Deterministic', 'Uniform' | ForEach-Object { Assert-Near (Get-Point 3 $_ 500).AbandonProbability 0.8 }
        Assert-Near (Get-Point 3 Exponential 500).AverageWaitSeconds (0.8 * 120)
        Assert-Near (Get-Point 3 Deterministic 500).AverageWaitSeconds 120 0.001
    }

    It 'has 1/(1 + sqrt(g0/mu)) at Beta 0 in Figure 5, and the curve of Halfin and Whitt' {
        $rows = Import-Csv "$TestDrive/figure-5.csv"
        $rows | Where-Object Beta -EQ 0 | Should -HaveCount 6
        $rows | Where-Object Beta -EQ 0 | ForEach-Object { Assert-Near $_.DelayProbability (1 / (1 + [math]::Sqrt(1 / $_.MuOverG0))) }
        Assert-Near ($rows | Where-Object { $_.MuOverG0 -eq 'Infinite' -and [math]::Abs($_.Beta - 1) -lt 1e-6 }).DelayProbability (1 / (1 + 0.8413447 / 0.2419707)) 0.002
    }

    It 'has the share of delayed callers who hang up in Figure 6' {
        # At Beta 0 it is sqrt(2 g0 / (pi n mu)), and uniform patience on four handle times has g0 = mu / 4.
        $limit = [math]::Sqrt(2 * 0.25 / ([math]::PI * 1000))
        Assert-Near (Get-Point 6 Uniform 1000 Qed).AbandonGivenWait $limit
        Assert-Near (Get-Point 6 Uniform 1000).AbandonGivenWait $limit 0.01
    }

    It 'has approximations that meet the exact curves in Figures 6 and 7' {
        'Uniform', 'HyperExponential', 'Erlang', 'DelayedExponential' | ForEach-Object {
            Assert-Near (Get-Point 6 $_ 1000 Qed).AbandonProbability (Get-Point 6 $_ 1000).AbandonProbability 0.07
        }
        Assert-Near (Get-Point 7 Uniform 600 EfficiencyDriven).AverageWaitSeconds (40 - 40 * 40 / 480)
        Assert-Near (Get-Point 7 Uniform 600).AverageWaitSeconds (40 - 40 * 40 / 480) 0.01
    }
}
