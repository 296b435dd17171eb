Describe "The manual's line for cron" -Skip:$IsWindows {
    BeforeAll {
        $page = Get-Content "$ModuleFolder/docs/unattended.md" -Raw
        $recipe = [regex]::Match($page, '(?m)^30 2 \* \* \* (.+)$').Groups[1].Value
        $pwsh = (Get-PwshCommand).ForEach{ "'$_'" } -join ' '

        $modules = New-Item "$TestDrive/home/.local/share/powershell/Modules" -ItemType Directory
        $null = New-Item "$modules/MmnG" -ItemType SymbolicLink -Target $ModuleFolder

        # Cron gives a job these four variables and nothing else.
        function Invoke-Recipe([string] $Server) {
            $command = $recipe.Replace('/usr/bin/pwsh', $pwsh).Replace('/srv', $Server)
            $variables = "HOME=$TestDrive/home", 'LOGNAME=staffing', 'PATH=/usr/bin:/bin', 'SHELL=/bin/sh'
            $null = '' | env -i @variables /bin/sh -c $command 2> "$Server/errors.txt"
            [pscustomobject]@{ ExitCode = $LASTEXITCODE; Errors = Get-Content "$Server/errors.txt" -Raw }
        }

        function New-Server([string] $Name) {
            $null = New-Item "$TestDrive/$Name/calls" -ItemType Directory
            Copy-Item "$ModuleFolder/examples/NightlySettings.psd1" "$TestDrive/$Name/centre.psd1"
            "$TestDrive/$Name"
        }

        # The recipe plans from the real today, so the sample is moved by whole weeks until it reaches that.
        function Copy-RecentSample([string] $Path) {
            $header, $calls = Get-Content "$ModuleFolder/examples/synthetic-calls.csv"
            $lastDay = [datetime]$calls[-1].Substring(0, 10)
            $days = 7 * [math]::Ceiling(([datetime]::Today - $lastDay).Days / 7)
            $moved = foreach ($call in $calls) {
                ([datetime]$call.Substring(0, 10)).AddDays($days).ToString('yyyy-MM-dd', [cultureinfo]::InvariantCulture) + $call.Substring(10)
            }
            Set-Content $Path (@($header) + $moved)
        }
    }

    AfterAll {
        [IO.File]::Delete("$modules/MmnG")
    }

    It 'has no per cent sign, which cron takes for the end of the command' {
        $recipe | Should -Match '^[^%]+$'
    }

    It 'staffs the coming week and exits with 0' {
        $server = New-Server working
        Copy-RecentSample "$server/calls/calls.csv"

        $run = Invoke-Recipe $server

        $run.ExitCode | Should -Be 0 -Because $run.Errors
        $days = (Import-Csv "$server/staffing/staffing.csv").Date | Select-Object -Unique
        $days.Count | Should -Be 7
        [datetime]$days[0] | Should -BeGreaterOrEqual ([datetime]::Today)
    }

    It 'exits with 1 and says why when the logs are missing' {
        $run = Invoke-Recipe (New-Server empty)

        $run.ExitCode | Should -Be 1
        $run.Errors | Should -Match 'no log'
    }
}
