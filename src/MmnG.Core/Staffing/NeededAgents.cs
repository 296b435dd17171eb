namespace MmnG;

/// <summary>The fewest and the most agents that an interval may need.</summary>
internal readonly record struct NeededAgents(double Lower, double Upper);
