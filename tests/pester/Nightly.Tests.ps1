BeforeAll {
    $job = "$ModuleFolder/examples/Invoke-NightlyStaffing.ps1"
    $cases = "$PSScriptRoot/../data/cases/logs"
    $header = 'CallId,Arrival,Queue,Wait,Outcome,HandleTime'

    # In this process, since starting another for each case would take most of the time.
    function Invoke-Job([string] $Today, [string] $ClosedOn, [string] $Settings) {
        $options = @{}
        if ($Settings) {
            $options.Settings = "$TestDrive/settings.psd1"
            Set-Content $options.Settings $Settings
        }
        $console, $errors = [Console]::Error, [IO.StringWriter]::new()
        $global:LASTEXITCODE = 0
        [Console]::SetError($errors)
        try { $printed = & $job $logs $out $ClosedOn $Today @options 3>&1 } finally { [Console]::SetError($console) }
        [pscustomobject]@{ ExitCode = $LASTEXITCODE; Errors = "$errors"; Printed = $printed -join "`n" }
    }

    function Assert-Passed([Parameter(ValueFromPipeline)] [psobject] $Run) {
        $Run.ExitCode | Should -Be 0 -Because $Run.Errors
    }

    function Get-Rows { Import-Csv -LiteralPath "$out/staffing.csv" }

    # Whether the workbook has the text, and whether the report has.
    function Test-Noted([string] $Text) {
        $workbook = [IO.Compression.ZipFile]::OpenRead("$out/staffing.xlsx")
        try { $parts = $workbook.Entries.ForEach{ [IO.StreamReader]::new($_.Open()).ReadToEnd() } }
        finally { $workbook.Dispose() }
        "$parts".Contains($Text)
        [IO.File]::ReadAllText("$out/report.html").Contains($Text)
    }

    function Get-Outputs {
        Get-ChildItem -LiteralPath $out -Recurse -Force | ForEach-Object {
            $_.PSIsContainer ? $_.Name : "$($_.Name) $((Get-FileHash -LiteralPath $_.FullName).Hash)"
        }
    }

    function Copy-Case([string] $Name) {
        Get-ChildItem "$cases/$Name" | ForEach-Object { [IO.File]::Copy($_.FullName, "$logs/$($_.Name)") }
    }

    function Set-EarlierOutputs([string[]] $Names = @('staffing.csv', 'staffing.xlsx', 'report.html')) {
        $Names | ForEach-Object { Set-Content -LiteralPath "$out/$_" "The earlier $_" }
    }
}

Describe 'The nightly job' {
    BeforeEach {
        $root = "$TestDrive/[a] $(New-Guid)"
        $logs, $out = 'logs', 'out' | ForEach-Object { [IO.Directory]::CreateDirectory("$root/$_").FullName }
    }

    It 'adds shifts when it is given their length' {
        Copy-Case nightly-rare
        Invoke-Job 2026-03-09 -Settings "@{ ShiftLength = '8h', '4h' }" | Assert-Passed
        Test-Noted 'Paid hours' | Should -Be $true, $true
        (Invoke-Job 2026-03-09 -Settings '@{ ShiftLength = 8 }').Errors | Should -BeLike '*write 8 hours as 8h*'
        Invoke-Job 2026-03-09 | Assert-Passed
        Test-Noted 'Paid hours' | Should -Be $false, $false
    }

    It 'staffs a queue of one call, and warns of the short history' {
        Copy-Case nightly-rare
        $run = Invoke-Job 2026-03-09
        $run | Assert-Passed
        $run.Printed | Should -Match 'history is short'
        Test-Noted 'history is short' | Should -Be $true, $true
        $rows = Get-Rows
        $rows.Queue | Sort-Object -Unique | Should -Be 'Rare', 'Sales'
        $rows.Date | Select-Object -Unique | Should -Be (10..16).ForEach{ "2026-03-$_" }
        $rows[0].PSObject.Properties.Name -join ' ' | Should -BeExactly ('Date DayOfWeek TimeOfDay Queue IntervalSeconds ' +
            'Calls CallsStandardDeviation HandleTimeSeconds Agents ScheduledAgents ServiceLevel AbandonProbability')

        # Each day of the case has a call a minute from 09:00 to 10:00.
        $first = $rows | Where-Object Queue -EQ Sales | Where-Object Agents -NE 0 | Select-Object -First 1
        "$($first.DayOfWeek) $($first.TimeOfDay)" | Should -Be 'Tuesday 09:00:00'
        Assert-Near $first.Calls 30 0.03
        (Get-ChildItem -LiteralPath $out -Force).Name | Should -Be 'plans', 'report.html', 'staffing.csv', 'staffing.xlsx'
    }

    It 'fails on a recent fault that the year would hide' {
        Copy-Case nightly-rare
        $good = Get-Content -LiteralPath "$logs/calls-2026-03-08.csv"
        foreach ($day in 1..90) {
            $date = ([datetime]'2026-02-01').AddDays(-$day).ToString('yyyy-MM-dd')
            Set-Content -LiteralPath "$logs/$date.csv" ($good -replace '2026-03-08', $date)
        }
        $instant = (0..59).ForEach{ "x$_,2026-03-08 12:$($_.ToString('00')):00,Sales,0,Abandoned," }
        Set-Content -LiteralPath "$logs/extra.csv" (@($header) + $instant)
        (Test-MmnGCallLog -LiteralPath (Get-ChildItem -LiteralPath $logs).FullName).Severity | Should -Not -Contain Error
        (Invoke-Job 2026-03-09).Errors | Should -BeLike '*InstantHangUps*'
    }

    It 'fails when the last file repeats the day before' {
        Copy-Case nightly-stale
        $run = Invoke-Child '-File', $job, $logs, $out, '-Today', '2026-03-09'
        $run.ExitCode | Should -Be 1
        $run.Errors | Should -BeLike '*no calls of 2026-03-08*'
        Get-Outputs | Should -BeNullOrEmpty
    }

    It 'needs no calls of <Case>' -ForEach @(
        @{ Case = 'a holiday'; Settings = "@{ Holiday = '2026-03-08' }"; ClosedOn = ''; Days = 7 }
        @{ Case = 'a closed weekday'; Settings = ''; ClosedOn = 'Saturday,Sunday'; Days = 5 }
        @{ Case = 'a closed date'; Settings = ''; ClosedOn = '2026-03-08,2026-03-11'; Days = 6 }
    ) {
        Copy-Case nightly-stale
        Invoke-Job 2026-03-09 $ClosedOn $Settings | Assert-Passed
        (Get-Rows).Date | Select-Object -Unique | Should -HaveCount $Days
    }

    It 'finds logs anywhere and under any name, counts a copy once, and ignores today' {
        Copy-Case nightly-rare
        Invoke-Job 2026-03-09 | Assert-Passed
        $expected = Get-Content -LiteralPath "$out/staffing.csv"

        $deep = [IO.Directory]::CreateDirectory("$logs/2026/March").FullName
        [IO.File]::Move("$logs/calls-2026-03-08.csv", "$deep/export")
        [IO.File]::Copy("$logs/calls-2026-03-07.csv", "$deep/calls.csv.bak")
        Set-Content -LiteralPath "$logs/README.md" 'The exports of the phone system'
        $today = (1..50).ForEach{ "$_,2026-03-09 09:00:$($_.ToString('00')),Sales,0,Abandoned," }
        Set-Content -LiteralPath "$logs/calls-2026-03-01.csv" (@($header) + $today)
        Invoke-Job 2026-03-09 | Assert-Passed
        Get-Content -LiteralPath "$out/staffing.csv" | Assert-Same $expected
    }

    It 'neither reads nor touches stored patience, nor reads its outputs, in <Folder>' -ForEach @(
        @{ Folder = '.' }, @{ Folder = 'staffing' }
    ) {
        Copy-Case nightly-rare
        $out = "$logs/$Folder"
        $stored = "$([IO.Directory]::CreateDirectory("$out/patience"))/2026-03-02.json"
        [IO.File]::Copy("$PSScriptRoot/../data/patience-v1.json", $stored)
        Set-EarlierOutputs
        Invoke-Job 2026-03-09 | Assert-Passed
        (Get-FileHash -LiteralPath $stored).Hash | Should -Be (Get-FileHash "$PSScriptRoot/../data/patience-v1.json").Hash
    }

    It 'takes its targets, grouping and reading options from the settings' {
        Copy-Case nightly-rare
        $settings = "@{ GroupBy = `$null; Reading = @{ WrapUp = '1m' }; Targets = @{ ServiceLevel = '99%' } }"
        Invoke-Job 2026-03-09 -Settings $settings | Assert-Passed
        $busy = Get-Rows | Where-Object Calls -NE 0
        $busy.Queue | Select-Object -Unique | Should -Be ''
        Assert-Near $busy[0].HandleTimeSeconds 300 0.01
        ($busy.ServiceLevel | Measure-Object -Minimum).Minimum | Should -BeGreaterOrEqual 0.99
    }

    It 'writes a name that looks like a formula as text, and the same in any culture' {
        Copy-Case nightly-rare
        Use-Culture fi-FI { Invoke-Job 2026-03-09 -Settings "@{ Reading = @{ QueueGroup = @{ '=1+1' = '*' } } }" } |
            Assert-Passed
        (Get-Rows).Queue | Select-Object -Unique | Should -Be "'=1+1"
        (Get-Rows).TimeOfDay | Should -Contain '09:30:00'
    }

    It 'fails on <Case>, and leaves the earlier outputs' -ForEach @(
        @{ Case = 'a missing log'; Today = '2026-03-10'; Message = '*no calls of 2026-03-09*' }
        @{ Case = 'a log without calls'; Today = '2026-03-10'; Log = @(''); Message = '*no calls of 2026-03-09*' }
        @{ Case = 'a bad log'; Log = '1,2026-03-08 12:00:00,Sales,-4,Served,60'; Message = '*extra.csv*line 2*-4*' }
        @{
            Case    = 'an Error finding'
            Log     = (0..59).ForEach{ "$($_ + 1),2026-03-08 12:$($_.ToString('00')):00,Sales,0,Abandoned," }
            Message = '*InstantHangUps*'
        }
        @{ Case = 'an unknown setting'; Settings = '@{ Holidays = @() }'; Message = "*'Holidays'*no setting*is Holiday.*" }
        @{ Case = 'an unknown target'; Settings = '@{ Targets = @{ MaxAbandn = 0.1 } }'; Message = '*Targets*is MaxAbandon.*' }
        @{ Case = 'a last day'; Settings = "@{ Reading = @{ To = '2026-03-08' } }"; Message = '*sets To itself*' }
        @{ Case = 'an unknown format'; Settings = "@{ Reading = @{ Format = 'Morse' } }"; Message = '*Morse*Asterisk*' }
        @{ Case = 'a holiday that reads both ways'; Settings = "@{ Holiday = '03/04/2026' }"; Message = '*yyyy-MM-dd*' }
        @{ Case = 'a misspelt weekday'; ClosedOn = 'Sundya'; Message = '*Sundya*' }
        @{
            Case     = 'an open weekday without any calls'
            Settings = "@{ Reading = @{ ExcludeDate = '2026-03-04' } }"
            Message  = '*no calls on Wednesday*'
        }
    ) {
        Copy-Case nightly-rare
        if ($_.ContainsKey('Log')) { Set-Content -LiteralPath "$logs/extra.csv" (@($header) + $Log) }
        Set-EarlierOutputs
        $before = Get-Outputs
        $run = Invoke-Job ($_.Today ?? '2026-03-09') $_.ClosedOn $_.Settings
        $run.ExitCode | Should -Be 1
        $run.Errors | Should -BeLike $Message
        Get-Outputs | Should -Be $before
    }

    It 'takes back what it has swapped in when <Locked> is locked' -ForEach @(
        @{ Locked = 'staffing.xlsx'; Earlier = 'staffing.csv', 'staffing.xlsx', 'report.html' }
        @{ Locked = 'staffing.csv'; Earlier = 'staffing.csv', 'report.html' }
    ) {
        Copy-Case nightly-rare
        Set-EarlierOutputs $Earlier
        $before = Get-Outputs
        $lock = [IO.File]::Open("$out/$Locked", 'Open', 'ReadWrite', 'None')
        try { $run = Invoke-Job 2026-03-09 } finally { $lock.Dispose() }
        $run.ExitCode | Should -Be 1
        $run.Errors | Should -BeLike "*Close it*$Locked*"
        Get-Outputs | Should -Be $before
    }

    It 'replaces the target of a link, and keeps the link' -Skip:$IsWindows {
        Copy-Case nightly-rare
        Set-EarlierOutputs 'report.html'
        $elsewhere = New-Item "$TestDrive/elsewhere" -ItemType Directory
        Set-Content "$elsewhere/week.csv" earlier
        $null = [IO.File]::CreateSymbolicLink("$out/staffing.csv", "$elsewhere/week.csv")
        Invoke-Job 2026-03-09 | Assert-Passed
        [IO.FileInfo]::new("$out/staffing.csv").LinkTarget | Should -Be "$elsewhere/week.csv"
        (Get-Rows)[0].Date | Should -Be '2026-03-10'
        (Get-ChildItem $elsewhere).Name | Should -Be week.csv
    }

    It 'runs as a copy beside the example settings, with the module installed elsewhere' {
        $installed = (New-Item "$TestDrive/modules/MmnG" -ItemType Directory).FullName
        Copy-Item "$ModuleFolder/MmnG.ps[dm]1", "$ModuleFolder/bin" $installed -Recurse
        Copy-Item $job, "$ModuleFolder/examples/NightlySettings.psd1" (New-Item "$TestDrive/job" -ItemType Directory)
        Copy-Case nightly-rare
        $run = Invoke-Child -Folder "$TestDrive/job" -Environment @{ PSModulePath = "$TestDrive/modules" } -Arguments @(
            '-File', 'Invoke-NightlyStaffing.ps1', $logs, 'new', '-Today', '2026-03-09', '-Settings', 'NightlySettings.psd1')
        $run | Assert-Passed
        "$TestDrive/job/new/staffing.xlsx" | Should -Exist
    }

    Context 'as a cmdlet' {
        BeforeEach {
            Copy-Case nightly-rare
            $night = @{ LogFolder = $logs; OutputFolder = $out; Today = '2026-03-09'; WarningAction = 'Ignore' }
        }

        It 'sums up what it wrote, with the closed days as <Case>' -ForEach @(
            @{ Case = 'one text'; ClosedOn = 'Sat,Sun' }, @{ Case = 'a list'; ClosedOn = 'Sat', 'Sun' }
        ) {
            $summary = Invoke-MmnGStaffingJob @night -ClosedOn $ClosedOn -Settings @{ Days = 6 }
            $summary.From, $summary.To | Should -Be ([datetime]'2026-03-10'), ([datetime]'2026-03-13')
            Assert-Near $summary.Calls (Get-Rows | Measure-Object Calls -Sum).Sum 1e-6
            $summary.AgentHours | Should -Be ((Get-Rows | Measure-Object Agents -Sum).Sum / 2)
            $summary.ScheduledHours | Should -Be ((Get-Rows | Measure-Object ScheduledAgents -Sum).Sum / 2)
            $summary.Warnings -match 'history is short' | Should -HaveCount 1
            $summary.Files | Should -HaveCount 4
            $summary.Files.ForEach{ Test-Path -LiteralPath $_ } | Should -Not -Contain $false
        }

        It 'staffs as the cmdlets do one by one, and takes their aliases' {
            $targets = @{ MaxASA = '15s'; WithinSeconds = 30; Shrinkage = '20%'; Fractional = $true }
            $edit = @{ From = '2026-03-11'; Queue = 'S*'; CallsFactor = 2 }
            $null = Invoke-MmnGStaffingJob @night -Settings @{ Targets = $targets; Adjustments = @($edit) }

            $log = @{ LiteralPath = (Get-ChildItem -LiteralPath $logs).FullName; GroupBy = 'Queue'; WarningAction = 'Ignore' }
            $patience = Get-PatienceFromSurvival @log -Pool
            $expected = Measure-MmnGInterval @log | Get-MmnGForecast -Start 2026-03-10 -WarningAction Ignore |
                Edit-MmnGForecast @edit | Find-MmnGStaffing @targets -Patience $patience -WarningAction Ignore
            [double[]](Get-Rows).ScheduledAgents | Assert-Same $expected.ScheduledAgents
        }

        It 'writes nothing with -WhatIf' {
            (Invoke-MmnGStaffingJob @night -WhatIf).Files | Should -BeNullOrEmpty
            Get-Outputs | Should -BeNullOrEmpty
        }

        It 'staffs teams and rosters people from files beside the settings, and reviews the plan later' {
            Set-Content -LiteralPath "$root/teams.csv" 'Team,Queue', 'Everyone,Sales', 'Everyone,Rare'
            Set-Content -LiteralPath "$root/staff.csv" 'Team,People,Days,Hours', 'Everyone,12,5,1'
            Set-Content -LiteralPath "$root/job.psd1" "@{ Teams = 'teams.csv'; Staff = 'staff.csv' }"
            $null = Invoke-MmnGStaffingJob @night -Settings "$root/job.psd1"
            (Get-Rows).Team | Should -Contain Everyone
            Test-Noted 'roster' | Should -Contain $true

            (Get-Content -LiteralPath "$logs/calls-2026-03-08.csv") -replace '2026-03-08', '2026-03-10' |
                Set-Content -LiteralPath "$logs/later.csv"
            $night.Today = '2026-03-11'
            $null = Invoke-MmnGStaffingJob @night
            (Import-Csv -LiteralPath "$out/review.csv").Date | Select-Object -Unique | Should -BeLike '2026-03-10*'
        }
    }

    Context 'where the log names agents' {
        BeforeAll {
            function Invoke-OnSample([scriptblock] $Change, [string] $Settings) {
                $calls = Import-Csv $Sample
                $calls.ForEach($Change)
                $calls | Export-Csv -LiteralPath "$logs/calls.csv"
                $run = Invoke-Job 2026-01-10 'Saturday,Sunday' $Settings
                $run | Assert-Passed
                $factor = [double][regex]::Match($run.Printed, 'agent factor of ([\d.]+)\.').Groups[1].Value
                @{ Printed = $run.Printed; Factor = $factor; Agents = (Get-Rows | Measure-Object Agents -Sum).Sum }
            }
            $uncalibrated = "@{ Targets = @{ ServiceLevel = '80%'; MaxAbandon = '5%'; AgentFactor = 1 } }"
        }

        It 'takes no agents off a log that the model itself made' {
            (Invoke-OnSample {}).Factor | Should -Be 1
        }

        It 'makes up for handle time that the log lacks' {
            $shorten = { if ($_.HandleTime) { $_.HandleTime = [int](0.85 * $_.HandleTime) } }
            $short = Invoke-OnSample $shorten
            Assert-Near $short.Factor 0.85 0.08
            $short.Agents | Should -BeGreaterThan (Invoke-OnSample $shorten $uncalibrated).Agents
        }

        It 'says so, and changes nothing, when <Case>' -ForEach @(
            @{ Case = 'the factor is implausible'; Reason = 'is outside'; Change = { $_.Agent = $_.Agent -replace '[13579]$', '0' } }
            @{ Case = 'few hours name any'; Reason = 'It takes 20 hours'; Change = { if ($_.Arrival -notlike '*05 10:*') { $_.Agent = '' } } }
        ) {
            $run = Invoke-OnSample $Change
            $run.Printed | Should -Match "not calibrated.*$Reason"
            Test-Noted 'not calibrated' | Should -Be $true, $true
            $run.Agents | Assert-Same (Invoke-OnSample $Change $uncalibrated).Agents
        }
    }
}
