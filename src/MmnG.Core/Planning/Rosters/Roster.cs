namespace MmnG;

/// <summary>An interval to be covered.</summary>
/// <param name="Place">What an error calls its row.</param>
/// <param name="Slot">When it is.</param>
/// <param name="IsOpen">Whether anybody may work in it.</param>
/// <param name="Loss">What is lost with so many people on shift and not on a break.</param>
internal sealed record RosterSlot(string Place, TimeSlot Slot, bool IsOpen, Func<int, double> Loss);

/// <summary>One person's shift on one day.</summary>
internal sealed record WorkingDay(
    Person Person,
    IntervalTime Start,
    IntervalTime End,
    IntervalTime? BreakStart,
    IntervalTime? BreakEnd
);

/// <summary>When everybody works.</summary>
/// <param name="Days">The shifts, by person as they were given and then by start.</param>
/// <param name="Present">For each slot as given, the people on shift and not on a break. A part of a slot counts in proportion.</param>
internal sealed record Roster(IReadOnlyList<WorkingDay> Days, double[] Present);
