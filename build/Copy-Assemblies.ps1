<#
.SYNOPSIS
Copies one target's assemblies into the module, and gives the libraries names that no other module uses.
.DESCRIPTION
Sylvan.Data.Csv becomes Sylvan.Data.Csv.MmnG, in the library and in every reference to it. No code changes.
DependencyLoader answers to these names alone.
#>
param(
    [Parameter(Mandatory)] [string] $Source,
    [Parameter(Mandatory)] [string] $Destination,
    [Parameter(Mandatory)] [string] $CecilPackage
)

$ErrorActionPreference = 'Stop'
Add-Type -LiteralPath "$CecilPackage/lib/netstandard2.0/Mono.Cecil.dll"

$files = Get-ChildItem -LiteralPath $Source -Filter *.dll
$libraries = $files | Where-Object Name -NotLike 'MmnG.*'
$ours = $files | Where-Object Name -Like 'MmnG.*'
$dependencies = New-Item "$Destination/dependencies" -ItemType Directory -Force

# The publisher's key goes too, since its signature covers the old name.
function Set-PrivateName([Mono.Cecil.AssemblyNameReference] $Name) {
    $Name.Name += '.MmnG'
    $Name.PublicKey = [byte[]]::new(0)
    $Name.PublicKeyToken = [byte[]]::new(0)
}

function Copy-Assembly([IO.FileInfo] $File, [IO.DirectoryInfo] $Folder, [switch] $IsLibrary) {
    $resolver = [Mono.Cecil.DefaultAssemblyResolver]::new()
    $resolver.AddSearchDirectory($dependencies.FullName)
    $resolver.AddSearchDirectory($File.DirectoryName)
    $reading = [Mono.Cecil.ReaderParameters]@{ AssemblyResolver = $resolver; ReadSymbols = -not $IsLibrary }
    $module = [Mono.Cecil.ModuleDefinition]::ReadModule($File.FullName, $reading)
    try {
        $module.AssemblyReferences | Where-Object Name -In $libraries.BaseName | ForEach-Object { Set-PrivateName $_ }
        if ($IsLibrary) {
            Set-PrivateName $module.Assembly.Name
            $module.Attributes = [Mono.Cecil.ModuleAttributes]::ILOnly
        }
        $writing = [Mono.Cecil.WriterParameters]@{ WriteSymbols = -not $IsLibrary }
        $module.Write((Join-Path $Folder.FullName "$($module.Assembly.Name.Name).dll"), $writing)
    }
    finally {
        $module.Dispose()
        $resolver.Dispose()
    }
}

$libraries | ForEach-Object { Copy-Assembly $_ $dependencies -IsLibrary }
$ours | ForEach-Object { Copy-Assembly $_ $dependencies.Parent }
