<#
.SYNOPSIS
Reads the cmdlets' page into sections by name: their paragraphs, parameters and examples.
#>
param([Parameter(Mandatory)] [string] $Path)

# The prose ends at the first list, example or heading.
function Read-Paragraphs([string] $Body) {
    $prose = ($Body -split '(?m)^(?:- |```|# )')[0].Trim()
    $prose -split '\n\n' -replace '\n', ' '
}

function Read-Parameters([string] $Body) {
    $parameters = @{}
    foreach ($item in [regex]::Matches($Body, '(?m)^- `-(?<name>\w+)`: (?<text>.+)$')) {
        $parameters[$item.Groups['name'].Value] = $item.Groups['text'].Value
    }
    $parameters
}

# An example's first line is a comment, which becomes its title.
function Read-Examples([string] $Body) {
    foreach ($block in [regex]::Matches($Body, '(?s)```powershell\n# (?<title>.+?)\n(?<code>.+?)\n```')) {
        @{ Title = $block.Groups['title'].Value; Code = $block.Groups['code'].Value }
    }
}

$page = (Get-Content $Path -Raw) -replace '\r'
$sections = [ordered]@{}
foreach ($section in $page -split '(?m)^## ' | Select-Object -Skip 1) {
    $heading, $body = $section -split '\n', 2
    $name = ($heading -split ':')[0]
    $sections[$name] = [pscustomobject]@{
        Paragraphs = @(Read-Paragraphs $body)
        Parameters = Read-Parameters $body
        Examples   = @(Read-Examples $body)
    }
}
$sections
