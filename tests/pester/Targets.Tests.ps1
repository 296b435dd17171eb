BeforeAll {
    Import-Module "$PSScriptRoot/SlowQueue.psm1"
    $callers = @{ HandleTime = 300; Patience = 120 }
    $traffic = $callers + @{ CallsPerHour = 600 }
    $byAgents = 1..90 | ForEach-Object { Get-ErlangA @traffic -Agents $_ }
}

Describe '-<Target>' -ForEach @(
    @{ Target = 'MaxAbandon'; Measure = 'AbandonProbability'; Limit = 0.03 }
    @{ Target = 'MaxAverageWait'; Measure = 'AverageWaitSeconds'; Limit = 40 }
    @{ Target = 'MaxAverageSpeedOfAnswer'; Measure = 'AverageSpeedOfAnswerSeconds'; Limit = 40 }
    @{ Target = 'MaxDelayProbability'; Measure = 'DelayProbability'; Limit = 0.1 }
    @{ Target = 'MaxOccupancy'; Measure = 'Occupancy'; Limit = 0.75 }
) {
    BeforeAll { $goal = @{ $Target = $Limit } }

    It 'gets the least agents that meet it' {
        $least = $byAgents | Where-Object $Measure -LE $Limit | Select-Object -First 1
        $staffing = Find-MmnGStaffing @traffic @goal
        $staffing.Agents | Assert-Same $least.Agents
        $staffing.BindingTarget | Should -Be $Target
        Assert-Near $staffing.$Measure $least.$Measure
    }

    It 'is just met at the capacity' {
        $capacity = Find-MmnGCapacity @callers @goal -Agents 50
        $slow = Get-ErlangA @callers -Agents 50 -CallsPerHour $capacity.CallsPerHour
        Assert-Near $slow.$Measure $Limit -Relative 1e-6
    }
}

Describe '-MinimumAgents' {
    It 'raises the intervals that need fewer, those without calls too' {
        $needed = $byAgents | Where-Object AbandonProbability -LE 0.03 | Select-Object -First 1
        $rows = 0, 6, 600 | ForEach-Object { @{ Calls = $_ } }
        $staffing = $rows | Find-MmnGStaffing @callers -Interval 1h -MaxAbandon 3% -MinimumAgents 7
        $staffing.Agents | Should -Be 7, 7, $needed.Agents
    }

    It 'holds in a plan' {
        $rows = @{ TimeOfDay = '09:00:00'; Calls = 6 }, @{ TimeOfDay = '10:00:00'; Calls = 0 }
        $plan = $rows | New-MmnGStaffingPlan @callers -Interval 1h -MaxAbandon 3% -MinimumAgents 7 -Seed 1
        $plan.Agents | Should -Be 7, 7
    }
}

Describe 'Costs' {
    It 'are least with a wait at <Wait> an hour and a hang-up at <HangUp>' -ForEach @(
        @{ Wait = 400; HangUp = 0 }
        @{ Wait = 2000; HangUp = 8 }
    ) {
        $cost = { 30 * $_.Agents + $Wait * $_.AverageQueueLength + $HangUp * 600 * $_.AbandonProbability }
        $cheapest = $byAgents | Sort-Object $cost | Select-Object -First 1
        $staffing = Find-MmnGStaffing @traffic -AgentCostPerHour 30 -WaitCostPerHour $Wait -AbandonCost $HangUp
        $staffing.Agents | Assert-Same $cheapest.Agents
        Assert-Near $staffing.CostPerHour ($cheapest | ForEach-Object $cost)
    }
}

Describe '-ShortAbandon' {
    It 'splits the hang-ups, and leaves the short ones out of the service level' {
        $offeredWait = Get-OfferedWait 600 300 48 { param($time) [math]::Exp(-$time / 120) }
        $goneBy12 = { param([double] $time) 1 - [math]::Exp(-[math]::Min($time, 12.0) / 120) }
        $short = Measure-OfferedWait $offeredWait $goneBy12
        $inTime = Measure-OfferedWait $offeredWait { param($time, $staying) $time -le 20 ? $staying : 0 }
        $abandoned = (Get-ErlangA @traffic -Agents 48).AbandonProbability

        $result = Get-MmnGPerformance @traffic -Agents 48 -ShortAbandon 12s -ServiceLevelDefinition ExcludeShortAbandons
        Assert-Near $result.ShortAbandonProbability $short -Relative 1e-5
        Assert-Near $result.LateAbandonProbability ($abandoned - $short) -Relative 1e-5
        Assert-Near $result.ServiceLevel ($inTime / (1 - $short)) -Relative 1e-5
    }
}
