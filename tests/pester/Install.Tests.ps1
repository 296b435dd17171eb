Describe 'Installed outside the checkout' {
    BeforeAll {
        $checkout = (Resolve-Path "$PSScriptRoot/../..").Path
        $log = "$ModuleFolder/examples/synthetic-calls.csv"

        $mainJob = {
            param([string] $Log, [string] $Folder)
            $WarningPreference = 'SilentlyContinue'
            $patience = Import-Csv $Log | Get-PatienceFromSurvival
            $week = Measure-MmnGInterval $Log | Get-MmnGForecast -Days 7 |
                Find-MmnGStaffing -Patience $patience -ServiceLevel 80% -Within 20s -Shrinkage 30%
            $week | Export-Csv "$Folder/staffing.csv"
            $week | Export-MmnGWorkbook "$Folder/staffing.xlsx"
            $week | Export-MmnGReport "$Folder/report.html"
            $week | New-MmnGShiftSchedule -ShiftLength 8h, 4h | Export-Csv "$Folder/shifts.csv"
        }

        function New-Folder { (New-Item "$TestDrive/$(New-Guid)" -ItemType Directory).FullName }

        function Get-NightlyArguments([string] $Output) {
            $calls, $Output, 'Saturday,Sunday', '2026-02-16'
        }

        function Assert-Outputs([string] $Folder, [string] $Expected) {
            (Get-ChildItem $Folder).Name | Assert-Same (Get-ChildItem $Expected).Name
            foreach ($table in Get-ChildItem $Expected -Filter *.csv) {
                (Import-Csv $table).Count | Should -BeGreaterThan 0
                Get-Content "$Folder/$($table.Name)" | Should -Be (Get-Content $table)
            }
            $sheets = $Folder, $Expected | ForEach-Object {
                (Import-MmnGInterval "$_/staffing.xlsx" -Worksheet Intervals -WarningAction Ignore).Calls -join ' '
            }
            $sheets[0] | Assert-Same $sheets[1]
            Get-Content "$Folder/report.html" -Raw | Should -Match '<svg'
        }

        function Assert-MainJob([string] $Module, [hashtable] $Environment = @{}) {
            $folder = New-Folder
            $run = Invoke-Child -Environment $Environment -Folder $folder -Arguments '-Command', @"
                `$ErrorActionPreference = 'Stop'
                [cultureinfo]::CurrentCulture = '$([cultureinfo]::CurrentCulture.Name)'
                Import-Module '$Module'
                & { $mainJob } '$log' .
                (Get-Module MmnG).ModuleBase
"@
            $run.ExitCode | Should -Be 0 -Because $run.Errors
            $run.Output | Should -BeLike "*$(Split-Path $TestDrive -Leaf)*"
            Assert-Outputs $folder $mainOutputs
        }

        function Assert-NightlyJob([string] $Script, [hashtable] $Environment = @{}) {
            $folder = New-Folder
            $run = Invoke-Child -Environment $Environment -Arguments ('-File', $Script + (Get-NightlyArguments $folder))
            $run.ExitCode | Should -Be 0 -Because $run.Errors
            Assert-Outputs $folder $nightlyOutputs
        }

        # The module under test, which the other files check, gives the expected outputs.
        $mainOutputs = New-Folder
        & $mainJob $log $mainOutputs

        $calls = New-Folder
        Copy-Item $log $calls
        $nightlyOutputs = New-Folder
        $arguments = Get-NightlyArguments $nightlyOutputs
        & "$ModuleFolder/examples/Invoke-NightlyStaffing.ps1" @arguments 3>$null
    }

    # On Windows, neither the list of repositories nor the folder of modules can be redirected.
    Context 'from the nupkg, through a local repository' -Skip:$IsWindows {
        BeforeAll {
            Import-Module "$checkout/build/Build.psm1"
            $data = New-Item "$TestDrive/user/.local/share" -ItemType Directory
            $user = @{ HOME = "$TestDrive/user"; XDG_DATA_HOME = $data.FullName }
            New-Package -Destination "$TestDrive/feed"
            $install = Invoke-Child -Environment $user -Arguments '-Command', @"
                `$ErrorActionPreference = 'Stop'
                Register-PSResourceRepository Local '$TestDrive/feed' -Trusted
                Install-PSResource MmnG -Repository Local
"@
            $install.ExitCode | Should -Be 0 -Because $install.Errors
            $installed = (Get-ChildItem "$TestDrive/user" -Recurse -Force -Filter MmnG.psd1).DirectoryName
        }

        It 'runs the main job' {
            Assert-MainJob MmnG $user
        }

        It 'runs a copy of the nightly job' {
            $copy = Copy-Item "$installed/examples/Invoke-NightlyStaffing.ps1" (New-Folder) -PassThru
            Assert-NightlyJob $copy.FullName $user
        }

        It 'has a manifest that is plain data' {
            $manifest = Import-PowerShellDataFile "$installed/MmnG.psd1"
            $manifest.ModuleVersion | Should -Be (Split-Path $installed -Leaf)
        }

        It 'has a notice for each library, and for the Mersenne Twister' {
            $notices = Get-Content "$installed/THIRD-PARTY-NOTICES.md" -Raw
            $libraries = Get-ChildItem "$installed/bin/*/dependencies/*.dll"
            $libraries | Should -Not -BeNullOrEmpty
            $libraries | ForEach-Object { $notices | Should -Match ($_.BaseName -replace '\.MmnG$') }
            $notices | Should -Match 'Redistributions in binary form must reproduce'
        }
    }

    Context 'from a clone of a git URL' -Skip:(-not (Test-Path "$PSScriptRoot/../../.git")) {
        BeforeAll {
            $url = [UriBuilder]@{ Scheme = 'file'; Host = ''; Path = $checkout }
            git clone --quiet $url.Uri.AbsoluteUri "$TestDrive/clone" 2>&1 | Out-Null

            # The analyzers have already seen this source. A node that outlived the build would hold its output open.
            $quick = @{ RunAnalyzers = 'false'; MSBUILDDISABLENODEREUSE = '1' }
            $build = Invoke-Child '-File', "$TestDrive/clone/build.ps1", 'Build' -Environment $quick
            $build.ExitCode | Should -Be 0 -Because "$($build.Output) $($build.Errors)"
        }

        It 'runs the main job' {
            Assert-MainJob "$TestDrive/clone/MmnG.psd1"
        }

        It 'runs the nightly job' {
            Assert-NightlyJob "$TestDrive/clone/examples/Invoke-NightlyStaffing.ps1"
        }
    }
}
