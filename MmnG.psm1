# The choice of a build needs an expression, which would keep Import-PowerShellDataFile from reading MmnG.psd1.
# So it stands in a second manifest, which the build puts beside the binaries.
try {
    Import-Module "$PSScriptRoot/bin/MmnG.PowerShell.psd1" -ErrorAction Stop
}
catch {
    if (Test-Path -LiteralPath "$PSScriptRoot/bin/MmnG.PowerShell.psd1") { throw }
    throw ("MmnG has not been built yet. Install the .NET 10 SDK, run this in '$PSScriptRoot', and import it again: " +
        'dotnet tool exec PowerShell -- ./build.ps1 Build')
}
