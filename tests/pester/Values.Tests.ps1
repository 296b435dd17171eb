BeforeAll {
    $queue = @{ CallsPerHour = 100; HandleTime = 300; Agents = 10; Patience = 120 }
}

Describe 'A duration' {
    It 'typed as <Typed> is <Seconds> s' -ForEach @(
        @{ Typed = '300'; Seconds = 300 }, @{ Typed = '20s'; Seconds = 20 }, @{ Typed = '1.5s'; Seconds = 1.5 }, @{ Typed = '1.5m'; Seconds = 90 }
        @{ Typed = '2h'; Seconds = 7200 }, @{ Typed = '1d'; Seconds = 86400 }, @{ Typed = '250ms'; Seconds = 0.25 }, @{ Typed = '1m30s'; Seconds = 90 }
        @{ Typed = '5:00'; Seconds = 300 }, @{ Typed = '1:02:03'; Seconds = 3723 }, @{ Typed = 'PT5M'; Seconds = 300 }
        @{ Typed = '([timespan]::FromMinutes(4))'; Seconds = 240 }, @{ Typed = "'1,5'"; Seconds = 1.5 }
    ) {
        (Invoke-Expression "Get-MmnGPerformance @queue -Within $Typed").WithinSeconds | Should -Be $Seconds
    }

    It 'keeps its unit inside a list' {
        (New-MmnGPatience -Mean 1m | Get-MmnGPatienceCurve -At 1.5s, 1d, 2m).Seconds | Should -Be 1.5, 86400, 120
    }
}

Describe 'A value that could be misread' {
    It 'is refused with the right spelling: <Code>' -ForEach @(
        @{ Code = 'Get-MmnGPerformance @queue -Within -5'; Cure = '*negative*20s*' }
        @{ Code = 'Get-MmnGPerformance @queue -Within soon'; Cure = "*'soon'*1m30s*" }
        @{ Code = 'Get-MmnGPerformance @queue -Interval 0:30'; Cure = '*30m*' }
        @{ Code = 'Get-MmnGPerformance @queue -Agents ([double]::NaN)'; Cure = '*not a number*' }
        @{ Code = 'Get-MmnGPerformance @queue -Agents ""'; Cure = '*blank*' }
        @{ Code = 'Get-MmnGPerformance @queue -Patience patient'; Cure = '*4m*Infinite*' }
        @{ Code = 'Find-MmnGStaffing -ServiceLevel 80'; Cure = '*80%*0.8*' }
        @{ Code = 'Find-MmnGStaffing -ServiceLevel $null'; Cure = '*blank*' }
        @{ Code = 'Find-MmnGStaffing -ServiceLevel 100%'; Cure = '*no target*' }
    ) {
        { Invoke-Expression $Code } | Should -Throw $Cure
    }

    It 'reads <Text> as <Number> under <Culture>' -ForEach @(
        @{ Text = '1,152'; Culture = 'en-US'; Number = 1152 }, @{ Text = '1,152'; Culture = 'de-DE'; Number = 1.152 }
        @{ Text = '59,3'; Culture = 'en-US'; Number = 59.3 }, @{ Text = '59.3'; Culture = 'de-DE'; Number = 59.3 }
        @{ Text = '1,152.5'; Culture = 'de-DE'; Number = 1152.5 }
    ) {
        (Use-Culture $Culture { Get-MmnGPerformance @queue -Agents $Text }).Agents | Should -Be $Number
    }

    It 'is an error in an optional column too' {
        $run = Get-Streams -AllowErrors { [pscustomobject]@{ Within = 'soon' } | Get-MmnGPerformance @queue }
        $run.ErrorIds | Should -Be 'InvalidValue'
        $run.Output | Should -BeNullOrEmpty
    }
}

Describe 'A patience' {
    It 'of family <Code> has survival <Survival> at one minute' -ForEach @(
        @{ Code = 'Exponential -Mean 2m'; Survival = [math]::Exp(-0.5) }
        @{ Code = 'Deterministic -Mean 61s'; Survival = 1 }
        @{ Code = 'Uniform -Minimum 30s -Maximum 150s'; Survival = 0.75 }
        @{ Code = 'HyperExponential -Mean 1m, 3m -Weight 25%, 75%'; Survival = 0.25 * [math]::Exp(-1) + 0.75 * [math]::Exp(-1 / 3) }
        @{ Code = 'Gamma -Shape 2 -Mean 2m'; Survival = 2 * [math]::Exp(-1) }
        @{ Code = 'Weibull -Shape 0.5 -Mean 2m'; Survival = [math]::Exp(-1) }
        @{ Code = 'LogNormal -Mean 100 -StandardDeviation (400 / 3)'; Survival = 0.5 }
        @{ Code = 'Empirical -Time 10, 30 -Survival 0.9, 0.6 -TailMean 30'; Survival = 0.6 * [math]::Exp(-1) }
        @{ Code = 'Exponential -Mean 1m -Delay 30s -BalkProbability 10%'; Survival = 0.9 * [math]::Exp(-0.5) }
        @{ Code = 'Infinite'; Survival = 1 }
    ) {
        Assert-Near (Invoke-Expression "New-MmnGPatience $Code" | Get-MmnGPatienceCurve -At 1m).Survival $Survival
    }
}
