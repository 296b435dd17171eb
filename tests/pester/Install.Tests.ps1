Describe 'Installed outside the checkout' -Tag Install {
    BeforeAll {
        $checkout = (Resolve-Path "$PSScriptRoot/../..").Path
        function Invoke-MainJob($Module, $Environment = @{}) {
            $run = Invoke-Child -Environment $Environment -Folder $TestDrive -Arguments '-Command', @"
                `$ErrorActionPreference = 'Stop'
                Import-Module '$Module'
                `$patience = Import-Csv '$Sample' | Get-PatienceFromSurvival
                Measure-MmnGInterval '$Sample' | Find-MmnGStaffing -Patience `$patience -ServiceLevel 80% | Export-Csv staffing.csv
                (Get-Module MmnG).ModuleBase
"@
            $run.ExitCode | Should -Be 0 -Because $run.Errors
            $run.Output | Should -BeLike "$TestDrive*"
            $here = Measure-MmnGInterval $Sample | Find-MmnGStaffing -Patience (Get-PatienceFromSurvival $Sample) -ServiceLevel 80%
            (Import-Csv "$TestDrive/staffing.csv").Agents | Should -Be $here.Agents
            Remove-Item "$TestDrive/staffing.csv"
        }
    }

    # On Windows, neither the list of repositories nor the folder of modules can be redirected.
    It 'from the nupkg, through a local repository' -Skip:$IsWindows {
        Import-Module "$checkout/build/Build.psm1"
        $user = @{ HOME = "$TestDrive/data"; XDG_DATA_HOME = (New-Item "$TestDrive/data/.local/share" -ItemType Directory).FullName }
        New-Package -Destination "$TestDrive/feed"
        $install = Invoke-Child -Environment $user -Arguments '-Command',
            "`$ErrorActionPreference = 'Stop'; Register-PSResourceRepository Local '$TestDrive/feed' -Trusted; Install-PSResource MmnG -Repository Local"
        $install.ExitCode | Should -Be 0 -Because $install.Errors
        Invoke-MainJob MmnG $user

        $notices = Get-ChildItem "$TestDrive/data" -Recurse -Force -Filter THIRD-PARTY-NOTICES.md | Get-Content -Raw
        $libraries = Get-ChildItem "$TestDrive/data" -Recurse -Force -Filter *.dll | Where-Object Name -NotLike MmnG.*
        $libraries | Should -Not -BeNullOrEmpty
        $libraries | ForEach-Object { $notices | Should -Match $_.BaseName }
    }

    It 'from a clone of a git URL' -Skip:(-not (Test-Path "$PSScriptRoot/../../.git")) {
        git clone --quiet "file://$checkout" "$TestDrive/clone" 2>&1 | Out-Null
        $build = Invoke-Child '-File', "$TestDrive/clone/build.ps1", 'Build' -Environment @{ MSBUILDDISABLENODEREUSE = '1'; UseSharedCompilation = 'false' }
        $build.ExitCode | Should -Be 0 -Because "$($build.Output) $($build.Errors)"
        Invoke-MainJob "$TestDrive/clone/MmnG.psd1"
    }
}
