Describe 'An estimate small enough to work by hand' {
    BeforeAll {
        Import-Module "$PSScriptRoot/SlowQueue.psm1"

        # Of 200 callers, 40 hang up at 10 s and 40 at 20 s, so the curve falls to 0.8 and then to 0.6.
        $lines = @('Wait,Outcome') + @('10,Abandoned') * 40 + @('20,Abandoned') * 40 + @('30,Served') * 120
        $log = $lines | ConvertFrom-Csv
        $estimate = $log | Get-PatienceFromSurvival

        # The last stretch with 30 hang-ups runs from 10 s to the end, at 30 s. It holds 40 of them.
        $tailHazard = 40 / (40 * 10 + 120 * 20)
    }

    It 'takes G0 over a -Window of <Window> s' -ForEach @(
        @{ Window = 16; G0 = 0.2 / 16 }
        @{ Window = 25; G0 = 0.4 / 25 }
    ) {
        Assert-Near ($log | Get-PatienceFromSurvival -Window $Window).G0 $G0
        Assert-Near ($estimate | Merge-MmnGPatience -Window $Window).G0 $G0
    }

    It 'has the log-log band of a -Confidence of <Confidence>' -ForEach @(
        @{ Confidence = '90%'; Z = 1.6448536269514722 }
        @{ Confidence = '99%'; Z = 2.5758293035489004 }
    ) {
        $greenwood = 40 / (200 * 160) + 40 / (160 * 120)
        $spread = [math]::Exp($Z * [math]::Sqrt($greenwood) / -[math]::Log(0.6))
        $fitted = $log | Get-PatienceFromSurvival -Confidence $Confidence
        $merged = $estimate | Merge-MmnGPatience -Confidence $Confidence
        foreach ($patience in $fitted, $merged) {
            $point = Get-MmnGPatienceCurve $patience -At 25
            Assert-Near $point.Lower ([math]::Pow(0.6, $spread))
            Assert-Near $point.Upper ([math]::Pow(0.6, 1 / $spread))
        }
    }

    It 'has the hazard of hang-ups per second waited, on a step and in the tail' {
        $points = Get-MmnGPatienceCurve $estimate -At 5, 15, 100
        Assert-Near $points[0].Hazard (40 / (200 * 10))
        Assert-Near $points[1].Hazard (40 / (160 * 10))
        Assert-Near $points[2].Hazard $tailHazard
    }

    It 'gives the TailShare of callers whose offered wait passes its end, and warns of a large one' {
        $survival = {
            param([double] $time)
            if ($time -lt 10) { return 1.0 }
            if ($time -lt 20) { return 0.8 }
            0.6 * [math]::Exp(-$tailHazard * [math]::Max(0.0, $time - 30))
        }
        $queue = @{ CallsPerHour = 120; HandleTime = 300; Agents = 10 }
        $offeredWait = Get-OfferedWait @queue -Survival $survival
        $expected = Measure-OfferedWait $offeredWait { param($time) $time -gt 30 ? 1 : 0 }

        $run = Get-Streams { Get-MmnGPerformance @queue -Patience $estimate }
        $estimate.TailStartSeconds | Should -Be 30
        Assert-Near $run.Output[0].TailShare $expected -Relative 1e-5
        $run.Warnings | Should -BeLike '*TailShare*'
    }
}

Describe 'The hazard of a law' {
    It 'is the closed form for <Law.Distribution>, at 60 s' -ForEach @(
        @{ Law = @{ Distribution = 'Exponential'; Mean = 120 }; Hazard = 1 / 120 }
        @{ Law = @{ Distribution = 'Uniform'; Maximum = 200 }; Hazard = 1 / (200 - 60) }
        # Two phases of 50 s have the hazard t / (50 (50 + t)).
        @{ Law = @{ Distribution = 'Gamma'; Shape = 2; Mean = 100 }; Hazard = 60 / (50 * 110) }
        # Shape 2 has the hazard πt / (2 mean²).
        @{ Law = @{ Distribution = 'Weibull'; Shape = 2; Mean = 100 }; Hazard = [math]::PI * 60 / (2 * 100 * 100) }
    ) {
        $point = New-MmnGPatience @Law | Get-MmnGPatienceCurve -At 60
        Assert-Near $point.Hazard $Hazard
    }
}
