Describe 'The noise floor' {
    BeforeAll {
        $queue = @{ CallsPerHour = 100; HandleTime = '3m'; Agents = 5; Patience = '4m' }
        $hours = Invoke-MmnGSimulation @queue -Duration 42d -AsCallLog -Seed 1 | Measure-MmnGInterval -Interval 1h
        $undated = $hours | Select-Object * -ExcludeProperty Start | Measure-MmnGModelFit -Patience 4m -NoiseFloor -Seed 2
        $fits = $hours | Measure-MmnGModelFit -Patience 4m -NoiseFloor -Seed 2
        $fit = $fits | Where-Object Model -EQ MmnG
        $day = $hours | Select-Object -First 24
    }

    # A mean of 1,000 absolute errors has a standard error of about 3%.
    It 'equals the <Miss> of the model on a log that obeys it' -ForEach @(
        @{ Miss = 'AbandonError'; Floor = 'AbandonErrorFloor' }
        @{ Miss = 'WaitErrorSeconds'; Floor = 'WaitErrorFloorSeconds' }
        @{ Miss = 'ServiceLevelError'; Floor = 'ServiceLevelErrorFloor' }
    ) {
        Assert-Near $fit.$Floor $fit.$Miss -Relative 0.08
        Assert-Near $undated[0].$Floor $fit.$Miss -Relative 0.08
    }

    It 'equals the error of the model on days whose volume and agents change' {
        $schedule = foreach ($day in 0..99) {
            foreach ($hour in 0..9) {
                $calls = (60, 130, 90, 160, 70)[$hour % 5]
                $start = [datetime]::new(2024, 1, 15, 8 + $hour, 0, 0).AddDays($day)
                [pscustomobject]@{ Start = $start; Calls = $calls; Agents = $calls / 20 }
            }
        }
        $log = $schedule | Invoke-MmnGSimulation -Interval 1h -HandleTime 3m -Patience 4m -AsCallLog -Seed 1
        $changing = $log | Measure-MmnGInterval -Interval 1h | Measure-MmnGModelFit -Patience 4m -NoiseFloor -Seed 2
        Assert-Near $changing[0].AbandonErrorFloor $changing[0].AbandonError -Relative 0.08
    }

    It 'takes the agents of a table as known, where those of a quiet log are too few' {
        $quiet = @{ CallsPerHour = 20; HandleTime = '3m'; Agents = 3; Patience = '4m' }
        $logged = Invoke-MmnGSimulation @quiet -Duration 42d -AsCallLog -Seed 1 | Measure-MmnGInterval -Interval 1h
        $table = $logged | Select-Object Start, IntervalSeconds, Calls, Abandoned, HandleTimeSeconds,
            @{ n = 'Agents'; e = { 3 } }
        $known = ($table | Measure-MmnGModelFit -Patience 4m -MinimumCalls 1 -NoiseFloor -Seed 2)[0]
        $inferred = ($logged | Measure-MmnGModelFit -Patience 4m -MinimumCalls 1 -NoiseFloor -Seed 2)[0]
        Assert-Near $known.AbandonErrorFloor $known.AbandonError -Relative 0.12
        $inferred.AbandonErrorFloor | Should -BeGreaterThan (1.5 * $known.AbandonErrorFloor)
    }

    It 'is repeated by the seed that it reports, and not by another' {
        $drawn = ($day | Measure-MmnGModelFit -Patience 4m -NoiseFloor)[0]
        $again = ($day | Measure-MmnGModelFit -Patience 4m -NoiseFloor -Seed $drawn.Seed)[0]
        $other = ($day | Measure-MmnGModelFit -Patience 4m -NoiseFloor -Seed ($drawn.Seed -bxor 1))[0]
        $again.AbandonErrorFloor | Assert-Same $drawn.AbandonErrorFloor
        $other.AbandonErrorFloor | Should -Not -Be $drawn.AbandonErrorFloor
    }

    It 'is that of the agents after the factor' {
        $doubled = $day | Select-Object *, @{ n = 'Agents'; e = { 2 * $_.Agents } } -ExcludeProperty Agents
        $halved = ($doubled | Measure-MmnGModelFit -Patience 4m -NoiseFloor -Seed 1 -AgentFactor 0.5)[0]
        $plain = ($day | Measure-MmnGModelFit -Patience 4m -NoiseFloor -Seed 1)[0]
        Assert-Near $halved.AbandonErrorFloor $plain.AbandonErrorFloor
    }

    It 'is left empty unless it is asked for, and for a measure that was not observed' {
        ($day | Measure-MmnGModelFit -Patience 4m)[0].AbandonErrorFloor | Should -BeNullOrEmpty
        $withoutWaits = $day | Select-Object * -ExcludeProperty ObservedAverageWaitSeconds
        $partial = ($withoutWaits | Measure-MmnGModelFit -Patience 4m -NoiseFloor -Seed 1)[0]
        $partial.WaitErrorFloorSeconds | Should -BeNullOrEmpty
        $partial.AbandonErrorFloor | Should -BeGreaterThan 0
    }

    It 'refuses a seed alone, and averages of several days' {
        { $day | Measure-MmnGModelFit -Patience 4m -Seed 1 } | Should -Throw -ErrorId 'ConflictingValues,*'
        $averages = $day | Select-Object *, @{ n = 'CallsStandardDeviation'; e = { 10 } }
        { $averages | Measure-MmnGModelFit -Patience 4m -NoiseFloor } | Should -Throw '*-AverageBy*'
    }

    It 'stands in the default table' {
        $fit | Out-String -Width 100 | Should -BeLike "*floor*$($fit.AbandonErrorFloor.ToString('0.0%'))*"
    }

    It 'stands once in a report of <Kind>' -ForEach @(
        @{ Kind = 'the summary'; Rows = { $fits } }
        @{ Kind = 'a stored summary'; Rows = { $fits | ConvertTo-Csv | ConvertFrom-Csv } }
        @{ Kind = 'the details'; Rows = { $hours | Measure-MmnGModelFit -Patience 4m -NoiseFloor -Seed 2 -Detailed } }
    ) {
        & $Rows | Export-MmnGReport TestDrive:/floor.html
        $text = (Get-Content TestDrive:/floor.html -Raw) -replace '(\s*<[^>]+>\s*)+', '|'
        $line = 'Noise floor|{0:0.0%}|{1:0.0} s|{2:0.0%}' -f
            $fit.AbandonErrorFloor, $fit.WaitErrorFloorSeconds, $fit.ServiceLevelErrorFloor
        $text.Split($line).Count | Should -Be 2
    }
}
