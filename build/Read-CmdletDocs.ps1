<#
.SYNOPSIS
Reads the cmdlets' page: the lines that its examples need first, and its sections by their anchors.
#>
param([Parameter(Mandatory)] [string] $Path)

# A console cannot follow a link, so it is told where the page lies.
function ConvertTo-PlainText([string] $Markdown) {
    $Markdown -replace '\[([^\]]+)\]\(([\w-]+\.md)[^)]*\)', '"$1" (docs/$2 in the module''s folder)' -replace '\n', ' '
}

# The prose ends at the first list, example or heading.
function Read-Paragraphs([string] $Body) {
    $prose = ($Body -split '(?m)^(?:- |```|#+ )')[0].Trim()
    $prose -split '\n\n' | ForEach-Object { ConvertTo-PlainText $_ }
}

# Parameters that share an explanation stand in one item, with commas between them.
function Read-Parameters([string] $Body) {
    $parameters = [ordered]@{}
    foreach ($item in [regex]::Matches($Body, '(?m)^- (?:`-(?<name>\w+)`(?:, )?)+: (?<text>.+)$')) {
        $text = ConvertTo-PlainText $item.Groups['text'].Value
        foreach ($name in $item.Groups['name'].Captures.Value) { $parameters[$name] = $text }
    }
    $parameters
}

# A cmdlet's section links to the sections of the parameters that it shares with others.
function Read-SharedAnchors([string] $Body) {
    [regex]::Matches($Body, '\]\(#(?<anchor>[\w-]+)\)') | ForEach-Object { $_.Groups['anchor'].Value }
}

# An example's first line is a comment, which becomes its title.
function Read-Examples([string] $Body) {
    foreach ($block in [regex]::Matches($Body, '(?s)```powershell\n# (?<title>.+?)\n(?<code>.+?)\n```')) {
        @{ Title = $block.Groups['title'].Value; Code = $block.Groups['code'].Value }
    }
}

$page = (Get-Content $Path -Raw) -replace '\r'
$introduction, $bodies = $page -split '(?m)^### '
$sections = [ordered]@{}
foreach ($section in $bodies) {
    $heading, $body = $section -split '\n', 2
    $sections[$heading -replace ',' -replace ' ', '-'] = [pscustomobject]@{
        Paragraphs    = @(Read-Paragraphs $body)
        Parameters    = Read-Parameters $body
        SharedAnchors = @(Read-SharedAnchors $body)
        Examples      = @(Read-Examples $body)
    }
}

[pscustomobject]@{
    Assignments = @([regex]::Matches($introduction, '(?m)^\$\w+ = .+$').Value)
    Sections    = $sections
}
