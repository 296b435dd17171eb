<#
.SYNOPSIS
Writes the format views from their short description.
#>
param(
    [Parameter(Mandatory)] [string] $Source,
    [Parameter(Mandatory)] [string] $Destination
)

# The property * stands for whichever carried columns name the row.
$nameParts = @(
    '$(if ($_.Start -is [datetime]) { $_.Start.ToString(''yyyy-MM-dd HH\:mm'') } else { $_.Start })'
    '($_.DayOfWeek -replace ''^(...).*'', ''$1'')'
    '($_.TimeOfDay -replace ''^(..:..):00$'', ''$1'')'
    '$_.Time'
    '$_.Queue'
    '$(if ($_.RowKind -eq ''Cover'' -and $_.Queues) { $_.Team })'
)
$rowName = "($($nameParts -join ', ')) -match '.' -join ' '"

# The paper's own short names, QD and ED, and QedBlk fit a narrow column.
$shortMethod = '$_.Method -replace ''^(.).*Driven$'', ''$1D'' -replace ''Balking'', ''Blk'''
$scripts = @{ '*' = $rowName; Method = $shortMethod }

# A column is described as "label | property | width | format".
function Read-Column([string] $Description) {
    $fields = $Description -split ' \| ' | ForEach-Object { [Security.SecurityElement]::Escape($_) }
    @{ Label = $fields[0].Replace('~', '&#10;'); Property = $fields[1]; Width = $fields[2]; Format = $fields[3] }
}

function Format-Header([hashtable] $Column) {
    $isNumber = $Column.Format -match '^[+]?0'
    $alignment = if ($isNumber) { 'Right' } else { 'Left' }
    '<TableColumnHeader>'
    "<Label>$($Column.Label)</Label><Width>$($Column.Width)</Width><Alignment>$alignment</Alignment>"
    '</TableColumnHeader>'
}

function Format-Item([hashtable] $Column) {
    '<TableColumnItem>'
    if ($scripts.ContainsKey($Column.Property)) {
        "<ScriptBlock>Set-StrictMode -Off; $($scripts[$Column.Property])</ScriptBlock>"
    }
    else {
        "<PropertyName>$($Column.Property)</PropertyName>"
    }
    if ($Column.Format) {
        "<FormatString>{0:$($Column.Format)}</FormatString>"
    }
    '</TableColumnItem>'
}

function Format-TableControl([hashtable[]] $Columns) {
    '<TableControl><TableHeaders>'
    $Columns | ForEach-Object { Format-Header $_ }
    '</TableHeaders><TableRowEntries><TableRowEntry><Wrap/><TableColumnItems>'
    $Columns | ForEach-Object { Format-Item $_ }
    '</TableColumnItems></TableRowEntry></TableRowEntries></TableControl>'
}

function Format-ListControl([hashtable[]] $Columns) {
    '<ListControl><ListEntries><ListEntry><ListItems>'
    $Columns | ForEach-Object { "<ListItem><PropertyName>$($_.Property)</PropertyName></ListItem>" }
    '</ListItems></ListEntry></ListEntries></ListControl>'
}

# Columns without widths make a list.
function Format-View([string] $TypeName, [string[]] $Descriptions) {
    $columns = $Descriptions | ForEach-Object { Read-Column $_ }
    "<View><Name>$TypeName</Name><ViewSelectedBy><TypeName>$TypeName</TypeName></ViewSelectedBy>"
    if ($columns[0].Width) { Format-TableControl $columns } else { Format-ListControl $columns }
    '</View>'
}

$views = (Import-PowerShellDataFile $Source).GetEnumerator() | Sort-Object Key
@(
    '<?xml version="1.0" encoding="utf-8"?>'
    '<Configuration><ViewDefinitions>'
    $views | ForEach-Object { -join (Format-View $_.Key $_.Value) }
    '</ViewDefinitions></Configuration>'
) | Set-Content $Destination
