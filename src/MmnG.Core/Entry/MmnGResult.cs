namespace MmnG;

/// <summary>What a method of <see cref="CallCentre"/> computed, with the reasons to doubt it.</summary>
/// <typeparam name="T">The kind of value.</typeparam>
public sealed class MmnGResult<T>
{
    internal MmnGResult(T value, List<string> warnings, List<CallLogFinding> findings, List<string> notes)
    {
        Value = value;
        Warnings = warnings.AsReadOnly();
        Findings = findings.AsReadOnly();
        Notes = notes.AsReadOnly();
    }

    /// <summary>The answer.</summary>
    public T Value { get; }

    /// <summary>The reasons to doubt the answer, each with its cure. Show or log them.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>
    /// What was mended or found doubtful in a log, with the days and calls affected. Those of severity Error or
    /// Warning are also among the <see cref="Warnings"/>. After an Error, staffing from the log would be wrong.
    /// </summary>
    public IReadOnlyList<CallLogFinding> Findings { get; }

    /// <summary>What was chosen on the way, such as the columns of a log. A cmdlet shows these with -Verbose.</summary>
    public IReadOnlyList<string> Notes { get; }
}
