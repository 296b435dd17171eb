Describe 'The back-test of <Model>' -ForEach @(
    @{ Model = 'MmnG'; Patience = 120 }
    @{ Model = 'ErlangA'; Patience = 120 }
    @{ Model = 'ErlangC'; Patience = [double]::PositiveInfinity }
    @{ Model = 'Constant'; Patience = $null }
) {
    BeforeAll {
        Import-Module "$PSScriptRoot/SlowQueue.psm1"

        # One hour went worse than the models say and one better, so that an error is not the size of its bias.
        $hours = @(
            'Calls,Agents,ObservedAbandonProbability,ObservedAverageWaitSeconds,ObservedServiceLevel'
            '120,15,0.20,30,0.50'
            '360,36,0.01,1,0.99'
        ) | ConvertFrom-Csv

        function Get-Prediction([pscustomobject] $Hour) {
            if ($Model -eq 'Constant') {
                # The means of the two hours, weighted by their calls.
                return @{ AbandonProbability = 0.0575; AverageWaitSeconds = 8.25; ServiceLevel = 0.8675 }
            }
            $queue = @{ CallsPerHour = $Hour.Calls; HandleTime = 300; Agents = $Hour.Agents }
            $means = Get-ErlangA @queue -Patience $Patience
            $survival = { param($time) [math]::Exp(-$time / $Patience) }
            $offeredWait = Get-OfferedWait @queue -Survival $survival
            $inTime = Measure-OfferedWait $offeredWait { param($time, $staying) $time -le 20 ? $staying : 0 }
            @{
                AbandonProbability = $means.AbandonProbability
                AverageWaitSeconds = $means.AverageWaitSeconds
                ServiceLevel       = $inTime
            }
        }

        $predictions = $hours | ForEach-Object { Get-Prediction $_ }
        $rows = $hours | Select-Object *, @{ n = 'IntervalSeconds'; e = { 3600 } }, @{ n = 'AHT'; e = { 300 } }
        $fit = $rows | Measure-MmnGModelFit -Patience 2m | Where-Object Model -EQ $Model
    }

    It 'gives <Bias> as predicted minus observed, and <Miss> as the mean size of that' -ForEach @(
        @{ Measure = 'AbandonProbability'; Bias = 'AbandonBias'; Miss = 'AbandonError' }
        @{ Measure = 'AverageWaitSeconds'; Bias = 'WaitBiasSeconds'; Miss = 'WaitErrorSeconds' }
        @{ Measure = 'ServiceLevel'; Bias = 'ServiceLevelBias'; Miss = 'ServiceLevelError' }
    ) {
        $first = $predictions[0].$Measure - [double]$hours[0]."Observed$Measure"
        $second = $predictions[1].$Measure - [double]$hours[1]."Observed$Measure"
        Assert-Near $fit.$Bias (($first + $second) / 2) -Relative 1e-5
        Assert-Near $fit.$Miss (([math]::Abs($first) + [math]::Abs($second)) / 2) -Relative 1e-5
    }
}
