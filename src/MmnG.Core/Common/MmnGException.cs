namespace MmnG;

/// <summary>Input that MmnG refuses. The message names the cause and the cure.</summary>
public sealed class MmnGException : Exception
{
    internal MmnGException(Problem problem, string message, Exception? cause = null)
        : base(message, cause) => Problem = problem;

    /// <summary>The stable id, which also begins the error record's FullyQualifiedErrorId.</summary>
    public string ErrorId => Problem.ToString();

    internal Problem Problem { get; }

    /// <summary>The same error, with the place where it arose in front.</summary>
    internal MmnGException At(InvariantText place) => new(Problem, $"{Invariant(place)}: {Message}", InnerException);

    /// <summary>Computes a value. If that is refused, the error names the place.</summary>
    internal static T Naming<T>(string place, Func<T> compute)
    {
        try
        {
            return compute();
        }
        catch (MmnGException error)
        {
            throw error.At($"{place}");
        }
    }
}
