Describe 'The helpers of these tests' {
    BeforeAll {
        $ends = { Get-PatienceFromSurvival TestDrive:/none.csv }
        $goesOn = { Get-MmnGPerformance -CallsPerHour 120 -HandleTime 5m -Agents 9 -Patience Infinite }
    }

    It 'never hide a terminating error' {
        { Get-Streams $ends } | Should -Throw -ErrorId 'FileNotFound,*'
        { Get-Streams $ends -AllowErrors } | Should -Throw -ErrorId 'FileNotFound,*'
        Get-FailureId $ends | Should -Be 'FileNotFound'
        Get-FailureId { Get-NoSuchCommand } | Should -Be 'CommandNotFoundException'
    }

    It 'fail where there is nothing to check' {
        { @() | Assert-Each { } } | Should -Throw '*something to check*'
        { @() | Assert-Same @() } | Should -Throw '*something to compare*'
        { $null, $null | Assert-Same $null, $null } | Should -Throw '*something to compare*'
    }

    It 'check every item' {
        { 1, 2 | Assert-Each { $_ | Should -Be 1 } } | Should -Throw '*but got 2*'
        { 1, 2 | Assert-Same 1, 3 } | Should -Throw '*but got*'
    }

    It 'collect a non-terminating error only when asked to' {
        { Get-Streams $goesOn } | Should -Throw -ErrorId 'NoSteadyState,*'
        { Get-FailureId $goesOn } | Should -Throw '*went on*'
        (Get-Streams $goesOn -AllowErrors).ErrorIds | Should -Be 'NoSteadyState'
    }
}
