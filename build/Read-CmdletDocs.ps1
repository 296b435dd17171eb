<#
.SYNOPSIS
Reads the cmdlets' page into sections by name: their paragraphs, parameters and examples.
#>
param([Parameter(Mandatory)] [string] $Path)

$sections = [ordered]@{}
foreach ($section in (Get-Content $Path -Raw) -replace '\r' -split '(?m)^## ' | Select-Object -Skip 1) {
    $heading, $body = $section -split '\n', 2
    $parameters = @{}
    [regex]::Matches($body, '(?m)^- `-(\w+)`: (.+)$') | ForEach-Object { $parameters[$_.Groups[1].Value] = $_.Groups[2].Value }
    $sections[($heading -split ':')[0]] = [pscustomobject]@{
        Paragraphs = @(($body -split '(?m)^(?:- |```|# )')[0].Trim() -split '\n\n' -replace '\n', ' ')
        Parameters = $parameters
        Examples   = @([regex]::Matches($body, '(?s)```powershell\n# (.+?)\n(.+?)\n```') | ForEach-Object { @{ Title = $_.Groups[1].Value; Code = $_.Groups[2].Value } })
    }
}
$sections
