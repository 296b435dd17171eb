namespace MmnG;

internal static class ProblemExtensions
{
    public static MmnGException Error(this Problem problem, InvariantText message, Exception? cause = null) =>
        new(problem, Invariant(message), cause);
}
