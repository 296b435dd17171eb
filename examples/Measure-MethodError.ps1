<#
.SYNOPSIS
Measures each approximation's relative error against the exact model, by load. docs/methods.md shows the result.
#>
param([double[]] $Load = @(10, 100, 1000, 10000))

$ErrorActionPreference = 'Stop'
Import-Module "$PSScriptRoot/../MmnG.psd1"

$mixture = @{ Distribution = 'HyperExponential'; Mean = '1m', '3m'; Weight = '50%', '50%' }
$cases = @(
    @{ Method = 'Qed'; Case = 'n = R'; Patience = New-MmnGPatience @mixture; Agents = { $args[0] } }
    @{ Method = 'Qed'; Case = 'n = R + sqrt(R)'; Patience = New-MmnGPatience @mixture; Agents = { $args[0] + [math]::Sqrt($args[0]) } }
    @{ Method = 'Qed'; Case = 'n = R, gamma patience of shape 2'; Patience = New-MmnGPatience Gamma -Shape 2 -Mean 2m; Agents = { $args[0] } }
    @{ Method = 'QedBalking'; Case = 'n = R, 20% balk'; Patience = New-MmnGPatience @mixture -BalkProbability 20%; Agents = { $args[0] } }
    @{ Method = 'QualityDriven'; Case = 'n = 1.2 R'; Patience = New-MmnGPatience @mixture; Agents = { 1.2 * $args[0] } }
    @{ Method = 'EfficiencyDriven'; Case = 'n = 0.8 R'; Patience = New-MmnGPatience @mixture; Agents = { 0.8 * $args[0] } }
)

foreach ($case in $cases) {
    $row = [ordered]@{ Method = $case.Method; Case = $case.Case }
    foreach ($offered in $Load) {
        $exact, $approximate = Get-MmnGPerformance -CallsPerHour (60 * $offered) -HandleTime 1m -Agents (& $case.Agents $offered) -Patience $case.Patience -Method Exact, $case.Method -WarningAction Ignore
        $errors = 'DelayProbability', 'AbandonProbability', 'AverageWaitSeconds' | ForEach-Object { '{0:+0.0;-0.0;0.0}' -f (100 * ($approximate.$_ / $exact.$_ - 1)) }
        $row["R = $offered"] = $errors -join ' / '
    }
    [pscustomobject]$row
}
