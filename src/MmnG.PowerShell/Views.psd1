# The default tables, which the build turns into MmnG.Format.ps1xml. A column is 'label | property | width | format';
# one with a format is a number, and ~ breaks a label's line.
# Each table fits 79 columns, and what is too wide for its column goes on in the next line.
@{
    'MmnG.CallRecord' = @(
        'Arrival | Arrival | 19 | yyyy-MM-dd HH:mm:ss'
        'Wait s | WaitSeconds | 8 | 0.###'
        'Outcome | Outcome | 9'
        'Handle s | HandleTimeSeconds | 9 | 0.###'
        'Queue | Queue | 15'
        'Agent | Agent | 14'
    )

    'MmnG.CallLogFinding' = @(
        'Id | Id'
        'Severity | Severity'
        'Calls | Calls'
        'Message | Message'
    )

    'MmnG.StaffingJobSummary' = @(
        'From | From | 10 | yyyy-MM-dd'
        'To | To | 10 | yyyy-MM-dd'
        'Calls | Calls | 9 | 0'
        'Agent hours | AgentHours | 11 | 0.#'
        'Agent factor | AgentFactor | 12 | 0.###'
    )

    'MmnG.ObservedSkill' = @(
        'Team | Team | 24'
        'Queue | Queue | 16'
        'Share | Share | 6 | 0.0%'
        'Rank | Rank | 4 | 0'
        'Priority | Priority | 8 | 0'
        'People | People | 6 | 0'
        'Calls | Calls | 8 | 0'
    )

    'MmnG.PatienceEstimate' = @(
        'Queue | Queue | 12'
        'Calls | Calls | 9 | 0'
        'Delayed | Delayed | 9 | 0'
        'Abandoned | Abandoned | 9 | 0'
        'Balk | BalkProbability | 7 | 0.00%'
        'G0 /s | G0 | 7 | 0.00000'
        'Median s | MedianSeconds | 8 | 0.#'
        'Tail from s | TailStartSeconds | 11 | 0.#'
    )

    'MmnG.ReportPatience' = @(
        'Distribution | Distribution | 16'
        'Mean s | MeanSeconds | 9 | 0.#'
        'G0 /s | G0 | 9 | 0.00000'
        'Intervals | Intervals | 9 | 0'
        'RSquared | RSquared | 8 | 0.00'
    )

    'MmnG.ParametricPatience' = @(
        'Distribution | Distribution | 16'
        'Mean s | MeanSeconds | 9 | 0.#'
        'Median s | MedianSeconds | 9 | 0.#'
        'G0 /s | G0 | 9 | 0.00000'
        'Balk | BalkProbability | 7 | 0.00%'
    )

    'MmnG.PatiencePoint' = @(
        'Queue | Queue | 14'
        'Seconds | Seconds | 9 | 0.###'
        'Survival | Survival | 8 | 0.0%'
        'Lower | Lower | 7 | 0.0%'
        'Upper | Upper | 7 | 0.0%'
        'Hazard /s | Hazard | 9 | 0.00000'
        'AtRisk | AtRisk | 9 | 0'
        'Abandoned | Abandoned | 9 | 0'
    )

    'MmnG.IntervalSummary' = @(
        'Start | Start | 16 | yyyy-MM-dd HH:mm'
        'Queue | Queue | 13'
        'Calls | Calls | 7 | 0'
        'Handle s | HandleTimeSeconds | 8 | 0'
        'Agents | Agents | 7 | 0.0'
        'Abandon | ObservedAbandonProbability | 7 | 0.0%'
        'Wait s | ObservedAverageWaitSeconds | 7 | 0.0'
        'In time | ObservedServiceLevel | 7 | 0.0%'
    )

    'MmnG.TableInterval' = @(
        'Interval | * | 28'
        'Seconds | IntervalSeconds | 7 | 0'
        'Calls | Calls | 9 | 0.#'
        'Abandoned | Abandoned | 9 | 0.#'
        'Handle s | HandleTimeSeconds | 8 | 0.#'
        'Agents | Agents | 7 | 0.#'
    )

    'MmnG.TypicalInterval' = @(
        'Day | DayOfWeek | 9'
        'Time | TimeOfDay | 8'
        'Queue | Queue | 11'
        'Days | Days | 4 | 0'
        'Calls | Calls | 8 | 0.0'
        'Deviation | CallsStandardDeviation | 9 | 0.0'
        'Handle s | HandleTimeSeconds | 8 | 0'
        'Agents | Agents | 7 | 0.0'
        'Abandon | ObservedAbandonProbability | 7 | 0.0%'
    )

    'MmnG.ForecastInterval' = @(
        'Start | Start | 16 | yyyy-MM-dd HH:mm'
        'Queue | Queue | 14'
        'Calls | Calls | 9 | 0.0'
        'Deviation | CallsStandardDeviation | 9 | 0.0'
        'Lower | CallsLower | 8 | 0'
        'Upper | CallsUpper | 8 | 0'
        'Handle s | HandleTimeSeconds | 8 | 0'
    )

    'MmnG.ForecastAccuracy' = @(
        'Model | Model | 11'
        'Queue | Queue | 13'
        'Interval | IntervalError | 8 | 0.0%'
        'Floor | NoiseFloor | 6 | 0.0%'
        'Day | DayError | 7 | 0.0%'
        'Bias | Bias | 7 | 0.0%'
        'In 80% | Coverage80 | 6 | 0.0%'
        'In 95% | Coverage95 | 6 | 0.0%'
        'Handle | HandleTimeError | 7 | 0.0%'
    )

    'MmnG.ForecastTrial' = @(
        'Start | Start | 16 | yyyy-MM-dd HH:mm'
        'Queue | Queue | 14'
        'Model | Model | 11'
        'Actual | ActualCalls | 8 | 0.#'
        'Forecast | ForecastCalls | 8 | 0.0'
        'Deviation | CallsStandardDeviation | 9 | 0.0'
    )

    'MmnG.Shift' = @(
        'Day | DayOfWeek | 9'
        'Start | Start | 16 | yyyy-MM-dd HH:mm'
        'End | End | 8 | HH:mm'
        'Queue | Queue | 16'
        'Hours | Hours | 6 | 0.##'
        'People | People | 7 | 0'
        'Cost | Cost | 11 | 0.##'
    )

    'MmnG.Shift#Team' = @(
        'Day | DayOfWeek | 9'
        'Start | Start | 16 | yyyy-MM-dd HH:mm'
        'End | End | 8 | HH:mm'
        'Team | Team | 16'
        'Hours | Hours | 6 | 0.##'
        'People | People | 7 | 0'
        'Cost | Cost | 11 | 0.##'
    )

    'MmnG.RosterShift' = @(
        'Person | Person | 16'
        'Team | Team | 12'
        'Day | DayOfWeek | 9'
        'Start | Start | 16 | yyyy-MM-dd HH:mm'
        'End | End | 8 | HH:mm'
        'Break | BreakStart | 8 | HH:mm'
    )

    'MmnG.Headcount#Team' = @(
        'Week | Week | 10 | yyyy-MM-dd'
        'Team | Team | 16'
        'Days | Days | 4 | 0'
        'People | People | 7 | 0'
        'Paid hours | PaidHours | 10 | 0.#'
        'Shortfall | Shortfall | 9 | 0'
    )

    'MmnG.Headcount' = @(
        'Week | Week | 10 | yyyy-MM-dd'
        'Days | Days | 4 | 0'
        'Calls | Calls | 9 | 0'
        'People | People | 7 | 0'
        'Paid hours | PaidHours | 10 | 0.#'
        'Shortfall | Shortfall | 9 | 0'
        'In time | ServiceLevel | 7 | 0.0%'
        'Abandon | AbandonProbability | 7 | 0.0%'
    )

    'MmnG.ShiftInterval' = @(
        'Interval | * | 34'
        'Calls | Calls | 9 | 0.#'
        'Required | RequiredAgents | 9 | 0'
        'Scheduled | ScheduledAgents | 9 | 0'
        'Agents | Agents | 9 | 0.#'
    )

    'MmnG.RosterInterval' = @(
        'Interval | * | 26'
        'Calls | Calls | 7 | 0.#'
        'Required | RequiredAgents | 8 | 0'
        'Scheduled | ScheduledAgents | 9 | 0.#'
        'Agents | Agents | 7 | 0.#'
        'In time | ServiceLevel | 7 | 0.0%'
        'Abandon | AbandonProbability | 7 | 0.0%'
    )

    'MmnG.RosterInterval#Lines' = @(
        'Interval | * | 21'
        'Calls | Calls | 6 | 0.#'
        'Required | RequiredAgents | 8 | 0'
        'Scheduled | ScheduledAgents | 9 | 0.#'
        'Agents | Agents | 6 | 0.#'
        'In time | ServiceLevel | 7 | 0.0%'
        'Abandon | AbandonProbability | 7 | 0.00%'
        'Blocked | BlockedProbability | 7 | 0.00%'
    )

    'MmnG.PlannedInterval' = @(
        'Interval | * | 24'
        'Calls | Calls | 7 | 0.#'
        'Agents | Agents | 7 | 0.##'
        'Scheduled | ScheduledAgents | 9 | 0'
        'Steady | SteadyStateAgents | 6 | 0'
        'In time | ServiceLevel | 7 | 0.0%'
        '+/- | ServiceLevelMargin | 5 | 0.0%'
        'Abandon | AbandonProbability | 7 | 0.0%'
    )

    'MmnG.TeamRow' = @(
        'Interval | * | 21'
        'Team | Team | 10'
        'Agents | Agents | 6 | 0.#'
        'Scheduled | ScheduledAgents | 9 | 0'
        'Calls | Calls | 6 | 0.#'
        'In time | ServiceLevel | 7 | 0.0%'
        '+/- | ServiceLevelMargin | 5 | 0.0%'
        'Abandon | AbandonProbability | 7 | 0.0%'
    )

    'MmnG.SimulatedPerformance' = @(
        'Interval | * | 24'
        'Agents | Agents | 7 | 0.#'
        'In time | ServiceLevel | 7 | 0.0%'
        '+/- | ServiceLevelMargin | 6 | 0.0%'
        'Abandon | AbandonProbability | 7 | 0.00%'
        '+/- | AbandonProbabilityMargin | 6 | 0.00%'
        'Wait s | AverageWaitSeconds | 8 | 0.00'
        '+/- | AverageWaitSecondsMargin | 7 | 0.00'
    )

    'MmnG.SimulatedPerformance#Lines' = @(
        'Interval | * | 24'
        'Agents | Agents | 7 | 0.##'
        'In time | ServiceLevel | 7 | 0.0%'
        '+/- | ServiceLevelMargin | 6 | 0.0%'
        'Abandon | AbandonProbability | 7 | 0.00%'
        '+/- | AbandonProbabilityMargin | 6 | 0.00%'
        'Blocked | BlockedProbability | 7 | 0.00%'
        'Wait s | AverageWaitSeconds | 7 | 0.0'
    )

    'MmnG.Staffing' = @(
        'Interval | * | 26'
        'Method | Method | 6'
        'Load | OfferedLoad | 9 | 0.0'
        'Agents | Agents | 9 | 0.##'
        'Scheduled | ScheduledAgents | 9 | 0.##'
        'In time | ServiceLevel | 7 | 0.0%'
        'Abandon | AbandonProbability | 7 | 0.0%'
    )

    'MmnG.Staffing#Lines' = @(
        'Interval | * | 26'
        'Lines | Lines | 6 | 0'
        'Agents | Agents | 7 | 0.##'
        'Scheduled | ScheduledAgents | 9 | 0.##'
        'In time | ServiceLevel | 7 | 0.0%'
        'Abandon | AbandonProbability | 7 | 0.00%'
        'Blocked | BlockedProbability | 7 | 0.00%'
    )

    'MmnG.StaffingWithRange' = @(
        'Interval | * | 24'
        'Method | Method | 6'
        'Agents | Agents | 9 | 0.##'
        'Lower | AgentsLower | 9 | 0.##'
        'Upper | AgentsUpper | 9 | 0.##'
        'Scheduled | ScheduledAgents | 9 | 0.##'
        'In time | ServiceLevel | 7 | 0.0%'
    )

    'MmnG.StaffingWithRange#Lines' = @(
        'Interval | * | 24'
        'Agents | Agents | 7 | 0.##'
        'Lower | AgentsLower | 7 | 0.##'
        'Upper | AgentsUpper | 7 | 0.##'
        'Scheduled | ScheduledAgents | 9 | 0.##'
        'In time | ServiceLevel | 7 | 0.0%'
        'Blocked | BlockedProbability | 7 | 0.00%'
    )

    'MmnG.PeriodStaffing' = @(
        'Interval | * | 26'
        'Load | OfferedLoad | 9 | 0.0'
        'Agents | Agents | 7 | 0.##'
        'Scheduled | ScheduledAgents | 9 | 0.##'
        'In time | ServiceLevel | 7 | 0.0%'
        'Period | PeriodServiceLevel | 7 | 0.0%'
        'Abandon | AbandonProbability | 7 | 0.0%'
    )

    'MmnG.PeriodStaffing#Lines' = @(
        'Interval | * | 26'
        'Agents | Agents | 7 | 0.##'
        'Scheduled | ScheduledAgents | 9 | 0.##'
        'In time | ServiceLevel | 7 | 0.0%'
        'Period | PeriodServiceLevel | 7 | 0.0%'
        'Abandon | AbandonProbability | 7 | 0.00%'
        'Blocked | BlockedProbability | 7 | 0.00%'
    )

    'MmnG.Capacity' = @(
        'Interval | * | 26'
        'Method | Method | 6'
        'Agents | Agents | 9 | 0.##'
        'Calls/hour | CallsPerHour | 12 | 0.0'
        'In time | ServiceLevel | 7 | 0.0%'
        'Abandon | AbandonProbability | 7 | 0.0%'
        'Busy | Occupancy | 6 | 0.0%'
    )

    'MmnG.Capacity#Lines' = @(
        'Interval | * | 26'
        'Lines | Lines | 6 | 0'
        'Agents | Agents | 7 | 0.##'
        'Calls/hour | CallsPerHour | 12 | 0.0'
        'In time | ServiceLevel | 7 | 0.0%'
        'Abandon | AbandonProbability | 7 | 0.00%'
        'Blocked | BlockedProbability | 7 | 0.00%'
    )

    'MmnG.LineCount' = @(
        'Interval | * | 24'
        'Load | OfferedLoad | 8 | 0.0'
        'Agents | Agents | 7 | 0.#'
        'Lines | Lines | 7 | 0'
        'Blocked | BlockedProbability | 7 | 0.00%'
        'In time | ServiceLevel | 7 | 0.0%'
        'Abandon | AbandonProbability | 7 | 0.00%'
    )

    'MmnG.Performance' = @(
        'Interval | * | 24'
        'Method | Method | 6'
        'Load | OfferedLoad | 8 | 0.0'
        'Agents | Agents | 7 | 0.#'
        'In time | ServiceLevel | 7 | 0.0%'
        'Abandon | AbandonProbability | 7 | 0.00%'
        'Wait s | AverageWaitSeconds | 7 | 0.0'
        'Busy | Occupancy | 6 | 0.0%'
    )

    'MmnG.Performance#Lines' = @(
        'Interval | * | 24'
        'Lines | Lines | 6 | 0'
        'Agents | Agents | 7 | 0.##'
        'In time | ServiceLevel | 7 | 0.0%'
        'Abandon | AbandonProbability | 7 | 0.00%'
        'Blocked | BlockedProbability | 7 | 0.00%'
        'Wait s | AverageWaitSeconds | 7 | 0.0'
        'Busy | Occupancy | 6 | 0.0%'
    )

    'MmnG.WaitDistributionPoint' = @(
        'Interval | * | 20'
        'Method | Method | 6'
        'Agents | Agents | 8 | 0.#'
        'Quantile | Quantile | 8 | 0.#%'
        'Seconds | Seconds | 8 | 0.##'
        'Wait longer | WaitExceeds | 11 | 0.00%'
        'Their wait s | WaitGivenWaitSeconds | 12 | 0.0'
    )

    'MmnG.WaitDistributionPoint#Lines' = @(
        'Interval | * | 20'
        'Agents | Agents | 7 | 0.##'
        'Quantile | Quantile | 8 | 0.#%'
        'Seconds | Seconds | 8 | 0.##'
        'Wait longer | WaitExceeds | 11 | 0.00%'
        'Their wait s | WaitGivenWaitSeconds | 12 | 0.0'
        'Blocked | BlockedProbability | 7 | 0.00%'
    )

    'MmnG.Review' = @(
        'Date | Date | 10 | yyyy-MM-dd'
        'Queue | Queue | 13'
        'Planned~calls | PlannedCalls | 7 | 0'
        'Calls | Calls | 6 | 0'
        'Planned~in time | PlannedServiceLevel | 7 | 0%'
        'In~time | ObservedServiceLevel | 4 | 0%'
        'Volume | VolumeEffect | 6 | +0%;-0%;0%'
        'Handle | HandleTimeEffect | 6 | +0%;-0%;0%'
        'Agents | AgentsEffect | 6 | +0%;-0%;0%'
        'Rest | Unexplained | 5 | +0%;-0%;0%'
    )

    'MmnG.Review#Detailed' = @(
        'Start | Start | 16 | yyyy-MM-dd HH:mm'
        'Queue | Queue | 7'
        'Planned~calls | PlannedCalls | 7 | 0'
        'Calls | Calls | 6 | 0'
        'Planned~in time | PlannedServiceLevel | 7 | 0%'
        'In~time | ObservedServiceLevel | 4 | 0%'
        'Volume | VolumeEffect | 6 | +0%;-0%;0%'
        'Handle | HandleTimeEffect | 6 | +0%;-0%;0%'
        'Agents | AgentsEffect | 6 | +0%;-0%;0%'
        'Rest | Unexplained | 5 | +0%;-0%;0%'
    )

    'MmnG.ModelFit' = @(
        'Model | Model | 8'
        'Intervals | Intervals | 9 | 0'
        'Unstable | Unstable | 8 | 0'
        'Factor | AgentFactor | 6 | 0.000'
        'Abandon~error | AbandonError | 7 | 0.0%'
        'bias | AbandonBias | 6 | 0.0%'
        'Wait s~error | WaitErrorSeconds | 6 | 0.0'
        'bias | WaitBiasSeconds | 7 | 0.0'
        'In time~error | ServiceLevelError | 7 | 0.0%'
        'bias | ServiceLevelBias | 6 | 0.0%'
    )

    'MmnG.ModelFit#NoiseFloor' = @(
        'Model | Model | 8'
        'Intervals | Intervals | 9 | 0'
        'Unstable | Unstable | 8 | 0'
        'Factor | AgentFactor | 6 | 0.000'
        'Abandon~error | AbandonError | 7 | 0.0%'
        'floor | AbandonErrorFloor | 6 | 0.0%'
        'Wait s~error | WaitErrorSeconds | 6 | 0.0'
        'floor | WaitErrorFloorSeconds | 6 | 0.0'
        'In time~error | ServiceLevelError | 7 | 0.0%'
        'floor | ServiceLevelErrorFloor | 6 | 0.0%'
    )

    'MmnG.IntervalFit' = @(
        'Interval | * | 26'
        'Model | Model | 8'
        'Calls | Calls | 7 | 0'
        'Abandon | ObservedAbandonProbability | 7 | 0.0%'
        'predicted | PredictedAbandonProbability | 9 | 0.0%'
        'Wait s | ObservedAverageWaitSeconds | 7 | 0.0'
        'predicted | PredictedAverageWaitSeconds | 9 | 0.0'
    )
}
