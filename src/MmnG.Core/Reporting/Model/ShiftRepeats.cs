namespace MmnG;

/// <summary>Sees to it that no person on one queue's shifts counts twice.</summary>
internal static class ShiftRepeats
{
    private const string Cure = "Pipe in one schedule for each queue; a Queue column can also tell what-ifs apart.";

    public static void Refuse(ShiftRow[] shifts, CoverRow[] cover)
    {
        var times = shifts.Select(row => (row.Place, row.Time)).Concat(cover.Select(row => (row.Place, row.Time)));
        if (times.GroupBy(row => row.Time.Kind, row => row.Place).ToArray() is [var one, var other, ..])
            throw Refusal($"{one.First()} and {other.First()} tell their time in different ways.");

        foreach (var same in shifts.GroupBy(shift => (shift.Time.Instant, shift.Hours), shift => shift.Place))
        {
            if (same.ToArray() is [var first, var second, ..])
                throw Refusal($"{second} is the same shift as {first}, so its people would count twice.");
        }
    }

    /// <summary>In order of time. An interval may come both by itself and with its performance.</summary>
    public static CoverRow[] EachOnce(IEnumerable<CoverRow> cover)
    {
        List<CoverRow> kept = [];
        foreach (CoverRow row in cover.OrderBy(row => row.Time.Instant))
        {
            CoverRow? before = kept.LastOrDefault();
            if (before is null || before.EndsBefore(row))
                kept.Add(row);
            else if (!AreAlike(row, before))
                throw Refusal($"{row.Place} overlaps {before.Place}, with other people or times.");
        }
        return [.. kept];
    }

    private static MmnGException Refusal(string cause) => Problem.InvalidSchedule.Error($"{cause} {Cure}");

    private static bool AreAlike(CoverRow one, CoverRow other) =>
        (one.Time.Instant, one.Hours, one.Needed, one.OnShift)
        == (other.Time.Instant, other.Hours, other.Needed, other.OnShift);
}
