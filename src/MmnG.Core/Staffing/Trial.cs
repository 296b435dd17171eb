namespace MmnG;

/// <summary>One position tried by a <see cref="MonotoneSearch"/>, and each target's slack there.</summary>
internal sealed record Trial(double Position, double[] Slack, QueueMeasures Measures);
