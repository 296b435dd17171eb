<#
.SYNOPSIS
Writes the format views from their short description.
#>
param(
    [Parameter(Mandatory)] [string] $Source,
    [Parameter(Mandatory)] [string] $Destination
)

# The property * stands for whichever carried columns name the row.
$rowName = '($(if ($_.Start -is [datetime]) { $_.Start.ToString(''yyyy-MM-dd HH\:mm'') } else { $_.Start }), ' +
    '($_.DayOfWeek -replace ''^(...).*'', ''$1''), ($_.TimeOfDay -replace ''^(..:..):00$'', ''$1''), $_.Time, $_.Queue) -match ''.'' -join '' '''

function Format-View([string] $TypeName, [string[]] $Columns) {
    $headers, $items = '', ''
    foreach ($column in $Columns) {
        $label, $property, $width, $format = $column -split ' \| ' | ForEach-Object { [Security.SecurityElement]::Escape($_) }
        $alignment = if ($format -like '0*') { 'Right' } else { 'Left' }
        $headers += "<TableColumnHeader><Label>$label</Label><Width>$width</Width><Alignment>$alignment</Alignment></TableColumnHeader>"
        $value = if ($property -eq '*') { "<ScriptBlock>Set-StrictMode -Off; $rowName</ScriptBlock>" } else { "<PropertyName>$property</PropertyName>" }
        $items += "<TableColumnItem>$value$(if ($format) { "<FormatString>{0:$format}</FormatString>" })</TableColumnItem>"
    }
    "<View><Name>$TypeName</Name><ViewSelectedBy><TypeName>$TypeName</TypeName></ViewSelectedBy><TableControl><TableHeaders>$headers</TableHeaders>" +
    "<TableRowEntries><TableRowEntry><TableColumnItems>$items</TableColumnItems></TableRowEntry></TableRowEntries></TableControl></View>"
}

$views = (Import-PowerShellDataFile $Source).GetEnumerator() | Sort-Object Key | ForEach-Object { Format-View $_.Key $_.Value }
'<?xml version="1.0" encoding="utf-8"?>', '<Configuration><ViewDefinitions>', $views, '</ViewDefinitions></Configuration>' | Set-Content $Destination
