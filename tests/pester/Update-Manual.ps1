# Writes what the manual's examples print now into their text blocks. Read the difference, and mend the prose around it.
$ErrorActionPreference = 'Stop'
$root = Convert-Path "$PSScriptRoot/../.."
Import-Module "$root/MmnG.psd1", "$PSScriptRoot/Manual.psm1"
$PSStyle.OutputRendering = 'PlainText'

foreach ($entry in $ManualPages) {
    $path = Join-Path $root $entry.Page
    $folder = Join-Path ([IO.Path]::GetTempPath()) (New-Guid)
    $examples = Invoke-ManualPage $path "$root/MmnG.psd1" $folder -OnlyWithOutput:([bool]$entry.OnlyWithOutput)
    Remove-Item $folder -Recurse

    # The last comes first, so that a change moves none of the others.
    $text = Read-ManualPage $path
    foreach ($example in $examples | Where-Object { $_.Printed -cne $_.Shown } | Sort-Object Index -Descending) {
        if ($example.Shown) { $text = $text.Remove($example.Index, $example.Shown.Length).Insert($example.Index, $example.Printed) }
        else { Write-Warning "$($entry.Page) shows no output for`n$($example.Code)which prints`n$($example.Printed)" }
    }
    [IO.File]::WriteAllText($path, $text)
}
