BeforeDiscovery {
    # Mono needs netstandard.dll, which Debian packs apart from the runtime.
    function Test-Mono {
        $mono = Get-Command mono -ErrorAction Ignore
        if (-not $mono) { return $false }
        $executable = [IO.File]::ResolveLinkTarget($mono.Source, $true) ?? [IO.FileInfo]$mono.Source
        Test-Path "$($executable.Directory.Parent)/lib/mono/4.5/Facades/netstandard.dll"
    }
    $hasRuntime = $IsWindows -or (Test-Mono)
}

Describe 'The build for Windows PowerShell, on .NET Framework or Mono' -Skip:(-not $hasRuntime) {
    BeforeAll {
        $project = "$PSScriptRoot/../framework"
        $built = dotnet build $project --configuration Release --verbosity quiet --nologo --disable-build-servers
        $LASTEXITCODE | Should -Be 0 -Because "$built"

        # Nothing else lies beside the program, so the libraries can come only from the module.
        $program = New-Item "$TestDrive/host" -ItemType Directory
        'MmnG.FrameworkHost.exe', 'System.Management.Automation.dll' |
            ForEach-Object { Copy-Item "$project/bin/Release/net472/$_" $program }

        function Invoke-Framework([string] $Log) {
            $folder = New-Item "$TestDrive/$(New-Guid)" -ItemType Directory
            $command = "$program/MmnG.FrameworkHost.exe", "$ModuleFolder/bin/netstandard2.0", $Log, "$folder"
            $executable, $arguments = $IsWindows ? $command : @('mono') + $command
            $printed = & $executable @arguments 2>&1
            [pscustomobject]@{ ExitCode = $LASTEXITCODE; Printed = "$printed"; Folder = $folder }
        }

        function Assert-Week([psobject] $Run) {
            $Run.ExitCode | Should -Be 0 -Because $Run.Printed
            $rows = Import-Csv "$($Run.Folder)/staffing.csv" -Header Calls, Agents, ServiceLevel
            $rows.Agents | Assert-Same $week.Agents
            foreach ($i in (0..($week.Count - 1)).Where{ $week[$_].Calls }) {
                Assert-Near $rows[$i].Calls $week[$i].Calls
                Assert-Near $rows[$i].ServiceLevel $week[$i].ServiceLevel
            }
        }

        function Compress-Lines([string[]] $Lines) {
            $packed = [IO.MemoryStream]::new()
            $gzip = [IO.Compression.GZipStream]::new($packed, [IO.Compression.CompressionMode]::Compress)
            $gzip.Write([Text.Encoding]::UTF8.GetBytes(($Lines -join "`n") + "`n"))
            $gzip.Dispose()
            , $packed.ToArray()
        }

        # The other build, on the other runtime, gives the expected values.
        $log = "$ModuleFolder/examples/synthetic-calls.csv"
        $patience = Get-PatienceFromSurvival $log -WarningAction Ignore
        $week = Measure-MmnGInterval $log -WarningAction Ignore | Get-MmnGForecast -Days 7 -WarningAction Ignore |
            Find-MmnGStaffing -Patience $patience -ServiceLevel 80% -Shrinkage 30% -WarningAction Ignore
        $plain = Invoke-Framework $log

        $lines = Get-Content $log
        [byte[]] $joined = (Compress-Lines $lines[0..999]) + (Compress-Lines ($lines | Select-Object -Skip 1000))
    }

    It 'staffs next week as PowerShell 7 does' {
        Assert-Week $plain
    }

    It 'stores a patience that PowerShell 7 opens' {
        Assert-Near (Import-MmnGPatience "$($plain.Folder)/patience.json").G0 $patience.G0
    }

    It 'writes a workbook with every interval' {
        $rows = Import-MmnGInterval "$($plain.Folder)/staffing.xlsx" -Worksheet Intervals
        Assert-Near ($rows.Calls | Measure-Object -Sum).Sum ($week.Calls | Measure-Object -Sum).Sum
    }

    It 'draws the charts of the report' {
        Get-Content "$($plain.Folder)/report.html" -Raw | Should -Match '<svg'
    }

    It 'reads a log from a workbook' {
        $workbook = "$PSScriptRoot/../data/cases/logs/strict.xlsx"
        $run = Invoke-Framework $workbook
        $calls = @(Import-MmnGCallLog $workbook -WarningAction Ignore).Count
        Get-Content "$($run.Folder)/calls.txt" | Should -Be $calls -Because $run.Printed
    }

    It 'reads every member of a joined gzip file' {
        [IO.File]::WriteAllBytes("$TestDrive/joined.csv.gz", $joined)
        Assert-Week (Invoke-Framework "$TestDrive/joined.csv.gz")
    }

    It 'refuses a joined gzip file that is cut short' {
        [IO.File]::WriteAllBytes("$TestDrive/cut.csv.gz", $joined[0..($joined.Length - 5)])
        $run = Invoke-Framework "$TestDrive/cut.csv.gz"
        $run.ExitCode | Should -Be 1
        $run.Printed | Should -Match 'MmnGException.*cut\.csv\.gz'
    }
}
