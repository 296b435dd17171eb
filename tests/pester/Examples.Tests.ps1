Describe 'The demo' {
    It 'says that the sample is synthetic, and where it wrote' {
        $printed = & "$ModuleFolder/examples/Show-Demo.ps1" -OutputFolder "$TestDrive/demo" | Out-String
        $printed | Should -BeLike '*synthetic*staffing.csv*report.html*'
        Import-Csv "$TestDrive/demo/staffing.csv" | Should -HaveCount (2 * 5 * 48)
        "$TestDrive/demo/report.html" | Should -FileContentMatch 'Support'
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

    It 'has approximations that meet the exact curves in Figures 6 and 7' {
        'Uniform', 'HyperExponential', 'Erlang', 'DelayedExponential' | ForEach-Object {
            Assert-Near (Get-Point 6 $_ 1000 Qed).AbandonProbability (Get-Point 6 $_ 1000).AbandonProbability 0.07
        }
        Assert-Near (Get-Point 7 Uniform 600 EfficiencyDriven).AverageWaitSeconds (40 - 40 * 40 / 480)
        Assert-Near (Get-Point 7 Uniform 600).AverageWaitSeconds (40 - 40 * 40 / 480) 0.01
    }
}

Describe 'The nightly job' {
    BeforeAll {
        $logs, $out = 'logs', 'out' | ForEach-Object { (New-Item "$TestDrive/$_" -ItemType Directory).FullName }
        $calls = Import-Csv $Sample
        $calls | Where-Object Queue -EQ Sales | ForEach-Object { $_.Queue = '=1+1' }
        $calls | Group-Object { $_.Arrival.Remove(10) } | ForEach-Object { $_.Group | Export-Csv "$logs/calls-$($_.Name).csv" }
        function Invoke-Job($Today) { Invoke-Child (@('-File', "$ModuleFolder/examples/Invoke-NightlyStaffing.ps1", $logs, $out, '-Today', $Today) + $args) }
        function Get-Outputs { Get-ChildItem $out -Recurse -File | Get-FileHash | ForEach-Object { "$($_.Path) $($_.Hash)" } }
        function Assert-Staffing {
            $patience = Get-PatienceFromSurvival "$logs/*" -GroupBy Queue
            $expected = Measure-MmnGInterval "$logs/*" -GroupBy Queue -AverageBy DayOfWeek | Find-MmnGStaffing -Patience $patience -ServiceLevel 80% -MaxAbandon 5%
            (Import-Csv "$out/staffing.csv").AbandonProbability -join ' ' | Should -Be ($expected.ForEach{ '{0}' -f $_.AbandonProbability } -join ' ')
        }
        $first = Invoke-Job 2026-01-10 -ClosedOn 'Saturday,Sunday'
    }

    It 'staffs next week, and writes a name that looks like a formula as text' {
        $first.ExitCode | Should -Be 0 -Because $first.Errors
        $rows = Import-Csv "$out/staffing.csv"
        $rows.Date | Select-Object -Unique | Should -Be (12..16 | ForEach-Object { "2026-01-$_" })
        $rows.Queue | Select-Object -Unique | Should -Be "'=1+1", 'Support'
        Get-ChildItem "$out/patience" | Should -HaveCount 5
        Assert-Staffing
    }

    It 'fails on <Case>, and leaves the previous outputs whole' -ForEach @(
        @{ Case = 'a missing log'; Log = $null; Message = '*no log of 2026-01-10*' }
        @{ Case = 'a bad log'; Log = "Arrival,Queue,Wait,Outcome`n2026-01-10 09:00:00,Support,-4,Served"; Message = '*calls-2026-01-10.csv*line 2*-4*' }
        @{ Case = 'a log without calls'; Log = 'Arrival,Queue,Wait,Outcome'; Message = '*no log of 2026-01-10 with calls*' }
        @{ Case = 'a weekday without any log'; Log = "Arrival,Queue,Wait,Outcome,HandleTime`n2026-01-10 09:00:00,Support,4,Served,60"; Message = '*no calls on Sunday*' }
    ) {
        $before = Get-Outputs
        if ($Log) { Set-Content "$logs/calls-2026-01-10.csv" $Log }
        $run = Invoke-Job 2026-01-11
        Remove-Item "$logs/calls-2026-01-10.csv" -ErrorAction Ignore
        $run.ExitCode | Should -Be 1
        $run.Errors | Should -BeLike $Message
        Get-Outputs | Should -Be $before
    }

    It 'fails on a log beside its copy' {
        Copy-Item "$logs/calls-2026-01-09.csv" "$logs/calls-2026-01-09.csv.bak"
        $run = Invoke-Job 2026-01-10 -ClosedOn 'Saturday,Sunday'
        Remove-Item "$logs/*.bak"
        $run.Errors | Should -BeLike '*count twice*'
    }

    It 'runs from its stored estimates after a closed day' {
        Remove-Item "$out/staffing.csv"
        (Invoke-Job 2026-01-11 -ClosedOn 'Saturday,Sunday').ExitCode | Should -Be 0
        Assert-Staffing
    }

    It 'keeps the calls of a day without hang-ups' {
        Set-Content "$logs/calls-2026-01-10.csv" "Arrival,Queue,Wait,Outcome,HandleTime,Agent`n2026-01-10 09:00:00,Support,40,Served,200,A"
        (Invoke-Job 2026-01-11 -ClosedOn Sunday).ExitCode | Should -Be 0
        Assert-Staffing
    }
}
