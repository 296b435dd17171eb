BeforeDiscovery {
    $resultTypes = (Get-Command -Module MmnG).OutputType.Type | Where-Object Namespace -EQ 'MmnG' | Sort-Object Name -Unique
    $results = $resultTypes | ForEach-Object { @{ Type = $_ } }
}

BeforeAll {
    Import-Module "$PSScriptRoot/Manual.psm1"

    # The names in the first cell of each row that goes on to explain them in four words or more.
    function Get-ExplainedProperty([string] $Section) {
        $rows = [regex]::Matches($Section, '(?m)^\| (?<names>`[^|]+`) \|(?: [^ |]+){4}')
        $rows | ForEach-Object { $_.Groups['names'].Value -split ', ' -replace '`' }
    }

    function Get-NamedType([string] $Section) {
        [regex]::Matches($Section, '`(?<name>MmnG\.\w+)`') | ForEach-Object { [type]$_.Groups['name'].Value }
    }

    $sections = (Read-ManualPage "$ModuleFolder/docs/results.md") -split '(?m)^#+ '
}

Describe 'The page of results' {
    It 'explains every property of <Type.Name>, in the section of that type or of one that it extends' -ForEach $results {
        $own = $sections | Where-Object { Get-NamedType $_ | Where-Object { $_.IsAssignableFrom($Type) } }
        $explained = @($own | ForEach-Object { Get-ExplainedProperty $_ })
        $explained += $sections -match '^Stored and edited rows' -match 'what they are in `RowKind`' | ForEach-Object { 'RowKind' }
        $Type.GetProperties().Name | Where-Object { $_ -cnotin $explained } | Should -BeNullOrEmpty
    }

    It 'explains no property that does not exist' {
        $sections | ForEach-Object { Get-ExplainedProperty $_ } | Should -Contain ServiceLevel
        foreach ($section in $sections) {
            $real = Get-NamedType $section | ForEach-Object { $_.GetProperties().Name }
            Get-ExplainedProperty $section | Where-Object { $_ -cnotin $real } | Should -BeNullOrEmpty
        }
    }
}
