BeforeDiscovery {
    $releases = Get-ChildItem "$PSScriptRoot/../data/surface/*.txt" | ForEach-Object {
        $folder = Get-Item "$PSScriptRoot/../data/released/$($_.BaseName)" -ErrorAction Stop
        $files = Get-ChildItem "$folder/*" -Include *.csv, *.clixml, *.json | ForEach-Object { @{ File = $_ } }
        if (-not $files) { throw "No stored rows are in $folder." }
        @{ Version = $_.BaseName; Files = $files }
    }
}

BeforeAll {
    Import-Module "$PSScriptRoot/Released.psm1", "$PSScriptRoot/Outputs.psm1"
}

# A CSV file and the Clixml of the same rows share one record.
Describe 'What <Version> stored' -ForEach $releases {
    It 'gives the same answers from <File.Name>' -ForEach $Files {
        $recorded = Get-Content "$($File.Directory)/answers/$($File.BaseName).txt"
        Assert-Record $recorded (Get-StoredAnswer $File $TestDrive)
    }
}
