$ErrorActionPreference = 'Stop'
$PSNativeCommandUseErrorActionPreference = $true
$root = Split-Path $PSScriptRoot

# The command that starts this PowerShell again. As a .NET tool it has no executable of its own.
function Get-PwshCommand {
    $executable = [Environment]::ProcessPath
    if ((Split-Path $executable -LeafBase) -eq 'dotnet') {
        return $executable, "$PSHOME/pwsh.dll"
    }
    , @($executable)
}

# A process that has loaded the module locks its files, so whatever uses the module runs in a child.
function Invoke-Pwsh {
    $executable, $arguments = (Get-PwshCommand) + '-NoProfile' + '-NonInteractive'
    & $executable @arguments @args
}

function Build-Module {
    $project = "$root/src/MmnG.PowerShell"
    dotnet build $project --configuration Release --verbosity quiet --nologo | Out-Host
    $cecil = dotnet msbuild $project '-property:TargetFramework=net8.0' '-getProperty:PkgMono_Cecil'
    Remove-Item "$root/bin" -Recurse -Force -ErrorAction Ignore
    foreach ($target in 'net8.0', 'netstandard2.0') {
        $built = "$project/bin/Release/$target"
        & "$PSScriptRoot/Copy-Assemblies.ps1" -Source $built -Destination "$root/bin/$target" -CecilPackage $cecil
    }
    Copy-Item "$project/MmnG.PowerShell.psd1" "$root/bin"
    $views = "$root/src/MmnG.PowerShell/Views.psd1"
    & "$PSScriptRoot/Write-FormatFile.ps1" -Source $views -Destination "$root/bin/MmnG.Format.ps1xml"
    Invoke-Pwsh -File "$PSScriptRoot/Write-Help.ps1" -Source "$root/docs/cmdlets.md" -Manifest "$root/MmnG.psd1"
}

# Copies what ships into a folder named MmnG, and returns that folder.
function Copy-Module([Parameter(Mandatory)] [string] $Destination) {
    Remove-Item "$Destination/MmnG" -Recurse -Force -ErrorAction Ignore
    $staged = New-Item "$Destination/MmnG" -ItemType Directory -Force
    'MmnG.psd1', 'MmnG.psm1', 'bin', 'en-US', 'docs', 'examples', 'README.md', 'LICENSE', 'THIRD-PARTY-NOTICES.md' |
        ForEach-Object { Copy-Item "$root/$_" $staged -Recurse }
    $staged.FullName
}

# The library for programs has a folder of its own, since the module is installed from the one above.
function New-CorePackage([Parameter(Mandatory)] [string] $Destination) {
    Remove-Item "$Destination/csharp" -Recurse -Force -ErrorAction Ignore
    $folder = (New-Item "$Destination/csharp" -ItemType Directory -Force).FullName
    dotnet pack "$root/src/MmnG.Core" --configuration Release --output $folder --verbosity quiet --nologo | Out-Host
    Convert-Path "$folder/MmnG.Core.*.nupkg"
}

function New-Package([Parameter(Mandatory)] [string] $Destination) {
    $staged = Copy-Module $Destination
    Remove-Item "$Destination/MmnG.*.nupkg"
    Compress-PSResource -Path $staged -DestinationPath (Resolve-Path $Destination)
    "Package: $(Resolve-Path "$Destination/MmnG.*.nupkg")"
    "Package for C#: $(New-CorePackage $Destination)"
}
