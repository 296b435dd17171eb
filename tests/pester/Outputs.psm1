# Turns rows, reports and workbooks into lines of text, and compares those with lines that were recorded.

# Twelve digits keep a record short, and are well within the tolerance of Compare-Record.
function Format-Value([object] $Value) {
    if ($Value -is [double]) { return $Value.ToString('G12', [cultureinfo]::InvariantCulture) }
    if ($Value -is [datetime]) { return $Value.ToString('s') }
    "$Value"
}

# A header and a line for each row, with bars between the cells.
function Format-Row([object[]] $Rows, [string[]] $Columns = $Rows[0].PSObject.Properties.Name) {
    $Columns -join '|'
    foreach ($row in $Rows) {
        $cells = foreach ($column in $Columns) {
            $property = $row.PSObject.Properties[$column]
            $property ? (Format-Value $property.Value) : '(no such column)'
        }
        $cells -join '|'
    }
}

# A line for each heading, paragraph, table row and chart.
function Get-ReportText([string] $Path) {
    $body = (Get-Content $Path -Raw) -replace '(?s)<head>.*</head>' -replace '\s+', ' '
    $blocks = $body -replace '</t[dh]>(?!\s*</tr>)', ' |' -split '</(?:h\d|p|tr|li|dd|figcaption|caption|figure)>'
    foreach ($block in $blocks) {
        $text = ($block -replace '<[^>]*>', ' ' -replace ' +', ' ').Trim()
        if ($text) { [Net.WebUtility]::HtmlDecode($text) }
    }
}

function Read-Part([IO.Compression.ZipArchive] $Zip, [string] $Name) {
    [xml][IO.StreamReader]::new($Zip.GetEntry("xl/$Name.xml").Open()).ReadToEnd()
}

function Format-Cell([Xml.XmlElement] $Cell) {
    if ($Cell['is']) { return $Cell.InnerText }
    $value = $Cell['v'].InnerText
    if ($value -and $Cell.GetAttribute('t') -in '', 'n') { $value = Format-Value ([double]$value) }
    $Cell['f'] ? "$value (=$($Cell['f'].InnerText))" : "$value"
}

# A line for each row that has a value, led by its sheet and number. A formula follows its value.
function Get-WorkbookText([string] $Path) {
    $zip = [IO.Compression.ZipFile]::OpenRead((Convert-Path $Path))
    try {
        $names = @((Read-Part $zip workbook).workbook.sheets.sheet.name)
        foreach ($number in 1..$names.Count) {
            foreach ($row in (Read-Part $zip "worksheets/sheet$number").worksheet.sheetData.row) {
                $cells = [string[]]::new(26)
                foreach ($cell in $row.ChildNodes) {
                    $cells[$cell.GetAttribute('r')[0] - [char]'A'] = Format-Cell $cell
                }
                $text = ($cells -join '|').TrimEnd('|')
                if ($text) { "$($names[$number - 1]) $($row.r): $text" }
            }
        }
    }
    finally { $zip.Dispose() }
}

# Processors differ in the last digits of a result, so numbers need only agree within 1e-9 of their size.
function Test-SameLine([string] $Recorded, [string] $Actual) {
    $number = '(\d+(?:\.\d+)?(?:E[-+]\d+)?)'
    $recordedParts = $Recorded -csplit $number
    $actualParts = $Actual -csplit $number
    if ($recordedParts.Count -ne $actualParts.Count) { return $false }

    foreach ($i in 0..($recordedParts.Count - 1)) {
        if ([string]::Equals($recordedParts[$i], $actualParts[$i])) { continue }
        $isNumber = $i % 2 -eq 1
        if (-not $isNumber) { return $false }
        $expected = [double]$recordedParts[$i]
        if ([math]::Abs([double]$actualParts[$i] - $expected) -gt 1e-9 * $expected) { return $false }
    }
    $true
}

# Describes each line that differs from the record, and gives nothing if all agree.
function Compare-Record([string[]] $Recorded, [string[]] $Actual) {
    if (-not $Recorded) { throw 'The record is empty.' }
    if ($Recorded.Count -ne $Actual.Count) { "$($Recorded.Count) lines were recorded, and $($Actual.Count) came." }
    if (-not $Actual) { return }

    foreach ($i in 0..([math]::Min($Recorded.Count, $Actual.Count) - 1)) {
        if ([string]::Equals($Recorded[$i], $Actual[$i]) -or (Test-SameLine $Recorded[$i] $Actual[$i])) { continue }
        "Line $($i + 1)`n  was: $($Recorded[$i])`n  now: $($Actual[$i])"
    }
}

function Assert-Record([string[]] $Recorded, [string[]] $Actual) {
    $differences = @(Compare-Record $Recorded $Actual)
    if ($differences) { throw ($differences | Select-Object -First 4) -join "`n" }
}

Export-ModuleMember -Function Format-Row, Get-ReportText, Get-WorkbookText, Compare-Record, Assert-Record
