namespace MmnG;

/// <summary>A reason to doubt a result. A run reports each kind once.</summary>
internal sealed record RunWarning(string Kind, string Message);
