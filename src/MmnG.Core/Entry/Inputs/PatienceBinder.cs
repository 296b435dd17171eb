namespace MmnG;

/// <summary>Finds the patience of a row: that of -Patience for the row's queue, or else the row's own.</summary>
internal sealed class PatienceBinder(Patience[]? given)
{
    private readonly PatienceSet? givenSet = given is null ? null : new(given);

    // Rows mostly repeat one text, which is then read only once.
    private string? lastText;
    private PatienceSet? lastSet;

    public Patience For(PipedRow? row, bool hasCalls, Patience? byDefault = null)
    {
        PatienceSet set = givenSet ?? OwnPatience(row, byDefault);
        if (set.Members is [{ Queue: null } forEveryQueue])
            return forEveryQueue;

        return set.ForInterval(QueueOf(row, set), hasCalls);
    }

    // Where rows under our own names have a patience without their Skill or Split column, that answer stands.
    private static string? QueueOf(PipedRow? row, PatienceSet set)
    {
        bool needsQueue = set.Members.Count > 1 && !set.Has(null);
        bool takesAnyName = needsQueue || (set.Members.Count > 1 && row is { Shape.HasOtherNames: true });
        return takesAnyName ? row?.Queue : row?.Text(ColumnNames.Queue);
    }

    private PatienceSet OwnPatience(PipedRow? row, Patience? byDefault)
    {
        if (row?.Source is TrafficResult earlier)
            return new([earlier.Traffic.Patience]);
        if (row?.Source is TeamQueueInterval planned)
            return new([planned.Traffic.Patience]);

        object? value = row?.Find(ColumnNames.Patience)?.Value;
        if (value is null && byDefault is not null)
            return new([byDefault]);
        if (value is null)
        {
            throw Problem.NoPatience.Error(
                $"The patience is missing. Give -Patience an estimate from Get-PatienceFromSurvival, "
                    + $"a mean such as 4m, or Infinite for Erlang C."
            );
        }

        if (Values.Unwrap(value) is not string text)
            return new(PatienceValues.Many(value, row));

        if (lastSet is null || text != lastText)
        {
            lastSet = new(PatienceValues.Many(text, row));
            lastText = text;
        }
        return lastSet;
    }
}
