BeforeDiscovery {
    $releases = Get-ChildItem "$PSScriptRoot/../data/surface/*.txt" -ErrorAction Stop |
        ForEach-Object { @{ Version = $_.BaseName; Record = $_.FullName } }
    if (-not $releases) { throw 'No release is recorded in tests/data/surface.' }
}

Describe 'The surface' {
    BeforeAll {
        Import-Module "$PSScriptRoot/Surface.psm1"
        $today = [Collections.Generic.HashSet[string]]::new([string[]](Get-Surface))
    }

    It 'keeps all that <Version> released' -ForEach $releases {
        $released = Get-Content $Record
        $released | Should -Not -BeNullOrEmpty
        $lost = $released | Where-Object { -not $today.Contains($_) }
        $lost -join "`n" | Should -BeNullOrEmpty -Because "scripts written for $Version rely on it"
    }

    It 'has the version of the manifest in both assemblies' {
        $module = Get-Module MmnG
        $cmdlets = (Get-Command Get-MmnGPerformance).ImplementingType.Assembly
        foreach ($assembly in $cmdlets, [MmnG.Patience].Assembly) {
            $assembly.GetName().Version.ToString(3) | Should -Be $module.Version.ToString(3)
        }
    }
}
