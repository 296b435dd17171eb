Describe 'A log' {
    BeforeAll {
        $expected = (Get-PatienceFromSurvival $Sample).Definition
        function Format-Intervals { $input | Measure-MmnGInterval -GroupBy Queue | ConvertTo-Csv | Out-String }
        $intervals = $Sample | Format-Intervals
    }

    It 'is counted as a plain count of its rows' {
        $rows = Import-Csv $Sample
        $estimate = Get-PatienceFromSurvival $Sample
        $estimate.Calls | Should -Be $rows.Count
        $estimate.Abandoned | Should -Be $rows.Where{ $_.Outcome -eq 'Abandoned' }.Count
        (Measure-MmnGInterval $Sample | Where-Object Start -EQ '2026-01-06 10:30').Calls | Should -Be $rows.Where{ $_.Arrival -match '^2026-01-06 10:[345]' }.Count
    }

    It 'gives the same answers as <Form>' -ForEach @(
        @{ Form = 'a piped file'; Source = { Get-Item $Sample } }
        @{ Form = 'rows of Import-Csv'; Source = { Import-Csv $Sample } }
        @{ Form = 'calls of Import-MmnGCallLog'; Source = { Import-MmnGCallLog $Sample } }
        @{ Form = 'those calls through a German CSV'; Source = { Use-Culture de-DE { Import-MmnGCallLog $Sample | ConvertTo-Csv -UseCulture | ConvertFrom-Csv -UseCulture } } }
        @{ Form = 'hashtables'; Source = { Import-Csv $Sample | ConvertTo-Json | ConvertFrom-Json -AsHashtable | ForEach-Object { $_ } } }
        @{ Form = 'DataRows'; Source = {
                $table, $rows = [Data.DataTable]::new(), (Import-Csv $Sample)
                $rows[0].PSObject.Properties.Name | ForEach-Object { $null = $table.Columns.Add($_) }
                foreach ($row in $rows) { $table.Rows.Add($row.PSObject.Properties.Value) }
            }
        }
        @{ Form = 'a file for each queue'; Source = {
                Import-Csv $Sample | Group-Object Queue | ForEach-Object { $_.Group | Export-Csv -LiteralPath "$TestDrive/[$($_.Name)].csv" -Encoding unicode }
                Get-ChildItem $TestDrive -Filter '*].csv'
            }
        }
    ) {
        $log = & $Source
        ($log | Get-PatienceFromSurvival).Definition | Assert-Same $expected
        $log | Format-Intervals | Assert-Same $intervals
    }

    It 'is found on a PowerShell drive, by wildcard' {
        Copy-Item $Sample TestDrive:/monday.log
        (Get-PatienceFromSurvival TestDrive:/mon*.log).Definition | Assert-Same $expected
    }

    It 'takes reading options, and tells what it chose' {
        'When;Ring;How;Talk;Wrap', '02/03/2026 09:00:00;1500;ok;60000;5000', '02/03/2026 09:00:07;2500;gone;;' | Set-Content TestDrive:/odd.csv
        $calls = Import-MmnGCallLog TestDrive:/odd.csv -ArrivalColumn When -WaitColumn Ring -OutcomeColumn How -ServedValue ok -AbandonedValue gone `
            -HandleTimeColumn Talk, Wrap -DurationUnit Milliseconds -WrapUp 10s -Culture en-GB -Delimiter ';' -Encoding utf8 -TimeZone Europe/Berlin -Verbose 4>&1
        $calls[0].Message | Should -BeLike "*wait from 'Ring'*"
        $calls[1..2] | ForEach-Object { '{0:s} {1} {2} {3} {4}' -f $_.Arrival, $_.UtcOffset, $_.WaitSeconds, $_.Outcome, $_.HandleTimeSeconds } |
            Should -Be '2026-03-02T09:00:00 UTC+01:00 1.5 Served 75', '2026-03-02T09:00:07 UTC+01:00 2.5 Abandoned '
    }

    It 'keeps the zone of calls that are piped on' {
        'Arrival,Wait,Outcome', '2026-10-25T00:10:00Z,5,Served', '2026-10-25T01:10:00Z,5,Served' | Set-Content TestDrive:/zone.csv
        Import-MmnGCallLog TestDrive:/zone.csv -TimeZone Europe/Berlin -WarningAction Ignore | Measure-MmnGInterval -WarningAction Ignore |
            Where-Object Calls | ForEach-Object { '{0:HH:mm} {1} {2}' -f $_.Start, $_.UtcOffset, $_.TimeZone } |
            Should -Be '02:00 UTC+02:00 Europe/Berlin', '02:00 UTC+01:00 Europe/Berlin'
    }

    It 'ends with <Id>, and no number' -ForEach @(
        @{ Id = 'MissingColumn'; Text = "Ring,Outcome`n5,Served"; Message = '*Ring*-WaitColumn*' }
        @{ Id = 'AmbiguousColumn'; Text = "Wait,Queue Time,Outcome`n5,5,Served"; Message = '*Queue Time*-WaitColumn*' }
        @{ Id = 'UnknownOutcome'; Text = "Wait,Outcome`n5,Missed"; Message = '*line 2*Missed*-AbandonedValue*' }
        @{ Id = 'InvalidRow'; Text = "Wait,Outcome`n5,Served`n-5,Served"; Message = '*line 3*-5*-SkipInvalid*' }
        @{ Id = 'NoHangUps'; Text = "Wait,Outcome`n5,Served"; Message = '*abandoned calls too*' }
        @{ Id = 'NoAnsweredCalls'; Text = "Wait,Outcome`n5,Abandoned"; Message = '*answered calls too*' }
    ) {
        Set-Content TestDrive:/bad.csv $Text
        { Get-PatienceFromSurvival TestDrive:/bad.csv } | Should -Throw $Message -ErrorId "$Id,*"
        { Import-Csv TestDrive:/bad.csv | Get-PatienceFromSurvival } | Should -Throw -ErrorId "$Id,*"
    }

    It 'completes its column names, as text' {
        'Wait,Why $(exit),Outcome', '5,x,Served' | Set-Content "$TestDrive/complete.csv"
        $line = "Get-PatienceFromSurvival $TestDrive/complete.csv -WaitColumn w"
        (TabExpansion2 $line $line.Length).CompletionMatches.CompletionText | Should -Be 'Wait', "'Why `$(exit)'"
    }
}

Describe 'The bank logs' -Skip:(-not $Bank) {
    It 'agree with R in <File>, by path and through Import-Csv' -ForEach (Import-Csv "$PSScriptRoot/../data/kaplan-meier.csv" | ForEach-Object { @{ File = $_.File; R = $_ } }) {
        $rows = Import-Csv "$Bank/$File" -Delimiter "`t"
        foreach ($log in "$Bank/$File", $rows) {
            $estimate = $log | Get-PatienceFromSurvival
            'Calls', 'Delayed', 'Abandoned', 'BalkProbability', 'MedianSeconds' | ForEach-Object { Assert-Near $estimate.$_ $R.$_ }
            Assert-Near $estimate.G0 $R.G0Window10
            Assert-Near ($log | Get-PatienceFromSurvival -G0Method Ratio).G0 $R.G0Ratio
            $estimate | Get-MmnGPatienceCurve -At 30, 60, 120, 300 | Assert-Each { Assert-Near $_.Survival $R."Survival$($_.Seconds)" }
            'StandardError', 'Lower', 'Upper' | ForEach-Object { Assert-Near ($estimate | Get-MmnGPatienceCurve -At 60).$_ $R."${_}60" }
        }
    }
}
