<#
.SYNOPSIS
Writes the MAML that Get-Help reads: words from the cmdlets' page, and syntax from the built cmdlets.
#>
param(
    [Parameter(Mandatory)] [string] $Source,
    [Parameter(Mandatory)] [string] $Manifest
)

$ErrorActionPreference = 'Stop'
$module = Import-Module $Manifest -PassThru
$docs = & "$PSScriptRoot/Read-CmdletDocs.ps1" $Source

function Format-Text([string] $Text) { [Security.SecurityElement]::Escape($Text) }

function Format-Paragraphs([string[]] $Paragraphs) { -join ($Paragraphs | ForEach-Object { "<maml:para>$(Format-Text $_)</maml:para>" }) }

# The cmdlet's own words come first, then those of its base classes.
function Find-Section([Management.Automation.CmdletInfo] $Command, [string] $Parameter) {
    $names = @($Command.Name)
    for ($type = $Command.ImplementingType; $type; $type = $type.BaseType) { $names += $type.Name }
    $found = $names + 'Any' + 'TrafficCommand' | Where-Object { $docs[$_] -and $docs[$_].Parameters[$Parameter] } | Select-Object -First 1
    $found ?? $(throw "$Source does not describe $($Command.Name) -$Parameter.")
}

function Format-Parameter([Management.Automation.CmdletInfo] $Command, [Management.Automation.CommandParameterInfo] $Parameter) {
    $section = Find-Section $Command $Parameter.Name
    $byName = $Parameter.ValueFromPipelineByPropertyName -or $section -eq 'TrafficCommand'
    $pipeline = if ($Parameter.ValueFromPipeline) { 'True (ByValue)' } elseif ($byName) { 'True (ByPropertyName)' } else { 'False' }
    $position = if ($Parameter.Position -ge 0) { $Parameter.Position } else { 'named' }
    $wildcards = [bool]($Parameter.Attributes | Where-Object { $_ -is [SupportsWildcards] })
    $type = ([Nullable]::GetUnderlyingType($Parameter.ParameterType) ?? $Parameter.ParameterType).Name
    $kind = $Parameter.Attributes | Where-Object { $_.GetType().Name -match '^(Duration|Share|Number)Attribute$' }
    if ($kind) { $type = $type -replace 'Double', ($kind.GetType().Name -replace 'Attribute') }
    $choices = -join ($Parameter.Attributes.ValidValues | Where-Object { $_ } | ForEach-Object { "<command:parameterValue required='false'>$_</command:parameterValue>" })

    "<command:parameter required='$($Parameter.IsMandatory)'".ToLower() + " globbing='$wildcards' pipelineInput='$pipeline' position='$position' aliases='$($Parameter.Aliases -join ', ')'>" +
    "<maml:name>$($Parameter.Name)</maml:name><maml:description>$(Format-Paragraphs $docs[$section].Parameters[$Parameter.Name])</maml:description>" +
    $(if ($choices) { "<command:parameterValueGroup>$choices</command:parameterValueGroup>" }) +
    $(if ($type -ne 'SwitchParameter') { "<command:parameterValue required='true'>$type</command:parameterValue>" }) +
    "<dev:type><maml:name>$type</maml:name></dev:type></command:parameter>"
}

function Format-Command([Management.Automation.CmdletInfo] $Command) {
    $section = $docs[$Command.Name] ?? $(throw "$Source does not describe $($Command.Name).")
    $synopsis, $description = $section.Paragraphs
    $parameters = $Command.ParameterSets[0].Parameters | Where-Object Name -NotIn ([Management.Automation.Cmdlet]::CommonParameters) |
        ForEach-Object { Format-Parameter $Command $_ }
    $examples = $section.Examples | ForEach-Object {
        "<command:example><maml:title>$(Format-Text $_.Title)</maml:title><dev:code>$(Format-Text $_.Code)</dev:code><dev:remarks><maml:para /></dev:remarks></command:example>"
    }
    $outputs = $Command.OutputType | ForEach-Object { "<command:returnValue><dev:type><maml:name>$($_.Name)</maml:name></dev:type></command:returnValue>" }

    '<command:command>'
    "<command:details><command:name>$($Command.Name)</command:name><command:verb>$($Command.Verb)</command:verb><command:noun>$($Command.Noun)</command:noun>"
    "<maml:description>$(Format-Paragraphs $synopsis)</maml:description></command:details><maml:description>$(Format-Paragraphs $description)</maml:description>"
    "<command:syntax><command:syntaxItem><maml:name>$($Command.Name)</maml:name>$parameters</command:syntaxItem></command:syntax>"
    "<command:parameters>$parameters</command:parameters><command:returnValues>$outputs</command:returnValues><command:examples>$examples</command:examples>"
    '</command:command>'
}

$schema = 'http://schemas.microsoft.com/maml'
$folder = New-Item (Join-Path (Split-Path $Manifest) 'en-US') -ItemType Directory -Force
@(
    '<?xml version="1.0" encoding="utf-8"?>'
    "<helpItems schema='maml' xmlns='http://msh' xmlns:maml='$schema/2004/10' xmlns:command='$schema/dev/command/2004/10' xmlns:dev='$schema/dev/2004/10'>"
    $module.ExportedCmdlets.Values | ForEach-Object { Format-Command $_ }
    '</helpItems>'
) | Set-Content "$folder/MmnG.PowerShell.dll-Help.xml"
