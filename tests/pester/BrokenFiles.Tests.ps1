Describe 'One odd file among daily logs' {
    BeforeAll {
        $header = 'Arrival,Queue,Wait,Outcome,HandleTime'
        function New-Calls([string] $Day) { 10..29 | ForEach-Object { "$Day 09:${_}:00,Sales,$_,Served,200" } }
        Set-Content "$TestDrive/good.csv" (@($header) + (New-Calls 2026-03-02))
    }

    It 'is named as <Words>' -ForEach @(
        @{ Words = 'a web page'; Lines = { '<html><body>', '<h1>503 Service Unavailable</h1>', '</body></html>' } }
        @{ Words = 'the header line is missing'; Lines = { New-Calls 2026-03-03 } }
    ) {
        Set-Content "$TestDrive/odd.csv" (& $Lines)
        { Measure-MmnGInterval "$TestDrive/*.csv" } | Should -Throw "*odd.csv*$Words*" -ErrorId 'MissingColumn,*'
    }

    It 'draws a warning if it alone has no handle times' {
        Set-Content "$TestDrive/odd.csv" (@($header) + (New-Calls 2026-03-03) -replace ',[^,]*$')
        $run = Get-Streams { Measure-MmnGInterval "$TestDrive/*.csv" }
        @($run.Warnings -like "No answered call has a handle time on '2026-03-03'.*") | Should -HaveCount 1
    }
}
