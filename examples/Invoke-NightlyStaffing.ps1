#Requires -Version 5.1
<#
.SYNOPSIS
Runs Invoke-MmnGStaffingJob for a scheduler, which needs an exit code.
.DESCRIPTION
It exits with 1 on any failure, and the outputs of the run before then stay as they were. docs/unattended.md has the rules.
.PARAMETER LogFolder
Holds the logs, in any subfolders and under any names.
.PARAMETER OutputFolder
Gets the outputs. Its other files are left alone.
.PARAMETER ClosedOn
Weekdays or dates on which the centre is closed, such as 'Saturday,Sunday'. They need no calls, and get no agents.
.PARAMETER Today
Calls from this day on are ignored.
.PARAMETER Settings
A psd1 file like NightlySettings.psd1.
#>
param(
    [Parameter(Mandatory, Position = 0)] [string] $LogFolder,
    [Parameter(Mandatory, Position = 1)] [string] $OutputFolder,
    [Parameter(Position = 2)] [string[]] $ClosedOn,
    [Parameter(Position = 3)] [datetime] $Today = [datetime]::Today,
    [string] $Settings
)

# Without this, a cmdlet's error would not stop the script, and it would exit with 0.
$ErrorActionPreference = 'Stop'

try {
    $module = "$PSScriptRoot/../MmnG.psd1"
    if (-not (Test-Path -LiteralPath $module)) { $module = 'MmnG' }
    Import-Module $module

    # Any mark may stand between two days, as in 'Saturday/Sunday'.
    $options = @{ ClosedOn = @($ClosedOn -split '[^\w-]+|(?<=\p{L})-' -ne ''); Today = $Today.Date }
    if ($Settings) { $options.Settings = $Settings }
    $summary = Invoke-MmnGStaffingJob $LogFolder $OutputFolder @options

    $tomorrow = $Today.AddDays(1).ToString('yyyy-MM-dd', [cultureinfo]::InvariantCulture)
    $folder = Join-Path $ExecutionContext.SessionState.Path.GetUnresolvedProviderPathFromPSPath($OutputFolder) ''
    "Staffing from $tomorrow is in '$folder', with an agent factor of $($summary.AgentFactor)."
}
catch {
    [Console]::Error.WriteLine("Staffing failed: $_")
    exit 1
}
