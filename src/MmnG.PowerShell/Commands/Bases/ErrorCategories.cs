namespace MmnG.Commands;

/// <summary>PowerShell's category for each error id.</summary>
internal static class ErrorCategories
{
    public static ErrorCategory Of(Problem problem) =>
        problem switch
        {
            Problem.FileNotFound => ErrorCategory.ObjectNotFound,
            Problem.FileExists => ErrorCategory.ResourceExists,
            Problem.FileAccess => ErrorCategory.OpenError,
            Problem.LimitExceeded => ErrorCategory.LimitsExceeded,
            Problem.NoSteadyState or Problem.NotConverged or Problem.UnreachableTarget or Problem.UnboundedCapacity =>
                ErrorCategory.InvalidResult,
            Problem.InvalidValue
            or Problem.MissingValue
            or Problem.ConflictingValues
            or Problem.InvalidPatience
            or Problem.NoPatience
            or Problem.NoTarget
            or Problem.AssumptionFails
            or Problem.MeasureNotGiven => ErrorCategory.InvalidArgument,

            // Every other refusal is of what a file or a row holds.
            _ => ErrorCategory.InvalidData,
        };
}
