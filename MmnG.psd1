@{
    RootModule             = 'MmnG.psm1'
    ModuleVersion          = '0.2.0'
    GUID                   = '6f0f3c53-7d0c-4b57-9a2e-5a8b1f4c9d21'
    Author                 = 'The MmnG contributors'
    Copyright              = '(c) 2026 The MmnG contributors. MIT licence.'
    Description            = 'Call-centre staffing for callers who hang up: the M/M/n+G queue, with patience estimated from call logs.'
    PowerShellVersion      = '5.1'
    CompatiblePSEditions   = 'Core', 'Desktop'
    DotNetFrameworkVersion = '4.7.2'
    CmdletsToExport        = @(
        'Compare-MmnGPlan'
        'Edit-MmnGForecast'
        'Export-MmnGPatience'
        'Export-MmnGReport'
        'Export-MmnGWorkbook'
        'Find-MmnGCapacity'
        'Find-MmnGHeadcount'
        'Find-MmnGLineCount'
        'Find-MmnGStaffing'
        'Get-MmnGForecast'
        'Get-MmnGPatienceCurve'
        'Get-MmnGPatienceFromReport'
        'Get-MmnGPerformance'
        'Get-MmnGTeam'
        'Get-MmnGWaitDistribution'
        'Get-PatienceFromSurvival'
        'Import-MmnGCallLog'
        'Import-MmnGInterval'
        'Import-MmnGPatience'
        'Invoke-MmnGSimulation'
        'Invoke-MmnGStaffingJob'
        'Measure-MmnGForecast'
        'Measure-MmnGInterval'
        'Measure-MmnGModelFit'
        'Merge-MmnGPatience'
        'New-MmnGPatience'
        'New-MmnGRoster'
        'New-MmnGShiftSchedule'
        'New-MmnGStaffingPlan'
        'New-MmnGTeamPlan'
        'Test-MmnGCallLog'
        'Update-MmnGForecast'
    )
    FunctionsToExport      = @()
    AliasesToExport        = @()
    VariablesToExport      = @()
    PrivateData            = @{
        PSData = @{
            Tags = @(
                'CallCenter', 'Erlang', 'Queueing', 'Staffing', 'KaplanMeier'
                'PSEdition_Core', 'PSEdition_Desktop', 'Windows', 'Linux', 'MacOS'
            )
        }
    }
}
