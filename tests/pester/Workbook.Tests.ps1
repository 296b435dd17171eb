BeforeAll {
    $staffing = Measure-MmnGInterval $Sample -GroupBy Queue |
        Find-MmnGStaffing -Patience 240s -ServiceLevel 80% -Shrinkage 30%
}

Describe 'The workbook' {
    It 'has a sheet for each queue, also from a CSV' {
        $file = $staffing | ConvertTo-Csv | ConvertFrom-Csv | Export-MmnGWorkbook TestDrive:/week.xlsx -PassThru
        $busiestFirst = $staffing | Group-Object Queue | Sort-Object { ($_.Group | Measure-Object Calls -Sum).Sum } -Descending
        Get-SheetName $file.FullName | Should -Be (@('Summary', 'Whole centre') + $busiestFirst.Name + 'Intervals', 'Notes')
    }

    It 'leaves an earlier file as it was when it fails' {
        $folder = New-Item TestDrive:/kept -ItemType Directory
        Set-Content "$folder/week.xlsx" old
        Get-FailureId { @() | Export-MmnGWorkbook "$folder/week.xlsx" } | Should -BeLike '*NoInput*'
        Get-FailureId { $staffing | Export-MmnGWorkbook "$folder/week.xlsx" -NoClobber } | Should -BeLike '*FileExists*'
        Get-ChildItem $folder | Get-Content | Should -Be old
    }
}
