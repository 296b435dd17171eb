namespace MmnG;

/// <summary>One condition of the range that an approximation is meant for.</summary>
/// <param name="IsMet">Whether the queue meets it.</param>
/// <param name="InWords">Completes "The method is meant for …".</param>
internal readonly record struct RangeCondition(bool IsMet, string InWords);
