using static MmnG.Figure;

namespace MmnG;

/// <summary>The intervals of one queue that should have a staffed row and have none.</summary>
/// <param name="Queue">The name of its series, which is empty in a report without queues.</param>
/// <param name="Times">In order. A queue that was not staffed at all may lack more than these.</param>
/// <param name="IsWholeQueue">Whether no interval with calls was staffed, so that the queue has no figures.</param>
internal sealed record StaffingGap(string Queue, IReadOnlyList<IntervalTime> Times, bool IsWholeQueue)
{
    public const string Label = "Not staffed";

    private const int MostTimesListed = 3;

    /// <summary>Fits rows that were left out on purpose too, which may look like a failure.</summary>
    public string InWords()
    {
        string listed = string.Join("; ", Times.Take(MostTimesListed));
        if (Times.Count > MostTimesListed)
            listed += $"; and {Count(Times.Count - MostTimesListed)} more";
        string missing = $"no row came for {Many(Times.Count, "interval")} ({listed})";
        const string Cause = "Unless you left those rows out, Find-MmnGStaffing gave an error that says why.";
        if (!IsWholeQueue)
            return $"{Label} in part: {missing}, so the figures and charts leave that time out. {Cause}";
        return $"{Label}: {missing}, and none with calls. {Cause} Usually the queue has too few hang-ups for a "
            + "patience of its own, which Get-PatienceFromSurvival -GroupBy Queue -Pool cures.";
    }
}
