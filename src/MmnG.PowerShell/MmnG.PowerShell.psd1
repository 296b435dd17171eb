# Picks the build for this edition of PowerShell. It is copied to bin/, where MmnG.psm1 imports it.
@{
    RootModule        = if ($PSEdition -eq 'Core') { 'net8.0/MmnG.PowerShell.dll' }
    else { 'netstandard2.0/MmnG.PowerShell.dll' }
    PowerShellVersion = if ($PSEdition -eq 'Core') { '7.4' } else { '5.1' }
    FormatsToProcess  = 'MmnG.Format.ps1xml'

    # A manifest must have one. Users see that of MmnG.psd1.
    ModuleVersion     = '1.0'
}
