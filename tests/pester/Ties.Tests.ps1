Describe 'An estimate with -Ties Split' {
    BeforeAll {
        # Of 200 callers in each queue, 40 hang up at 1 s and 80 are answered then. So 160 count as at risk.
        $waits = @('1,Abandoned') * 40 + @('1,Served') * 80 + @('30,Served') * 80
        $lines = foreach ($queue in 'Sales', 'Support') { $waits | ForEach-Object { "$_,$queue" } }
        $log = $lines | ConvertFrom-Csv -Header Wait, Outcome, Queue
        $splitG0 = 40 / 160 / 10
        $split = $log | Get-PatienceFromSurvival -Ties Split -WarningVariable splitWarnings
        $plain = $log | Get-PatienceFromSurvival -WarningVariable plainWarnings -WarningAction SilentlyContinue
    }

    It 'is what the warning of the default asks for' {
        Assert-Near $plain.G0 (40 / 200 / 10)
        $plain.Ties | Should -Be 'EventsFirst'
        "$plainWarnings" | Should -BeLike '*-Ties Split*25.0% more*'
        Assert-Near $split.G0 $splitG0
        $splitWarnings | Should -BeNullOrEmpty
    }

    It 'stays so after <Way>' -ForEach @(
        @{ Way = 'its file'; Copy = { $split | Export-MmnGPatience TestDrive:/a.json -PassThru | Import-MmnGPatience } }
        @{ Way = 'a merge'; Copy = { $split, $split | Merge-MmnGPatience } }
        @{
            Way  = 'Export-Clixml'
            Copy = { $split | Export-Clixml TestDrive:/a.xml; Import-Clixml TestDrive:/a.xml | Merge-MmnGPatience }
        }
        @{
            Way  = 'pooling, saving and merging'
            Copy = {
                $pooled = $log | Get-PatienceFromSurvival -Pool -Ties Split
                $stored = $pooled | Export-MmnGPatience TestDrive:/pool.json -PassThru | Import-MmnGPatience
                $pooled + $stored | Merge-MmnGPatience
            }
        }
    ) {
        $copies = @(& $Copy)
        $copies | Should -Not -BeNullOrEmpty
        foreach ($estimate in $copies) {
            $estimate.Ties | Should -Be 'Split'
            Assert-Near $estimate.G0 $splitG0
        }
    }

    It 'merges with one of the other rule only when the merge names a rule' {
        { $split, $plain | Merge-MmnGPatience } |
            Should -Throw '*-Ties Split*-Ties EventsFirst*' -ErrorId 'ConflictingValues,*'
        Assert-Near ($plain, $split | Merge-MmnGPatience -Ties Split).G0 $splitG0
    }

    It 'needs version 2 of the file, which the default does not' {
        ($split.Definition | ConvertFrom-Json).FormatVersion | Should -Be 2
        ($plain.Definition | ConvertFrom-Json).FormatVersion | Should -Be 1
    }

    It 'is refused if its file names an unknown rule' {
        $split.Definition.Replace('Split', 'Random') | Set-Content TestDrive:/odd.json
        { Import-MmnGPatience TestDrive:/odd.json } | Should -Throw '*Ties*' -ErrorId 'InvalidPatienceFile,*'
    }
}
