namespace MmnG;

/// <summary>An interval that is staffed together with the others of its queue and period.</summary>
/// <param name="Place">Its name in messages.</param>
/// <param name="Queue">Its queue.</param>
/// <param name="Time">Its start.</param>
/// <param name="Traffic">Its traffic.</param>
internal sealed record PeriodRow(string Place, string? Queue, IntervalTime Time, Traffic Traffic);
