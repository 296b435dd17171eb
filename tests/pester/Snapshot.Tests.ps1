BeforeDiscovery {
    $tables = (Get-ChildItem "$PSScriptRoot/../data/snapshots/*.rows").Name
}

BeforeAll {
    Import-Module "$PSScriptRoot/Snapshot.psm1", "$PSScriptRoot/Outputs.psm1"
    $snapshots = "$PSScriptRoot/../data/snapshots"
}

# Update-Snapshot.ps1 records a change that is meant.
Describe 'The main job' {
    BeforeAll { $outputs = Invoke-MainJob $TestDrive }

    It 'has a snapshot of each step' {
        (Get-ChildItem $snapshots).Name | Sort-Object | Should -Be ($outputs.Keys | Sort-Object)
    }

    It 'gives the recorded columns of <_>' -ForEach $tables {
        $recorded = Get-Content "$snapshots/$_"
        $columns = $recorded[0].Split('|')
        Assert-Record $recorded (Format-Row $outputs[$_] $columns)
    }

    It 'writes the recorded <_>' -ForEach 'report.txt', 'workbook.txt' {
        Assert-Record (Get-Content "$snapshots/$_") $outputs[$_]
    }
}

Describe 'A comparison with a record' {
    It 'allows for the last digits' {
        Compare-Record 'Sales|0.25|1E-05' 'Sales|0.2500000001|9.999999999E-06' | Should -BeNullOrEmpty
    }

    It 'notices <Change>' -ForEach @(
        @{ Change = 'another number'; Lines = 'Sales|0.250000001' }
        @{ Change = 'another sign'; Lines = 'Sales|-0.25' }
        @{ Change = 'another word'; Lines = 'sales|0.25' }
        @{ Change = 'a blank'; Lines = 'Sales|' }
        @{ Change = 'a further line'; Lines = 'Sales|0.25', 'Sales|0.25' }
        @{ Change = 'no output'; Lines = @() }
    ) {
        Compare-Record 'Sales|0.25' $Lines | Should -Not -BeNullOrEmpty
    }
}
