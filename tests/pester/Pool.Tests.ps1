BeforeAll {
    Import-Module "$PSScriptRoot/Support.psm1"

    # Each queue gets this many hang-ups, and twice as many answered calls.
    function New-Week([hashtable] $HangUps) {
        foreach ($queue in $HangUps.Keys) {
            for ($i = 0; $i -lt 3 * $HangUps[$queue]; $i++) {
                $outcome = if ($i % 3) { 'Served' } else { 'Abandoned' }
                [pscustomobject]@{ Queue = $queue; Wait = 1 + $i % 50; Outcome = $outcome }
            }
        }
    }

    function Format-Calls([object[]] $Estimates) {
        ($Estimates | ForEach-Object { "$($_.Queue)=$($_.Calls)" }) -join ' '
    }

    $firstCalls = New-Week @{ Sales = 40; Help = 29; Rare = 2 }
    $secondCalls = New-Week @{ Sales = 50; Help = 30; Rare = 1 }
    $first = $firstCalls | Get-PatienceFromSurvival -Pool
    $second = $secondCalls | Get-PatienceFromSurvival -GroupBy Queue -Pool
    $bothWeeks = 'Help=177 Sales=270 =456'
}

Describe 'Get-PatienceFromSurvival -Pool' {
    It 'gives queues of 30 hang-ups their own estimate, and ends with one of all calls' {
        Format-Calls $first | Should -Be 'Sales=120 =213'
        Format-Calls $second | Should -Be 'Help=90 Sales=150 =243'
        $first[-1].G0 | Assert-Same ($firstCalls | Get-PatienceFromSurvival).G0
    }

    It 'serves every other queue' {
        $rows = 'Sales', 'Help', 'New', $null | ForEach-Object { [pscustomobject]@{ Queue = $_; CallsPerHour = 60 } }
        $results = $rows | Get-MmnGPerformance -HandleTime 4m -Agents 6 -Patience $first -WarningAction Ignore
        $results.Patience -replace '\D' | Should -Be 120, 213, 213, 213
    }

    It 'is named in the idle rows of such a queue too' {
        $idle = [pscustomobject]@{ Queue = 'Help'; CallsPerHour = 0 }
        ($idle | Get-MmnGPerformance -HandleTime 4m -Agents 1 -Patience $first).Patience | Should -Match 213
    }

    It 'staffs a queue of one call, for which it is the cure' {
        $log = "$PSScriptRoot/../data/cases/logs/tiny-queue.csv"
        $intervals = Measure-MmnGInterval $log -GroupBy Queue -WarningAction Ignore
        $plain = Get-Streams { Get-PatienceFromSurvival $log -GroupBy Queue } -AllowErrors
        "$($plain.Errors)" | Should -Match '-Pool'
        $refused = Get-Streams { $intervals | Find-MmnGStaffing -Patience $plain.Output -ServiceLevel 80% } -AllowErrors
        "$($refused.Errors)" | Should -Match 'Rare.*-Pool'

        $pooled = Get-PatienceFromSurvival $log -Pool -WarningAction Ignore
        $run = Get-Streams { $intervals | Find-MmnGStaffing -Patience $pooled -ServiceLevel 80% }
        ($run.Output | Where-Object { $_.Queue -eq 'Rare' -and $_.Calls }).Agents | Should -BeGreaterThan 0
        $run.Output | Export-MmnGReport "$TestDrive/report.html" -Patience $pooled -WarningAction Ignore
        Get-Content "$TestDrive/report.html" -Raw | Should -Match 'Rare'
    }

    It 'is named by the warning of few hang-ups' {
        $run = Get-Streams { $firstCalls | Get-PatienceFromSurvival -GroupBy Queue }
        $run.Warnings -match 'Help.*29 hang-ups.*-Pool' | Should -HaveCount 1
    }
}

Describe 'Merging pooled sets' {
    It 'gives what the logs give together, though a queue was thin in one' {
        $merged = $first + $second | Merge-MmnGPatience
        Format-Calls $merged | Should -Be $bothWeeks
        $merged.Definition | Assert-Same ($firstCalls + $secondCalls | Get-PatienceFromSurvival -Pool).Definition
    }

    It 'counts each call once' {
        Format-Calls ($first | Merge-MmnGPatience) | Should -Be 'Sales=120 =213'
        Format-Calls ($first + $second | Merge-MmnGPatience -AcrossQueues) | Should -Be '=456'
        Format-Calls ($first[-1], $second[-1] | Merge-MmnGPatience) | Should -Be '=456'
    }

    It 'survives a file and Clixml' {
        $first | Export-MmnGPatience "$TestDrive/first.json"
        $second | Export-Clixml "$TestDrive/second.xml"
        $stored = (Import-MmnGPatience "$TestDrive/first.json") + (Import-Clixml "$TestDrive/second.xml")
        Format-Calls ($stored | Merge-MmnGPatience) | Should -Be $bothWeeks
    }

    It 'needs version 2 of the file, which other estimates do not' {
        ($first.Definition | ConvertFrom-Json).FormatVersion | Should -Be 2, 2
        (($firstCalls | Get-PatienceFromSurvival).Definition | ConvertFrom-Json).FormatVersion | Should -Be 1
    }

    It 'takes in plain estimates by queue' {
        $plain = $secondCalls | Get-PatienceFromSurvival -GroupBy Queue -WarningAction Ignore
        Format-Calls ($first + $plain | Merge-MmnGPatience) | Should -Be $bothWeeks
    }

    It 'takes in a whole log only across queues' {
        $whole = $secondCalls | Get-PatienceFromSurvival
        Get-FailureId { $first + $whole | Merge-MmnGPatience } | Should -Be 'ConflictingValues'
        Format-Calls ($first + $whole | Merge-MmnGPatience -AcrossQueues) | Should -Be '=456'
    }

    It 'refuses a part of a set whose calls may be in the rest' {
        $joined = $second[0, 1] | Merge-MmnGPatience -AcrossQueues
        Get-FailureId { $joined, $second[-1] | Merge-MmnGPatience } | Should -Be 'ConflictingValues'
    }
}
