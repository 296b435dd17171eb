namespace MmnG;

/// <summary>Every error id. Scripts test for these names, so none may be renamed or removed.</summary>
internal enum Problem
{
    InvalidValue,
    MissingValue,
    ConflictingValues,
    LimitExceeded,
    NoInput,

    InvalidPatience,
    NoPatience,
    NoPatienceForQueue,
    NoHangUps,
    NoAnsweredCalls,
    InvalidPatienceFile,
    NewerPatienceFile,

    NoSteadyState,
    AssumptionFails,
    MeasureNotGiven,
    NoTarget,
    UnreachableTarget,
    UnboundedCapacity,
    NotConverged,
    InvalidSchedule,
    ShortHistory,
    UndatedHistory,
    MixedIntervals,
    OverlappingIntervals,
    MismatchedActual,
    QueueWithoutTeam,

    FileNotFound,
    FileExists,
    FileAccess,
    UnreadableFile,
    MissingColumn,
    AmbiguousColumn,
    AmbiguousDate,
    AmbiguousNumber,
    AmbiguousWorksheet,
    MixedOffsets,
    UnknownOutcome,
    InvalidRow,
    FaultyLog,
}

internal static class ProblemExtensions
{
    public static MmnGException Error(this Problem problem, InvariantText message, Exception? cause = null) =>
        new(problem, Invariant(message), cause);
}
