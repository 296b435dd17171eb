Import-Module "$PSScriptRoot/../../build/Build.psm1"

$ModuleFolder = Split-Path $env:MMNG_MANIFEST
$Sample = Convert-Path "$PSScriptRoot/../data/one-week.csv"
$Bank = $env:MMNG_BANK_LOGS

function Assert-Near($Actual, $Expected, $Relative = 1e-9, $Absolute = 1e-30) {
    $Actual | Should -Not -BeNullOrEmpty
    [math]::Abs([double]$Actual - $Expected) | Should -BeLessOrEqual ($Relative * [math]::Abs([double]$Expected) + $Absolute) -Because "$Actual should be near $Expected"
}

# ForEach-Object would pass when nothing comes.
function Assert-Each([scriptblock] $Check) {
    $items = @($input)
    $items | Should -Not -BeNullOrEmpty -Because 'there must be something to check'
    $items | ForEach-Object $Check
}

# For two results of the module, which `Should -Be` would find equal if both were missing.
function Assert-Same([object] $Expected) {
    $actual = @($input)
    -join $Expected | Should -Not -BeNullOrEmpty -Because 'there must be something to compare'
    $actual | Should -BeExactly $Expected
}

# Runs code, and sorts what it writes by stream. Code that failed writes no warnings either, so any error is thrown on.
# -AllowErrors collects the non-terminating ones instead.
function Get-Streams([scriptblock] $Code, [switch] $AllowErrors) {
    # Without a catch, PowerShell would go on after an error that ends only its statement.
    try { $written = @(& $Code *>&1) } catch { throw }

    $errors = @($written | Where-Object { $_ -is [Management.Automation.ErrorRecord] })
    if ($errors -and -not $AllowErrors) { throw $errors[0] }

    $others = @($written | Where-Object { $_ -isnot [Management.Automation.ErrorRecord] })
    $warnings = $others | Where-Object { $_ -is [Management.Automation.WarningRecord] }
    [pscustomobject]@{
        Output   = @($others | Where-Object { $_ -isnot [Management.Automation.InformationalRecord] })
        Errors   = $errors
        ErrorIds = @($errors | ForEach-Object { Get-ErrorId $_ })
        Warnings = @($warnings | ForEach-Object Message)
    }
}

# The id of the terminating error that ends the code, or nothing if the code writes no error at all.
function Get-FailureId([scriptblock] $Code) {
    try { $run = Get-Streams $Code -AllowErrors } catch { return Get-ErrorId $_ }
    if ($run.Errors) { throw "The code went on after an error: $($run.Errors[0])" }
}

function Get-ErrorId([Management.Automation.ErrorRecord] $Record) {
    $Record.FullyQualifiedErrorId.Split(',')[0]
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

function Get-SheetName([string] $Path) {
    $zip = [IO.Compression.ZipFile]::OpenRead((Convert-Path $Path))
    try { ([xml][IO.StreamReader]::new($zip.GetEntry('xl/workbook.xml').Open()).ReadToEnd()).workbook.sheets.sheet.name }
    finally { $zip.Dispose() }
}

Export-ModuleMember -Function * -Variable ModuleFolder, Sample, Bank
