namespace MmnG;

/// <summary>Places each person's working days, starts and breaks so that the least is lost.</summary>
internal static class RosterSearch
{
    /// <summary>An effort of 0 is the quick descent alone. People keep their shifts of an earlier roster, by name, to start from.</summary>
    public static Roster Find(
        IReadOnlyList<RosterSlot> slots,
        IReadOnlyList<Person> people,
        RosterRules rules,
        IRunObserver observer,
        double effort = 1,
        Roster? earlier = null
    ) => throw new NotSupportedException("Rosters cannot be searched yet.");
}
