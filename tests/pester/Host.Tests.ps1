Describe 'The module' {
    It 'is the build under test' {
        [MmnG.Patience].Assembly.Location | Should -BeLike "*$env:MMNG_TARGET*"
    }

    It 'ships no stub of PowerShell, and nothing that needs a binding redirect' {
        (Get-ChildItem "$ModuleFolder/bin" -Recurse -Filter *.dll).Name -like 'System.*' | Should -BeNullOrEmpty
    }

    It "works beside another module's older MathNet, loaded <When>" -ForEach @{ When = 'before' }, @{ When = 'after' } {
        $other = "Add-Type -Path '$env:MMNG_PACKAGES/mathnet.numerics/4.15.0/lib/netstandard2.0/MathNet.Numerics.dll'; `$theirs = [MathNet.Numerics.SpecialFunctions]"
        $ours = "Import-Module '$env:MMNG_MANIFEST'; `$agents = (Find-MmnGStaffing -CallsPerHour 120 -HandleTime 300 -Patience 120 -ServiceLevel 80% -Method Exact, Qed)[0].Agents"
        $steps = if ($When -eq 'before') { $other, $ours } else { $ours, $other }
        $loaded = '[AppDomain]::CurrentDomain.GetAssemblies().GetName().Where{ $_.Name -like "MathNet.Numerics*" }.Version.Major | Sort-Object'
        $run = Invoke-Child '-Command', "`$WarningPreference = 0; $($steps -join '; '); `"`$agents `$(`$theirs::Factorial(4)) `$($loaded)`""
        $run.Output | Should -Be '12 24 4 5' -Because $run.Errors
    }
}

Describe 'Long work' {
    BeforeAll {
        $lines = [IO.File]::ReadAllLines($Sample)
        [IO.File]::WriteAllText("$TestDrive/long.csv", $lines[0] + "`n" + (($lines | Select-Object -Skip 1 | Out-String) * 100))
        0..59 | ForEach-Object { New-Item "$TestDrive/long$_.csv" -ItemType HardLink -Target "$TestDrive/long.csv" }
    }

    It 'shows progress, and stops on Ctrl+C: <Command>' -ForEach @(
        @{
            Command  = 'Get-PatienceFromSurvival'
            Code     = { Get-PatienceFromSurvival "$args/long*.csv" }
            # long9.csv is read last.
            Activity = '^Reading .*long(?!9\.)\d*\.csv'
        }
        @{
            Command  = 'Invoke-MmnGSimulation'
            Code     = {
                $queue = @{ CallsPerHour = 6000; HandleTime = '4m'; Agents = 400; Patience = '4m' }
                Invoke-MmnGSimulation @queue -Duration 10h -Replications 20000
            }
            Activity = '^Simulating$'
        }
        @{
            Command  = 'New-MmnGStaffingPlan'
            Code     = {
                $hours = 0..23 | ForEach-Object { @{ TimeOfDay = "${_}:00:00"; Calls = 3000; HandleTime = '4m' } }
                $hours | New-MmnGStaffingPlan -Interval 1h -Patience 4m -ServiceLevel 80% -Replications 4000
            }
            Activity = '^Tuning the plan$'
        }
    ) {
        $shell = [powershell]::Create().AddScript("Import-Module '$env:MMNG_MANIFEST'; $Code").AddArgument("$TestDrive")
        $running = $shell.BeginInvoke()
        while (-not $running.IsCompleted -and -not $shell.Streams.Progress.Count) { Start-Sleep -Milliseconds 10 }
        $shell.Stop()
        $shell.InvocationStateInfo.State | Should -Be 'Stopped'

        # Work that ran to its end would have reached its last activity, and closed its bar.
        $last = $shell.Streams.Progress[-1]
        $last.Activity | Should -Match $Activity
        $last.RecordType | Should -Be 'Processing'
        $last.PercentComplete | Should -BeIn (0..100)
        $shell.Streams.Error | Should -BeNullOrEmpty
        $shell.Dispose()
    }
}
