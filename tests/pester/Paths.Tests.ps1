Describe 'A piped object with a PSPath' {
    It 'is read as a file by <Command>' -ForEach @(
        @{ Command = 'Get-PatienceFromSurvival'; File = "$PSScriptRoot/../data/one-week.csv" }
        @{ Command = 'Measure-MmnGInterval'; File = "$PSScriptRoot/../data/one-week.csv" }
        @{ Command = 'Import-MmnGInterval'; File = "$PSScriptRoot/../../examples/acd-report.csv" }
    ) {
        $copy = Copy-Item $File "$TestDrive/week [1].csv" -PassThru
        $expected = & $Command $File | ConvertTo-Csv
        $item = Get-Item -LiteralPath $copy.FullName
        $restored = [Management.Automation.PSSerializer]::Deserialize([Management.Automation.PSSerializer]::Serialize($item))
        foreach ($piped in ($item | Select-Object Name, PSPath), $restored, [pscustomobject]@{ LiteralPath = $copy.FullName }) {
            $piped | & $Command | ConvertTo-Csv | Assert-Same $expected
        }
    }

    It 'names a file that is not there' {
        Get-FailureId { [pscustomobject]@{ PSPath = "$TestDrive/gone.csv" } | Measure-MmnGInterval } | Should -Be FileNotFound
    }
}

# Windows lets only administrators make links.
Describe 'An export to a symbolic link' -Skip:$IsWindows {
    It 'writes the target and keeps the link: <Name>' -ForEach @(@{ Name = 'old' }, @{ Name = 'new' }) {
        if ($Name -eq 'old') { Set-Content "$TestDrive/old.json" ('x' * 5000) }
        $null = [IO.File]::CreateSymbolicLink("$TestDrive/to-$Name.json", "$Name.json")
        New-MmnGPatience -Mean 4m | Export-MmnGPatience "$TestDrive/to-$Name.json"
        (Get-Item "$TestDrive/to-$Name.json").LinkTarget | Should -Be "$Name.json"
        (Import-MmnGPatience "$TestDrive/$Name.json").MeanSeconds | Should -Be 240
    }

    It 'heeds -NoClobber' {
        Set-Content "$TestDrive/kept.json" kept
        $null = [IO.File]::CreateSymbolicLink("$TestDrive/to-kept.json", 'kept.json')
        Get-FailureId { New-MmnGPatience -Mean 4m | Export-MmnGPatience "$TestDrive/to-kept.json" -NoClobber } | Should -Be FileExists
        Get-Content "$TestDrive/kept.json" | Should -Be kept
    }
}

Describe 'An unknown time zone' {
    It 'is answered with a name that this host knows: <Name>' -ForEach @(
        @{ Name = 'Berlin'; Offset = 1 }, @{ Name = 'US/New York'; Offset = -5 }, @{ Name = 'Mars/Olympus'; Offset = $null }
    ) {
        $message = try { Measure-MmnGInterval $Sample -TimeZone $Name } catch { "$_" }
        $message -match "-TimeZone '([^']+)'" | Should -BeTrue -Because $message
        $zone = [TimeZoneInfo]::FindSystemTimeZoneById($Matches[1])
        # Windows lists no zone under New York.
        if ($null -ne $Offset -and -not $IsWindows) { $zone.BaseUtcOffset.TotalHours | Should -Be $Offset }
    }
}
