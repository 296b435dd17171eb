namespace MmnG;

/// <summary>Which calls count toward the service level, and which of them count as in time.</summary>
internal enum ServiceLevelDefinition
{
    Offered,
    Answered,
    ExcludeShortAbandons,
    ExcludeAbandonsWithinTarget,
    AbandonsWithinTargetCount,
    OfferedWait,
}
