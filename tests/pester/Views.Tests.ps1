Describe 'The default tables' {
    It 'fit 79 columns' {
        $tables = ([xml](Get-Content "$ModuleFolder/bin/MmnG.Format.ps1xml" -Raw)).SelectNodes('//View[TableControl]')
        $tables.Count | Should -BeGreaterThan 20
        foreach ($table in $tables) {
            $widths = [int[]]$table.TableControl.TableHeaders.TableColumnHeader.Width
            ($widths | Measure-Object -Sum).Sum + $widths.Count - 1 | Should -BeLessOrEqual 79 -Because $table.Name
        }
    }

    It 'show the figures of a huge centre whole, on one line' {
        $row = Find-MmnGStaffing -CallsPerHour 7200000 -HandleTime 5m -Patience Infinite -MaxOccupancy 80% -Shrinkage 50%
        $row | Out-String -Width 79 | Should -Match 'Exact +600000\.0 +750000 +1500000 +100\.0% +0\.0%'
    }

    It 'cut neither a long name nor a figure that outgrows its column' {
        $row = @{ Queue = 'Technical support for business customers'; CallsPerHour = 100 } |
            Get-MmnGPerformance -HandleTime 5m -Agents 1 -Patience 1000h
        $text = $row | Out-String -Width 79
        $text | Should -Not -Match '…|\.\.\.'
        $text | Should -Match 'customers'
    }
}
