using static MmnG.Figure;

namespace MmnG;

/// <summary>An interval that should have a staffed row and has none, with its forecast if that came.</summary>
internal sealed record MissingInterval(TimeSlot Slot, ForecastRow? Forecast = null);

/// <summary>What was staffed and what is missing, of one queue, of one of its days, or of all queues.</summary>
/// <param name="Name">Empty for the one series of a report without queues.</param>
/// <param name="Series">Null for the total, and for a queue that only the forecast knows.</param>
/// <param name="Totals">They leave out what is missing.</param>
/// <param name="Missing">In order of time. A queue that was not staffed at all may lack more than these.</param>
internal sealed record QueueStaffing(
    string Name,
    StaffedSeries? Series,
    StaffingTotals Totals,
    MissingInterval[] Missing
)
{
    public const string NotStaffed = "Not staffed";

    private const int MostTimesListed = 3;

    public bool HasGaps => Missing.Length > 0;

    /// <summary>Whether no interval with calls was staffed, so that there are no figures.</summary>
    public bool IsUnstaffed => HasGaps && Totals.Calls == 0;

    public bool IsTimed => Series?.IsTimed ?? true;

    /// <summary>Rows without times may be what-ifs of one interval, and must not be added up.</summary>
    public bool AddsUp => IsTimed || Totals.Rows.Length == 1;

    /// <summary>Its name beside its figures, so that a part never passes for the whole need.</summary>
    public string Label => HasGaps && !IsUnstaffed && Series is not null ? $"{NameOf(Name)} (in part)" : NameOf(Name);

    /// <summary>Staffed or missing. There are none for rows without times.</summary>
    public IEnumerable<TimeSlot> Slots =>
        IsTimed ? Totals.Rows.Select(row => row.Slot).Concat(Missing.Select(gap => gap.Slot)) : [];

    /// <summary>Two series of one queue are alternatives, and a day cannot be added to a week.</summary>
    public static QueueStaffing? TotalOf(QueueStaffing[] queues)
    {
        bool areWhole = queues.All(queue => queue.IsTimed && queue.Series?.IsWholeQueue is not false);
        if (queues.Length < 2 || !areWhole || queues.GroupBy(queue => queue.Slots.First().Start.Kind).Count() > 1)
            return null;
        var totals = new StaffingTotals([.. queues.SelectMany(queue => queue.Totals.Rows)]);
        MissingInterval[] missing = [.. queues.SelectMany(queue => queue.Missing)];
        return new(missing.Length > 0 ? "Total of what was staffed" : "Total", Series: null, totals, missing);
    }

    public IEnumerable<QueueStaffing> Days()
    {
        var staffed = Totals.Rows.ToLookup(row => row.Slot.Day);
        var missing = Missing.ToLookup(gap => gap.Slot.Day);
        IEnumerable<DateTime> days = Slots.Select(slot => slot.Day).Distinct().OrderBy(day => day);
        return days.Select(day => this with { Totals = new([.. staffed[day]]), Missing = [.. missing[day]] });
    }

    /// <summary>Fits rows that were left out on purpose too, which may look like a failure.</summary>
    public string GapsInWords()
    {
        string listed = string.Join("; ", Missing.Take(MostTimesListed).Select(gap => gap.Slot.Start));
        if (Missing.Length > MostTimesListed)
            listed += $"; and {Count(Missing.Length - MostTimesListed)} more";
        string missing = $"no row came for {Many(Missing.Length, "interval")} ({listed})";
        const string Cause = "Unless you left those rows out, Find-MmnGStaffing gave an error that says why.";
        if (!IsUnstaffed)
            return $"{NotStaffed} in part: {missing}, so the figures leave that time out. {Cause}";
        return $"{NotStaffed}: {missing}, and none with calls. {Cause} Usually the queue has too few hang-ups for a "
            + "patience of its own, which Get-PatienceFromSurvival -GroupBy Queue -Pool cures.";
    }
}
