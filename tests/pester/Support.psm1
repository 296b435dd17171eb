Import-Module "$PSScriptRoot/../../build/Build.psm1"

$ModuleFolder = Split-Path $env:MMNG_MANIFEST
$Sample = "$ModuleFolder/examples/synthetic-calls.csv"
$Bank = $env:MMNG_BANK_LOGS

function Assert-Near($Actual, $Expected, $Relative = 1e-9, $Absolute = 1e-30) {
    $Actual | Should -Not -BeNullOrEmpty
    [math]::Abs([double]$Actual - $Expected) | Should -BeLessOrEqual ($Relative * [math]::Abs([double]$Expected) + $Absolute) -Because "$Actual should be near $Expected"
}

# Runs code, and sorts what it writes by stream. A terminating error is Failure.
function Get-Streams([scriptblock] $Code) {
    $written = [Collections.Generic.List[object]]::new()
    $failure = $null
    try { & $Code *>&1 | ForEach-Object { $written.Add($_) } } catch { $failure = $_ }
    $errors = @($written | Where-Object { $_ -is [Management.Automation.ErrorRecord] })
    [pscustomobject]@{
        Output   = @($written | Where-Object { $_ -isnot [Management.Automation.ErrorRecord] -and $_ -isnot [Management.Automation.InformationalRecord] })
        Errors   = $errors
        ErrorIds = @($errors | ForEach-Object { $_.FullyQualifiedErrorId.Split(',')[0] })
        Warnings = @($written | Where-Object { $_ -is [Management.Automation.WarningRecord] } | ForEach-Object Message)
        Failure  = $failure
    }
}

function Use-Culture([cultureinfo] $Culture, [scriptblock] $Code) {
    $before = [cultureinfo]::CurrentCulture
    [cultureinfo]::CurrentCulture = $Culture
    try { & $Code } finally { [cultureinfo]::CurrentCulture = $before }
}

# Runs a fresh, non-interactive PowerShell.
function Invoke-Child([string[]] $Arguments, [hashtable] $Environment = @{}, $Folder = [IO.Path]::GetTempPath()) {
    $executable, $rest = (Get-PwshCommand) + '-NoProfile' + '-NonInteractive' + $Arguments
    $start = [Diagnostics.ProcessStartInfo]::new($executable, [string[]]$rest)
    $start.RedirectStandardOutput = $start.RedirectStandardError = $true
    $start.WorkingDirectory = $Folder
    $Environment.GetEnumerator() | ForEach-Object { $start.Environment[$_.Key] = $_.Value }
    $process = [Diagnostics.Process]::Start($start)
    $errors = $process.StandardError.ReadToEndAsync()
    $output = $process.StandardOutput.ReadToEnd()
    $process.WaitForExit()
    [pscustomobject]@{ ExitCode = $process.ExitCode; Output = $output.Trim(); Errors = $errors.Result }
}

Export-ModuleMember -Function * -Variable ModuleFolder, Sample, Bank
