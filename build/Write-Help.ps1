using namespace System.Management.Automation

<#
.SYNOPSIS
Writes what Get-Help reads: words from the cmdlets' page, syntax from the built cmdlets, and the topic about_MmnG.
#>
param(
    [Parameter(Mandatory)] [string] $Source,
    [Parameter(Mandatory)] [string] $Manifest
)

$ErrorActionPreference = 'Stop'
$module = Import-Module $Manifest -PassThru
$page = & "$PSScriptRoot/Read-CmdletDocs.ps1" $Source
$docs = $page.Sections

function Format-Text([string] $Text) { [Security.SecurityElement]::Escape($Text) }

function Format-Description([string[]] $Paragraphs) {
    $marked = $Paragraphs | ForEach-Object { "<maml:para>$(Format-Text $_)</maml:para>" }
    "<maml:description>$(-join $marked)</maml:description>"
}

function Format-Type([string] $Name) { "<dev:type><maml:name>$Name</maml:name></dev:type>" }

# A cmdlet's section gives a shared parameter only a few words, so the shared section's full ones come first.
function Find-Section([CmdletInfo] $Command, [string] $Parameter) {
    foreach ($name in $docs[$Command.Name].SharedAnchors + $Command.Name) {
        if ($docs[$name] -and $docs[$name].Parameters[$Parameter]) { return $name }
    }
    throw "$Source does not describe $($Command.Name) -$Parameter, in its own section or in one that it links to."
}

# In the order of the page, which names the main ones first.
function Get-Parameters([CmdletInfo] $Command) {
    $own = @($docs[$Command.Name].Parameters.Keys)
    $unknown = $own | Where-Object { -not $Command.Parameters.ContainsKey($_) }
    if ($unknown) { throw "$Source describes $($Command.Name) -$unknown, which does not exist." }

    $shared = $docs[$Command.Name].SharedAnchors | ForEach-Object { $docs[$_].Parameters.Keys }
    $order = $own + $shared
    $Command.ParameterSets[0].Parameters |
        Where-Object Name -NotIn ([Cmdlet]::CommonParameters) |
        Sort-Object { $order.IndexOf($_.Name) }
}

# Traffic is bound from columns by the cmdlets themselves, so its parameters carry no attribute that says so.
function Get-PipelineInput([CommandParameterInfo] $Parameter, [string] $Section) {
    if ($Parameter.ValueFromPipeline) { return 'True (ByValue)' }
    $isTraffic = $Section -eq 'describing-the-calls'
    if ($Parameter.ValueFromPipelineByPropertyName -or $isTraffic) { return 'True (ByPropertyName)' }
    'False'
}

# Duration or Share tells a reader more than Double does.
function Get-TypeName([CommandParameterInfo] $Parameter) {
    $type = [Nullable]::GetUnderlyingType($Parameter.ParameterType) ?? $Parameter.ParameterType
    $kind = $Parameter.Attributes | Where-Object { $_.GetType().Name -match '^(Duration|Share|Number)Attribute$' }
    if (-not $kind) { return $type.Name }
    $type.Name -replace 'Double', ($kind.GetType().Name -replace 'Attribute')
}

function Format-Choices([CommandParameterInfo] $Parameter) {
    $choices = $Parameter.Attributes.ValidValues | Where-Object { $_ }
    if (-not $choices) { return }
    '<command:parameterValueGroup>'
    $choices | ForEach-Object { "<command:parameterValue required='false'>$_</command:parameterValue>" }
    '</command:parameterValueGroup>'
}

function Format-Parameter([CmdletInfo] $Command, [CommandParameterInfo] $Parameter) {
    $section = Find-Section $Command $Parameter.Name
    $required = "$($Parameter.IsMandatory)".ToLowerInvariant()
    $wildcards = [bool]($Parameter.Attributes | Where-Object { $_ -is [SupportsWildcards] })
    $pipeline = Get-PipelineInput $Parameter $section
    $position = if ($Parameter.Position -ge 0) { $Parameter.Position } else { 'named' }
    $aliases = $Parameter.Aliases -join ', '
    $type = Get-TypeName $Parameter

    "<command:parameter required='$required' globbing='$wildcards' pipelineInput='$pipeline'"
    " position='$position' aliases='$aliases'>"
    "<maml:name>$($Parameter.Name)</maml:name>"
    Format-Description $docs[$section].Parameters[$Parameter.Name]
    Format-Choices $Parameter
    if ($type -ne 'SwitchParameter') {
        "<command:parameterValue required='true'>$type</command:parameterValue>"
    }
    Format-Type $type
    '</command:parameter>'
}

# The page sets its folders once. Get-Help shows an example alone, so each must set those that it uses.
function Add-Assignments([string] $Code) {
    $needed = @($page.Assignments | Where-Object { $Code.Contains($_.Split(' ')[0]) })
    $needed + $Code -join "`n"
}

function Format-Example([hashtable] $Example) {
    "<command:example><maml:title>$(Format-Text $Example.Title)</maml:title>"
    "<dev:code>$(Format-Text (Add-Assignments $Example.Code))</dev:code>"
    '<dev:remarks><maml:para /></dev:remarks></command:example>'
}

function Format-Command([CmdletInfo] $Command) {
    $name = $Command.Name
    $section = $docs[$name]
    if (-not $section) { throw "$Source does not describe $name." }
    $synopsis, $description = $section.Paragraphs
    $parameters = Get-Parameters $Command | ForEach-Object { -join (Format-Parameter $Command $_) }
    $examples = $section.Examples | ForEach-Object { -join (Format-Example $_) }
    $outputs = $Command.OutputType |
        ForEach-Object { "<command:returnValue>$(Format-Type $_.Name)</command:returnValue>" }

    '<command:command>'
    "<command:details><command:name>$name</command:name>"
    "<command:verb>$($Command.Verb)</command:verb><command:noun>$($Command.Noun)</command:noun>"
    Format-Description $synopsis
    '</command:details>'
    Format-Description $description
    "<command:syntax><command:syntaxItem><maml:name>$name</maml:name>$parameters</command:syntaxItem></command:syntax>"
    "<command:parameters>$parameters</command:parameters>"
    "<command:returnValues>$outputs</command:returnValues>"
    "<command:examples>$examples</command:examples>"
    '</command:command>'
}

$schema = 'http://schemas.microsoft.com/maml'
$folder = New-Item (Join-Path (Split-Path $Manifest) 'en-US') -ItemType Directory -Force
@(
    '<?xml version="1.0" encoding="utf-8"?>'
    "<helpItems schema='maml' xmlns='http://msh' xmlns:maml='$schema/2004/10'" +
    " xmlns:command='$schema/dev/command/2004/10' xmlns:dev='$schema/dev/2004/10'>"
    $module.ExportedCmdlets.Values | ForEach-Object { Format-Command $_ }
    '</helpItems>'
) | Set-Content "$folder/MmnG.PowerShell.dll-Help.xml"
Copy-Item (Join-Path (Split-Path $Source) 'about_MmnG.help.txt') $folder
