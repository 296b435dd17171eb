BeforeDiscovery {
    $cmdlets = Get-Command -Module MmnG | ForEach-Object { @{ Name = $_.Name; Command = $_ } }
}

BeforeAll {
    # Runs code as it is shown, in an empty folder and with a temporary folder of its own.
    function Invoke-Elsewhere([string] $Shown) {
        $variable = if ($IsWindows) { 'TMP' } else { 'TMPDIR' }
        $usual = [Environment]::GetEnvironmentVariable($variable)
        $folder = New-Item "$TestDrive/some other folder" -ItemType Directory -Force
        Push-Location $folder
        try {
            Set-Item "Env:$variable" "$TestDrive"
            Get-Streams { Set-StrictMode -Version 1; Invoke-Expression $Shown }
            Get-ChildItem $folder | Should -BeNullOrEmpty -Because 'the current folder may be read-only'
        }
        finally {
            Set-Item "Env:$variable" $usual
            Pop-Location
        }
    }
}

Describe '<Name>' -ForEach $cmdlets {
    It 'has help for itself and for every parameter' {
        $help = Get-Help $Name -Full
        $help.description.Text | Should -Not -BeNullOrEmpty
        $described = $help.parameters.parameter | Where-Object { $_.description.Text } | ForEach-Object name | Sort-Object
        $described | Should -Be ($Command.Parameters.Keys | Where-Object { $_ -notin [Management.Automation.Cmdlet]::CommonParameters } | Sort-Object)
    }

    It 'has no Markdown link in its help' {
        Get-Help $Name -Full | Out-String -Width 1000 | Should -Not -Match '\]\('
    }

    # Get-Help would break a longer line, and the pasted example would fail.
    It 'has examples that a console of 80 columns shows unbroken' {
        $printed = Get-Help $Name -Examples | Out-String -Width 80
        foreach ($line in (Get-Help $Name -Examples).examples.example.code -split '\n') {
            $printed.Contains($line.Trim()) | Should -BeTrue -Because $line
        }
    }

    It 'has examples that run from any folder, and whose tables fit 79 columns' {
        $shown = @((Get-Help $Name -Examples).examples.example.code)
        $shown | Should -Not -BeNullOrEmpty
        foreach ($example in $shown) {
            $example | Should -Not -Match 'Temp:' -Because 'Windows PowerShell has no such drive'
            $run = Invoke-Elsewhere $example
            $run.Output | Should -Not -BeNullOrEmpty
            $lines = $run.Output | Where-Object { $_.GetType().Namespace -eq 'MmnG' } | Out-String -Stream -Width 300
            # A finding is shown as a list, and the console wraps its message.
            @($lines) -notlike 'Message *' | Where-Object { $_.TrimEnd().Length -gt 79 } | Should -BeNullOrEmpty
        }
    }
}

Describe 'The syntax of a cmdlet' {
    It 'names the main parameters first' {
        $names = (Get-Help Find-MmnGStaffing).syntax.syntaxItem.parameter.name
        $names[0..2] | Should -Be 'Patience', 'ServiceLevel', 'Within'
    }
}

Describe 'about_MmnG' {
    It 'is found once the module is imported' {
        Get-Help about_MmnG | Out-String | Should -Match 'SHORT DESCRIPTION'
    }

    It 'has steps that lead to a workbook from any folder' {
        $lines = (Get-Help about_MmnG | Out-String -Width 200) -split '\r?\n'
        $steps = $lines -match '^ {8}\S' -join "`n"
        (Invoke-Elsewhere $steps).Output[-1].Name | Should -Be 'next-week.xlsx'
    }

    It 'is found in a fresh process, in what is packaged' {
        Import-Module "$PSScriptRoot/../../build/Build.psm1"
        $staged = Copy-Module "$TestDrive/package"
        "$staged/en-US/about_MmnG.help.txt" | Should -Exist
        $run = Invoke-Child -Folder $TestDrive -Arguments '-Command', "Import-Module '$staged'; Get-Help about_MmnG"
        "$($run.Output)" | Should -Match 'SHORT DESCRIPTION'
    }
}
