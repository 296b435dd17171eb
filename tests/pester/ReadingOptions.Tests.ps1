Describe 'A reading option' {
    BeforeAll {
        # The least that makes a workbook: each sheet holds one call that hung up after the given wait.
        function New-Workbook([string] $Path, [Collections.Specialized.OrderedDictionary] $WaitBySheet) {
            $main = 'http://schemas.openxmlformats.org/spreadsheetml/2006/main'
            $office = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships'
            $package = 'http://schemas.openxmlformats.org/package/2006/relationships'
            $folder = New-Item "$Path.parts/xl/_rels" -ItemType Directory -Force | Split-Path
            $sheets = ''
            $links = ''
            $number = 0
            foreach ($name in $WaitBySheet.Keys) {
                $number++
                $sheets += "<sheet name='$name' sheetId='$number' r:id='s$number'/>"
                $links += "<Relationship Id='s$number' Type='$office/worksheet' Target='s$number.xml'/>"
                $rows = (Format-Row 'Wait', 'Outcome') + (Format-Row $WaitBySheet[$name], 'Abandoned')
                Set-Content "$folder/s$number.xml" "<worksheet xmlns='$main'><sheetData>$rows</sheetData></worksheet>"
            }
            $workbook = "<workbook xmlns='$main' xmlns:r='$office'><sheets>$sheets</sheets></workbook>"
            Set-Content "$folder/workbook.xml" $workbook
            Set-Content "$folder/_rels/workbook.xml.rels" "<Relationships xmlns='$package'>$links</Relationships>"
            [IO.Compression.ZipFile]::CreateFromDirectory("$Path.parts", $Path)
        }

        function Format-Row([string[]] $Cells) {
            $texts = $Cells | ForEach-Object { "<c t='inlineStr'><is><t>$_</t></is></c>" }
            "<row>$(-join $texts)</row>"
        }
    }

    It '-Worksheet picks a sheet by name or by number' {
        $book = "$TestDrive/week.xlsx"
        New-Workbook $book ([ordered]@{ Monday = 11; Tuesday = 22; Wednesday = 33 })
        Get-FailureId { Import-MmnGCallLog $book } | Should -Be 'AmbiguousWorksheet'
        (Import-MmnGCallLog $book -Worksheet Tuesday).WaitSeconds | Should -Be 22
        (Import-MmnGCallLog $book -Worksheet 3).WaitSeconds | Should -Be 33
    }

    It '-DateFormat reads stamps in each of its formats' {
        Set-Content TestDrive:/dates.csv @(
            'Arrival,Wait,Outcome'
            '26/03/02 09:15:00,5,Served'
            '04032026 1030,5,Served'
        )
        $calls = Import-MmnGCallLog TestDrive:/dates.csv -DateFormat 'yy/MM/dd HH:mm:ss', 'ddMMyyyy HHmm'
        $calls.Arrival | Should -Be ([datetime]'2026-03-02 09:15'), ([datetime]'2026-03-04 10:30')
    }

    It '-QueueColumn and -AgentColumn outrank the columns of those names' {
        Set-Content TestDrive:/names.csv @(
            'Wait,Outcome,Queue,Agent,Desk,Who'
            '5,Served,7001,12,Sales,A1'
        )
        $call = Import-MmnGCallLog TestDrive:/names.csv -QueueColumn Desk -AgentColumn Who
        $call.Queue | Should -Be 'Sales'
        $call.Agent | Should -Be 'A1'
    }

    It '-TransferColumn ends the handling of a call that has that stamp' {
        Set-Content TestDrive:/stamps.csv @(
            'Arrival,Answer,End,Passed'
            '2026-03-02 09:00:00,2026-03-02 09:00:10,2026-03-02 09:10:10,2026-03-02 09:01:40'
            '2026-03-02 09:20:00,2026-03-02 09:20:10,2026-03-02 09:25:10,'
        )
        $stamps = @{ ArrivalColumn = 'Arrival'; AnswerColumn = 'Answer'; EndColumn = 'End' }
        (Import-MmnGCallLog TestDrive:/stamps.csv @stamps).HandleTimeSeconds | Should -Be 600, 300
        (Import-MmnGCallLog TestDrive:/stamps.csv @stamps -TransferColumn Passed).HandleTimeSeconds | Should -Be 90, 300
    }

    It '-IdleGap of <Gap> has the agent on duty for <Minutes> minutes' -ForEach @(
        @{ Gap = '1m'; Minutes = 5 + 5 + 5 }
        @{ Gap = '14m59s'; Minutes = 12 + 5 }
        @{ Gap = '15m'; Minutes = 32 }
    ) {
        # Three calls of 5 minutes, with gaps of 2 and 15 minutes.
        Set-Content TestDrive:/duty.csv @(
            'Arrival,Wait,Outcome,HandleTime,Agent'
            '2026-03-02 09:00:00,0,Served,300,A1'
            '2026-03-02 09:07:00,0,Served,300,A1'
            '2026-03-02 09:27:00,0,Served,300,A1'
        )
        $hour = Measure-MmnGInterval TestDrive:/duty.csv -Interval 1h -IdleGap $Gap | Where-Object Calls -GT 0
        Assert-Near $hour.Agents ($Minutes / 60)
    }
}

Describe '-Format' {
    It 'finds a vendor for each allowed value, in any case' {
        $allowed = (Get-Command Import-MmnGCallLog).Parameters.Format.Attributes.ValidValues
        $allowed.Count | Should -BeGreaterThan 4
        foreach ($name in $allowed) {
            $rows = [pscustomobject]@{ Colour = 'red'; Size = 'large' }
            Get-FailureId { $rows | Import-MmnGCallLog -Format $name.ToUpper() } | Should -Be 'MissingColumn'
        }
    }
}

Describe '-Encoding Default' {
    It 'reads <_> as no option does' -ForEach 'utf-8', 'windows-1252' {
        $queue = "B$([char]0xFC)ro"
        [IO.File]::WriteAllBytes("$TestDrive/default.csv", [Text.Encoding]::GetEncoding($_).GetBytes("Queue,Calls`n$queue,5`n"))

        (Import-MmnGInterval "$TestDrive/default.csv" -Encoding Default -WarningAction Ignore).Queue | Should -Be $queue
    }
}
