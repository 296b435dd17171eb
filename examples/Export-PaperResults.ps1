<#
.SYNOPSIS
Reproduces Zeltyn and Mandelbaum (2005) with the cmdlets alone: Section 1.1, Table 1, and Figures 3, 5, 6 and 7, a CSV each.
.DESCRIPTION
acd-report.csv holds the figures of the paper's Table 1. The figures' unit of time is a minute, which is the handle time.
#>
param([string] $OutputFolder = './paper')

$ErrorActionPreference = 'Stop'
Import-Module "$PSScriptRoot/../MmnG.psd1"
$null = New-Item $OutputFolder -ItemType Directory -Force

# The figures show each approximation beyond its recommended range on purpose.
$WarningPreference = 'SilentlyContinue'
$measures = 'OfferedLoad', 'Agents', 'Method', 'DelayProbability', 'AbandonProbability', 'AverageWaitSeconds'

# P{Ab | W>0}. Nobody balks under these laws, so everyone who hangs up has waited.
$abandonGivenWait = @{ Name = 'AbandonGivenWait'; Expression = { $_.AbandonProbability / $_.DelayProbability } }
$laws = @{
    Exponential        = New-MmnGPatience Exponential -Mean 2m
    Deterministic      = New-MmnGPatience Deterministic -Mean 2m
    Uniform            = New-MmnGPatience Uniform -Maximum 4m
    HyperExponential   = New-MmnGPatience HyperExponential -Mean 1m, 3m -Weight 50%, 50%
    Erlang             = New-MmnGPatience Gamma -Shape 2 -Mean 2m
    DelayedExponential = New-MmnGPatience Exponential -Mean 1m -Delay 1m
}

function Export-Figure([int] $Number, [string[]] $Law, [double[]] $Load, [scriptblock] $AgentsAt, [string[]] $Method) {
    $rows = foreach ($name in $Law) {
        $Load | ForEach-Object { @{ Law = $name; CallsPerHour = 60 * $_; Agents = & $AgentsAt $_ } } |
            Get-MmnGPerformance -HandleTime 1m -Patience $laws[$name] -Method $Method
    }
    $rows | Select-Object (@('Law') + $measures + $abandonGivenWait) | Export-Csv "$OutputFolder/figure-$Number.csv"
}

'Section 1.1: 400 agents for a load of 400'
$example = Get-MmnGPerformance -CallsPerHour 6000 -HandleTime 4m -Agents 400 -Patience 4m
$example | Select-Object ($measures + 'Occupancy') | Export-Csv "$OutputFolder/section-1.1.csv"
$example | Out-String -Width 100

'Table 1: a real day passes through all three regimes'
$report = Import-Csv "$PSScriptRoot/acd-report.csv"
$day = $report | Get-MmnGPerformance -Interval 30m -Patience ($report | Get-MmnGPatienceFromReport)
$day | Select-Object Time, OfferedLoad, Agents, Beta, Gamma, Regime | Export-Csv "$OutputFolder/table-1.csv"
$day | Where-Object Time -In '13:30', '14:30', '17:00' | Out-String -Width 100

Export-Figure 3 Exponential, Deterministic, Uniform (4..200 | ForEach-Object { 2.5 * $_ }) { 100 } Exact

$loads = 2..100 | ForEach-Object { 10 * $_ }
Export-Figure 6 Uniform, HyperExponential, Erlang, DelayedExponential $loads { $args[0] } Exact, Qed
Export-Figure 7 Uniform, HyperExponential, DelayedExponential $loads { [math]::Round($args[0] / 1.2) } Exact, EfficiencyDriven, Qed

# Figure 5 is the limit (4.4), which depends on the load only through Beta. Endless patience gives Halfin and Whitt's curve.
$grades = foreach ($ratio in 0.1, 0.5, 1, 2, 10, 100, 'Infinite') {
    -30..30 | Where-Object { $ratio -ne 'Infinite' -or $_ -gt 0 } | ForEach-Object {
        @{ MuOverG0 = $ratio; Agents = 250000 + 50 * $_; Patience = if ($ratio -eq 'Infinite') { $ratio } else { 60 * $ratio } }
    }
}
$grades | Get-MmnGPerformance -CallsPerHour (60 * 250000) -HandleTime 1m -Method Qed |
    Select-Object MuOverG0, Beta, DelayProbability | Export-Csv "$OutputFolder/figure-5.csv"

"The data of these, and of Figures 3, 5, 6 and 7, are in $(Convert-Path $OutputFolder)"
