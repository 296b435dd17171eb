<#
.SYNOPSIS
Copies one target's assemblies into the module, and gives the libraries names that no other module uses.
.DESCRIPTION
Sylvan.Data.Csv becomes Sylvan.Data.Csv.MmnG, in the library and in every reference to it. No code changes.
DependencyLoader answers to these names alone. The CSV parser's busiest methods also get hints for the runtime's compiler.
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

# What Compilation.Hot and Inline do for our own code. Unmarked, the parser runs unoptimized for most of a first read.
function Set-ParserHints([Mono.Cecil.ModuleDefinition] $Module) {
    $aggressiveInlining = 0x100
    $aggressiveOptimization = 0x200
    $hot = 'Read', 'NextRecord', 'ReadRecordFast', 'ReadRecordFast256', 'ReadField', 'ReadComment', 'ReadFinish', 'GetString', 'GetStringRaw', 'GetFieldSpan', 'GetFieldUnsafe'
    $inlined = 'SetFieldEnd', 'ValidateState'
    foreach ($method in $Module.GetType('Sylvan.Data.Csv.CsvDataReader').Methods) {
        if ($method.Name -in $hot) { $method.ImplAttributes = [int]$method.ImplAttributes -bor $aggressiveOptimization }
        if ($method.Name -in $inlined) { $method.ImplAttributes = [int]$method.ImplAttributes -bor $aggressiveInlining }
    }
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
        # .NET Framework optimizes every method at once.
        if ($File.BaseName -eq 'Sylvan.Data.Csv' -and $File.Directory.Name -ne 'netstandard2.0') { Set-ParserHints $module }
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
