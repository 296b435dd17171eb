namespace MmnG;

[Flags]
internal enum MemberChange
{
    Join = 1,
    Leave = 2,
    Pause = 4,
    Unpause = 8,

    /// <summary>Changes nothing, but shows that the agent is there.</summary>
    Answer = 16,
    Restart = 32,
}

/// <summary>What an agent did at an instant; in all of their queues if the queue is null.</summary>
internal readonly record struct MemberEvent(long At, string? Queue, MemberChange Change)
{
    public bool Has(MemberChange any) => (Change & any) != 0;

    /// <summary>
    /// True or false for one of two opposite changes. Both at once bring the agent back to where they were, in
    /// whichever order they came.
    /// </summary>
    public bool? Sets(MemberChange on, MemberChange off) => Has(on) == Has(off) ? null : Has(on);
}
