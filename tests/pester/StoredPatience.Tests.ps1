BeforeAll {
    $estimates = Get-PatienceFromSurvival $Sample -GroupBy Queue
    function Get-Abandonment($Patience) {
        ('Sales', 'Support' | ForEach-Object { @{ Queue = $_ } } | Get-MmnGPerformance -CallsPerHour 100 -HandleTime 5m -Agents 9 -Patience $Patience).AbandonProbability
    }
    $expected = Get-Abandonment $estimates
}

Describe 'Estimates' {
    It 'survive <Way>' -ForEach @(
        @{ Way = 'their file'; Copy = { $estimates | Export-MmnGPatience TestDrive:/copy.json -PassThru | Import-MmnGPatience } }
        @{ Way = 'Export-Clixml'; Copy = { $estimates | Export-Clixml TestDrive:/copy.xml; Import-Clixml TestDrive:/copy.xml } }
        @{ Way = 'Start-Job'; Copy = { Start-Job { Import-Module $env:MMNG_MANIFEST; Get-PatienceFromSurvival $using:Sample -GroupBy Queue } | Receive-Job -Wait -AutoRemoveJob } }
    ) {
        $copies = & $Copy
        Get-Abandonment $copies | Assert-Same $expected
        ($copies | Merge-MmnGPatience -AcrossQueues).Definition | Assert-Same (Get-PatienceFromSurvival $Sample).Definition
    }

    It 'fitted day by day in parallel merge into those of the whole log' {
        $days = Import-Csv $Sample | Group-Object { $_.Arrival.Remove(10) } | ForEach-Object -Parallel {
            Import-Module $env:MMNG_MANIFEST
            $_.Group | Get-PatienceFromSurvival -GroupBy Queue -WarningAction Ignore
        }
        ($days | Merge-MmnGPatience).Definition | Assert-Same $estimates.Definition
    }
}

Describe 'A patience file' {
    BeforeEach { Set-Content TestDrive:/kept.json 'before' }

    It 'is left alone by <Case>' -ForEach @(
        @{ Case = '-WhatIf'; Code = { $estimates | Export-MmnGPatience TestDrive:/kept.json -WhatIf }; Id = $null }
        @{ Case = '-NoClobber'; Code = { $estimates | Export-MmnGPatience TestDrive:/kept.json -NoClobber }; Id = 'FileExists' }
        @{ Case = 'empty input'; Code = { @() | Export-MmnGPatience TestDrive:/kept.json }; Id = 'NoInput' }
        @{ Case = 'a failed fit'; Code = { Get-PatienceFromSurvival TestDrive:/none.csv | Export-MmnGPatience TestDrive:/kept.json }; Id = 'FileNotFound' }
    ) {
        Get-FailureId $Code | Should -Be $Id
        Get-Content TestDrive:/kept.json | Should -Be 'before'
        Get-ChildItem TestDrive:/*.tmp | Should -BeNullOrEmpty
    }

    It 'is refused when it is damaged' {
        { Import-MmnGPatience TestDrive:/kept.json } | Should -Throw '*kept.json*' -ErrorId 'InvalidPatienceFile,*'
    }
}
