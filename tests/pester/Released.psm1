Import-Module "$PSScriptRoot/Outputs.psm1"

$PSDefaultParameterValues = @{ '*:WarningAction' = 'Ignore'; '*:ErrorAction' = 'Stop' }

function Import-StoredRow([IO.FileInfo] $File) {
    $File.Extension -eq '.csv' ? (Import-Csv $File) : (Import-Clixml $File)
}

# The start of a row from a CSV file stays text, so it is made a date, as that from Clixml is.
function Format-Measure([object[]] $Rows, [string[]] $More = @()) {
    $start = @{ Name = 'Start'; Expression = { [datetime]::Parse($_.Start.ToString(), [cultureinfo]'en-US') } }
    $columns = $start, 'Queue', 'Calls', 'Agents', 'ServiceLevel', 'AbandonProbability' + $More
    Format-Row ($Rows | Select-Object $columns)
}

# The lines of the report that hold the figures of the rows. Its other wording is the snapshot's to hold.
function Get-ReportFigure([object[]] $Rows, [object[]] $Patience, [string] $Folder) {
    $Rows | Export-MmnGReport "$Folder/stored.html" -Patience $Patience
    $tableRow = ' \| '
    $headline = '^(Peak agents|Agent-hours|Service level|Abandonment) \d'
    $sentence = '^(The targets|The agents|That is for|The shifts take|They give)'
    (Get-ReportText "$Folder/stored.html") -match "$tableRow|$headline|$sentence"
}

function Get-WorkbookFigure([object[]] $Rows, [string] $Folder) {
    $Rows | Export-MmnGWorkbook "$Folder/stored.xlsx"
    (Get-WorkbookText "$Folder/stored.xlsx") -notmatch '^(Notes|Whole centre) ' -match '\|.*\d'
}

# Pipes a stored file into each cmdlet that takes its kind of row, with the patience file beside it, and gives the answers as lines.
function Get-StoredAnswer([IO.FileInfo] $File, [string] $Folder) {
    $patience = Import-MmnGPatience "$($File.Directory)/patience.json"
    if ($File.BaseName -eq 'patience') {
        return Format-Row $patience Queue, Calls, Delayed, Abandoned, Ties, BalkProbability, G0, MedianSeconds, TailStartSeconds
    }

    $rows = @(Import-StoredRow $File)

    if ($File.BaseName -ne 'shifts') {
        '# staffing'
        $staffing = $rows | Find-MmnGStaffing -Patience $patience -ServiceLevel 90% -Shrinkage 20%
        Format-Measure $staffing ScheduledAgents
    }
    if ($File.BaseName -notin 'shifts', 'forecast') {
        '# performance'
        Format-Measure ($rows | Get-MmnGPerformance -Patience $patience)
        '# shifts'
        Format-Row ($rows | New-MmnGShiftSchedule -ShiftLength 2h) Start, End, Queue, People
    }
    '# report'
    Get-ReportFigure $rows $patience $Folder
    '# workbook'
    Get-WorkbookFigure $rows $Folder
}

Export-ModuleMember -Function Get-StoredAnswer
