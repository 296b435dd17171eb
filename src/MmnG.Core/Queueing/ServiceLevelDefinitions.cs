namespace MmnG;

/// <summary>What each definition of the service level means, as a ratio and in words.</summary>
internal static class ServiceLevelDefinitions
{
    /// <summary>The calls that are in time and the calls that count, as shares of all calls. A blocked one counts.</summary>
    public static (double InTime, double Counted) Terms(ServiceLevelDefinition definition, QueueMeasures shares) =>
        definition switch
        {
            ServiceLevelDefinition.Offered => (shares.ServedInTime, 1),
            ServiceLevelDefinition.Answered => (shares.ServedInTime, shares.Served + shares.Blocked),
            ServiceLevelDefinition.ExcludeShortAbandons => (
                shares.ServedInTime,
                shares.Served + shares.LateAbandoned + shares.Blocked
            ),
            ServiceLevelDefinition.ExcludeAbandonsWithinTarget => (
                shares.ServedInTime,
                shares.Served + shares.AbandonedAfterTarget + shares.Blocked
            ),
            ServiceLevelDefinition.AbandonsWithinTargetCount => (shares.WaitInTime, 1),
            ServiceLevelDefinition.OfferedWait => (shares.OfferedWaitInTime, 1),
            _ => throw new ArgumentOutOfRangeException(nameof(definition)),
        };

    /// <summary>Whether some calls do not count at all.</summary>
    public static bool LeavesCallsOut(ServiceLevelDefinition definition) =>
        definition
            is ServiceLevelDefinition.Answered
                or ServiceLevelDefinition.ExcludeShortAbandons
                or ServiceLevelDefinition.ExcludeAbandonsWithinTarget;

    /// <summary>Completes "Service level is …", given the service-level time and the short-abandon time.</summary>
    public static string InWords(ServiceLevelDefinition definition, string within, string brief) =>
        definition switch
        {
            ServiceLevelDefinition.Offered => $"the share of all calls that are answered within {within}",
            ServiceLevelDefinition.Answered => $"the share of answered calls that are answered within {within}",
            ServiceLevelDefinition.ExcludeShortAbandons =>
                $"the share of calls answered within {within}, leaving out hang-ups within {brief}",
            ServiceLevelDefinition.ExcludeAbandonsWithinTarget =>
                $"the share of calls answered within {within}, leaving out hang-ups within that time",
            ServiceLevelDefinition.AbandonsWithinTargetCount =>
                $"the share of calls that are answered or hang up within {within}",
            ServiceLevelDefinition.OfferedWait =>
                $"the share of calls that would be answered within {within} if the caller stayed",
            _ => throw new ArgumentOutOfRangeException(nameof(definition)),
        };
}
