BeforeDiscovery {
    $cases = foreach ($culture in 'en-US', 'de-DE') {
        @{ Name = 'the sample'; Log = $Sample; Rows = 5 * 48; Culture = $culture }
        @{ Name = "the bank's February"; Log = $(if ($Bank) { "$Bank/1999-02.txt" }); Rows = 28 * 48; Culture = $culture }
    }
}

Describe 'The main job on <Name>, under <Culture>' -ForEach $cases {
    It 'staffs every half-hour, and its CSV gives the same measures again' -Skip:(-not $Log) {
        $run = Get-Streams {
            Use-Culture $Culture {
                $patience = Get-PatienceFromSurvival $Log
                Measure-MmnGInterval $Log -Interval 30m |
                    Find-MmnGStaffing -Patience $patience -ServiceLevel 80% -Within 20s -MaxAbandon 5% -Shrinkage 30% -OutVariable staffed |
                    Export-Csv TestDrive:/staffing.csv
                , $staffed
                , (Import-Csv TestDrive:/staffing.csv | Get-MmnGPerformance -Patience $patience)
                , ($staffed | Where-Object Agents -GT 1 | Select-Object Calls, IntervalSeconds, HandleTimeSeconds, @{ n = 'Agents'; e = { $_.Agents - 1 } } | Get-MmnGPerformance -Patience $patience)
            }
        }
        $staffed, $again, $fewer = $run.Output
        $staffed.Count | Should -Be $Rows
        $again.ServiceLevel -join ' ' | Should -Be ($staffed.ServiceLevel -join ' ')
        $staffed | Where-Object { $_.Calls -and ($_.ServiceLevel -lt 0.8 -or $_.AbandonProbability -gt 0.05) } | Should -BeNullOrEmpty
        $fewer.Count | Should -Be @($staffed | Where-Object Agents -GT 1).Count
        $fewer | Where-Object { $_.ServiceLevel -ge 0.8 -and $_.AbandonProbability -le 0.05 } | Should -BeNullOrEmpty
        $staffed | Where-Object { -not $_.Calls -and $_.Agents } | Should -BeNullOrEmpty
    }
}
