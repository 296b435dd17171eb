Describe 'The sample program, built against the package' {
    BeforeAll {
        $checkout = (Resolve-Path "$PSScriptRoot/../..").Path
        $log = "$checkout/examples/synthetic-calls.csv"
        function Invoke-Dotnet {
            $printed = dotnet @args 2>&1
            $LASTEXITCODE | Should -Be 0 -Because "$printed"
            $printed
        }

        # The core can come only from this feed, into an empty cache. Its libraries come from those already restored.
        $package = New-CorePackage -Destination "$TestDrive/feed"
        Set-Content "$TestDrive/nuget.config" @"
<configuration>
  <packageSources>
    <clear />
    <add key="packed" value="$(Split-Path $package)" />
    <add key="restored" value="$env:MMNG_PACKAGES" />
  </packageSources>
  <packageSourceMapping>
    <packageSource key="packed"><package pattern="MmnG.Core" /></packageSource>
    <packageSource key="restored"><package pattern="*" /></packageSource>
  </packageSourceMapping>
</configuration>
"@
        $isolated = @(
            "-p:RestoreConfigFile=$TestDrive/nuget.config"
            "-p:RestorePackagesPath=$TestDrive/cache"
            "-p:ArtifactsPath=$TestDrive/artifacts"
            '-p:RestoreAdditionalProjectSources='
        )
        Invoke-Dotnet build "$checkout/examples/csharp" --output "$TestDrive/sample" --disable-build-servers @isolated
        $lines = Invoke-Dotnet "$TestDrive/sample/Sample.dll" $log
        $unpacked = Convert-Path "$TestDrive/cache/mmng.core/*"
    }

    It 'runs on the very package that was written' {
        (Get-FileHash "$unpacked/*.nupkg").Hash | Should -Be (Get-FileHash $package).Hash
        (Get-FileHash "$TestDrive/sample/MmnG.Core.dll").Hash | Should -Be (Get-FileHash "$unpacked/lib/net8.0/MmnG.Core.dll").Hash
    }

    It 'gets the licence, the readme, and for <_> the XML docs and the dependencies' -ForEach 'net8.0', 'netstandard2.0' {
        $metadata = ([xml](Get-Content "$unpacked/*.nuspec" -Raw)).package.metadata
        $metadata.version | Should -Be "$((Get-Module MmnG).Version)"
        "$unpacked/$($metadata.license.InnerText)" | Should -FileContentMatch 'MIT License'
        "$unpacked/$($metadata.readme)" | Should -FileContentMatch 'CallCentre'
        "$unpacked/lib/$_/MmnG.Core.xml" | Should -FileContentMatch 'M:MmnG.CallCentre.FindStaffing'

        $target = $_
        $group = $metadata.dependencies.group | Where-Object { $_.targetFramework.TrimStart('.') -eq $target }
        $group.dependency.id | Should -Contain 'MathNet.Numerics'
        $group.dependency.id | Should -Not -Contain 'PolySharp'
    }

    It 'gives the measures of the reference file' {
        $reference = Get-Content "$checkout/tests/data/exact.json" -Raw | ConvertFrom-Json |
            Where-Object { $_.Agents -eq 89 -and $_.Patience.Mean -eq 218 }
        $measures = $reference.Expected.ServiceLevel, $reference.Expected.AbandonProbability
        $lines | Should -Contain ('With 89 agents: service level {0:F6}, hang-ups {1:F6}' -f $measures)
    }

    It 'counts the rows of the log' {
        $queues = Import-Csv $log | Group-Object Queue
        $queues | Should -HaveCount 2
        foreach ($queue in $queues) {
            $hangUps = @($queue.Group | Where-Object Outcome -EQ Abandoned).Count
            $lines | Should -Contain "$($queue.Name): $hangUps of $($queue.Count) callers hung up"
        }
    }

    It 'prints what the manual shows' {
        $manual = (Get-Content "$checkout/docs/csharp.md") -join "`n"
        $manual.Contains("``````text`n$($lines -join "`n")`n``````") | Should -BeTrue -Because "it printed $lines"
        $manual.Contains((Get-Content "$checkout/examples/csharp/Program.cs") -join "`n") | Should -BeTrue
    }
}

Describe 'The entry for programs' {
    It 'gives the numbers of the cmdlets, to the last digit' {
        $path = Convert-Path "$ModuleFolder/examples/synthetic-calls.csv"
        $patience = Get-PatienceFromSurvival $path -Pool -WarningAction Ignore
        $expected = Measure-MmnGInterval $path -GroupBy Queue -WarningAction Ignore | Get-MmnGForecast -Days 1 |
            Find-MmnGStaffing -Patience $patience -ServiceLevel 80% -Shrinkage 30%

        $log = [MmnG.CallLog]::new($path)
        $model = [MmnG.QueueModel]::new([MmnG.Patience[]][MmnG.CallCentre]::EstimatePatienceByQueue($log).Value)
        $intervals = [MmnG.CallCentre]::MeasureIntervals($log, @{ GroupByQueue = $true }).Value
        [MmnG.Demand[]] $history = $intervals | ForEach-Object { [MmnG.Demand]::Of($_) }
        [MmnG.Demand[]] $day = [MmnG.CallCentre]::Forecast($history, @{ Days = 1 }).Value | ForEach-Object { [MmnG.Demand]::Of($_) }
        $actual = [MmnG.CallCentre]::FindStaffing($day, @{ ServiceLevel = 0.8; Shrinkage = 0.3 }, $model).Value

        $actual | Should -HaveCount (2 * 48)
        foreach ($property in 'Calls', 'HandleTimeSeconds', 'Agents', 'ScheduledAgents', 'ServiceLevel', 'Patience') {
            $actual.$property | Assert-Same $expected.$property
        }
    }
}
