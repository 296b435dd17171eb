BeforeDiscovery {
    $cmdlets = Get-Command -Module MmnG | ForEach-Object { @{ Name = $_.Name; Command = $_ } }
}

Describe '<Name>' -ForEach $cmdlets {
    It 'has help for itself and for every parameter' {
        $help = Get-Help $Name -Full
        $help.description.Text | Should -Not -BeNullOrEmpty
        $described = $help.parameters.parameter | Where-Object { $_.description.Text } | ForEach-Object name | Sort-Object
        $described | Should -Be ($Command.Parameters.Keys | Where-Object { $_ -notin [Management.Automation.Cmdlet]::CommonParameters } | Sort-Object)
    }

    It 'has examples that run, and whose tables fit 100 columns' {
        $examples = @((Get-Help $Name -Examples).examples.example)
        $examples.code | Should -Not -BeNullOrEmpty
        Push-Location $ModuleFolder
        try {
            foreach ($code in $examples.code.Replace('Temp:', 'TestDrive:')) {
                $run = Get-Streams { Invoke-Expression $code }
                $run.Output | Should -Not -BeNullOrEmpty
                $lines = $run.Output | Where-Object { $_.GetType().Namespace -eq 'MmnG' } | Out-String -Stream -Width 300
                # A finding is shown as a list, and the console wraps its message.
                @($lines) -notlike 'Message *' | Where-Object { $_.TrimEnd().Length -gt 100 } | Should -BeNullOrEmpty
            }
        }
        finally { Pop-Location }
    }
}
