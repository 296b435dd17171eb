namespace MmnG;

/// <summary>Why a row gave nothing: it is unreadable, or an ambiguity must be settled first.</summary>
internal sealed record RowFault(string Message, Problem Problem = Problem.InvalidRow, Ambiguity? Ambiguity = null);
