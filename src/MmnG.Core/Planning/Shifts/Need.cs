namespace MmnG;

/// <summary>The people that one interval needs on shift.</summary>
/// <param name="Index">Its place in the input.</param>
/// <param name="Place">Its name in messages.</param>
/// <param name="Queue">Its queue, or its team.</param>
/// <param name="Slot">Its time.</param>
/// <param name="People">The people needed.</param>
/// <param name="Calls">Its calls, if known. They decide where spare people go.</param>
internal sealed record Need(int Index, string Place, string? Queue, TimeSlot Slot, int People, double? Calls)
    : ITimedRow
{
    public bool IsOfTeam { get; init; }
}
