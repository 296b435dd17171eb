# Describes what a script can rely on in the loaded MmnG, as one fact a line.
# The facts are worded so that an addition only adds lines, while a removal or a change takes one away.

function Get-CmdletFact([Management.Automation.CmdletInfo] $Cmdlet) {
    # The class ends every FullyQualifiedErrorId, which scripts compare whole.
    "$Cmdlet is $($Cmdlet.ImplementingType.FullName)"
    $Cmdlet.OutputType | ForEach-Object { "$Cmdlet writes $($_.Name)" }

    # One line for the whole list, because a new mandatory parameter breaks scripts too.
    foreach ($set in $Cmdlet.ParameterSets) {
        $mandatory = @($set.Parameters | Where-Object IsMandatory | ForEach-Object Name | Sort-Object)
        "$Cmdlet needs only ($($mandatory -join ', '))"
    }

    foreach ($parameter in $Cmdlet.Parameters.Values) {
        if ($parameter.Name -notin [Management.Automation.Cmdlet]::CommonParameters) {
            Get-ParameterFact $parameter | ForEach-Object { "$Cmdlet -$($parameter.Name) $_" }
        }
    }
}

function Get-ParameterFact([Management.Automation.ParameterMetadata] $Parameter) {
    "is $(Format-Type $Parameter.ParameterType)"
    $Parameter.Aliases | ForEach-Object { "has the alias $_" }

    foreach ($binding in $Parameter.ParameterSets.Values) {
        if ($binding.Position -ge 0) { "has position $($binding.Position)" }
        if ($binding.ValueFromPipeline) { 'binds from the pipeline' }
        if ($binding.ValueFromPipelineByPropertyName) { 'binds from a piped property' }
        if ($binding.ValueFromRemainingArguments) { 'takes the remaining arguments' }
    }

    $choices = $Parameter.Attributes | Where-Object { $_ -is [ValidateSet] }
    if ($choices) {
        $choices.ValidValues | ForEach-Object { "allows $_" }
    }
    else {
        'is not held to a list'
    }
}

function Get-TypeFact([type] $Type) {
    for ($base = $Type.BaseType; $base -and $base -ne [object]; $base = $base.BaseType) {
        "$($Type.FullName) is a $($base.FullName)"
    }
    foreach ($property in $Type.GetProperties()) {
        "$($Type.FullName).$($property.Name) is $(Format-Type $property.PropertyType)"
    }
}

# The columns that a result takes over from a piped row are note properties, which only a run shows.
function Get-NotePropertyFact {
    $row = [pscustomobject]@{
        Start                      = [datetime]'2026-01-05 09:00'
        Queue                      = 'Sales'
        Calls                      = 20
        ObservedAbandonProbability = 0.1
        Agents                     = 5
        HandleTime                 = 300
        IntervalSeconds            = 1800
        OwnColumn                  = 'kept'
    }
    $runs = @{
        'Find-MmnGCapacity'        = @{ ServiceLevel = 0.8 }
        'Find-MmnGStaffing'        = @{ ServiceLevel = 0.8 }
        'Get-MmnGPerformance'      = @{}
        'Get-MmnGWaitDistribution' = @{ At = 20 }
        'Invoke-MmnGSimulation'    = @{ Replications = 2; Seed = 1 }
        'New-MmnGStaffingPlan'     = @{ ServiceLevel = 0.8; Replications = 100; Seed = 1 }
        'Measure-MmnGModelFit'     = @{ Detailed = $true; MinimumCalls = 1 }
    }
    foreach ($cmdlet in $runs.Keys) {
        $options = $runs[$cmdlet]
        $results = @($row | & $cmdlet @options -Patience 120 -ErrorAction Stop -WarningAction Ignore)
        # Any kind of property will do, so a note property may become a real one.
        $names = $results[0].PSObject.Properties.Name
        $declared = $results[0].GetType().GetProperties().Name
        $names | Where-Object { $_ -notin $declared -or $_ -in $row.PSObject.Properties.Name } |
            ForEach-Object { "$cmdlet passes on $_" }
    }
}

# The rows of -AsInterval have no class, so only a run shows their columns too.
function Get-CoverFact {
    $row = [pscustomobject]@{ Start = [datetime]'2026-01-05 09:00'; Queue = 'Sales'; Calls = 20; OwnColumn = 'kept' }
    $staffing = $row | Find-MmnGStaffing -Interval 1h -HandleTime 5m -Patience 120 -ServiceLevel 0.8 -Shrinkage 0.3
    $cover = $staffing | New-MmnGShiftSchedule -ShiftLength 1h -AsInterval -ErrorAction Stop
    $cover.PSObject.TypeNames -like 'MmnG.*' | ForEach-Object { "New-MmnGShiftSchedule -AsInterval writes $_" }
    $cover.PSObject.Properties.Name | ForEach-Object { "New-MmnGShiftSchedule -AsInterval gives $_" }
}

function Format-Type([type] $Type) {
    $Type.ToString() -replace 'System\.Nullable`1\[(.+?)\]', '$1?'
}

function Get-Surface {
    $core = [MmnG.Patience].Assembly
    $problem = $core.GetTypes() | Where-Object Name -EQ 'Problem'
    $facts = @(
        Get-Command -Module MmnG -CommandType Cmdlet | ForEach-Object { Get-CmdletFact $_ }
        $core.GetExportedTypes() | Where-Object BaseType -NE ([Exception]) | ForEach-Object { Get-TypeFact $_ }
        Get-NotePropertyFact
        Get-CoverFact
        $problem.GetEnumNames() | ForEach-Object { "Error id $_" }
    )
    [Collections.Generic.SortedSet[string]]::new([string[]]$facts, [StringComparer]::Ordinal)
}

Export-ModuleMember -Function Get-Surface
